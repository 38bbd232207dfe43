using NodaTime.Text;
using SolarController.Analysis.Calibration.Outlet;
using SolarController.Analysis.Logs;
using SolarController.Reports;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Reporting;

public static class CalibrationReport
{
    private const string Equation =
        "a5 dTm/dt = η0 (Kb Gb + Kd Gd) - a6 (u - 3) G - (a1 + a3 (u - 3)) ΔT - a2 ΔT² - Q/A\n"
        + "Kb = 1 - b0 (1 / cos θ - 1)        ΔT = Tm - Ta";

    public static Report Of(Rig rig, Measurements measurements, CalibrationResult result)
    {
        var warnings = new Bullets([.. result.Warnings, .. Skipped(measurements)], Tone.Doubtful);
        List<Section> sections =
        [
            new(new("Coefficients", "Coeficientes"), [EstimateTable.Of(result.Estimates)]),
            new(new("Warnings", "Advertencias"), [warnings]),
        ];

        if ((result.HeldOut ?? result.Fit ?? result.Before) is { } shown)
        {
            var charts = new CalibrationCharts(rig, result, shown);
            sections.Add(
                new(new("Outlet error", "Error de la salida"),
                    [Errors(result), .. charts.Outlet(), charts.Residuals()]));
            sections.Add(new(new("Efficiency", "Rendimiento"), [charts.Efficiency()]));
            sections.Add(new(new("Days", "Días"), [new Paragraph(charts.Basis), DayTable(shown), charts.DailyHeat()]));
        }

        sections.Add(new(new("Method", "Método"), Method(result)));
        string sources = measurements.Sources.Count > 4
            ? $"{measurements.Sources[0]} … {measurements.Sources[^1]}"
            : string.Join(", ", measurements.Sources);
        return new Report(
            new($"Calibration of {rig.Name}", $"Calibración de {rig.Name}"),
            new($"{measurements.RowCount} rows: {sources}", $"{measurements.RowCount} filas: {sources}"),
            VerdictOf(result),
            [.. sections.Where(section => section.Blocks is not [Bullets { Items.Count: 0 }])]);
    }

    private static Verdict VerdictOf(CalibrationResult result)
    {
        int fitted = result.Estimates.Count(estimate => estimate.IsFitted);
        List<Phrase> details =
        [
            new(
                $"{fitted} of {result.Estimates.Count} values were fitted; the rest stay as in the rig file.",
                $"Se ajustaron {fitted} de {result.Estimates.Count} valores; el resto queda como en el archivo."),
            .. result.Assumptions,
        ];

        if (result.Estimates.Any(estimate => estimate.Status == EstimateStatus.Impossible))
        {
            Phrase headline = new(
                "These data ask for impossible values. Check the measurements and the rig file.",
                "Estos datos piden valores imposibles. Revise las mediciones y el archivo de la instalación.");
            return new Verdict(Tone.Bad, headline, details);
        }

        if (result.HeldOut is not { } heldOut)
        {
            Phrase headline = fitted == 0
                ? new("These data determine nothing.", "Estos datos no determinan nada.")
                : new("The fit could not be tried on another day.", "No se pudo probar el ajuste en otro día.");
            return new Verdict(Tone.Doubtful, headline, details);
        }

        bool isSound = result.Assumptions.Count == 0 && !(result.CrossValidation?.RmseK >= result.Before?.RmseK);
        string error = Digits.Kelvin(heldOut.RmseK);
        return new Verdict(
            isSound ? Tone.Good : Tone.Doubtful,
            new(
                $"On days left out of the fit, the calibrated model predicts the outlet to {error} (RMSE).",
                $"En días excluidos del ajuste, el modelo calibrado predice la salida con {error} de error (RMSE)."),
            details);
    }

    private static IEnumerable<Phrase> Skipped(Measurements measurements) => measurements.Rejected.Select(tally =>
        new Phrase(
            $"Rows skipped: {tally.Count}, {tally.Meaning.English} ({string.Join(", ", tally.Places)})",
            $"Filas omitidas: {tally.Count}, {tally.Meaning.Spanish} ({string.Join(", ", tally.Places)})"));

    private static Figures Errors(CalibrationResult result)
    {
        (Phrase Label, Score? Score)[] scores =
        [
            (new("RMSE before", "RMSE antes"), result.Before),
            (new("RMSE on the fitted days", "RMSE en los días ajustados"), result.Fit),
            (new("RMSE, cross-validated", "RMSE con validación cruzada"), result.CrossValidation),
            (new("RMSE on the held-out days", "RMSE en los días reservados"), result.SetAside),
        ];

        List<Figure> figures = [];
        foreach ((Phrase label, Score? score) in scores)
        {
            if (score != null)
            {
                string bias = Digits.Kelvin(score.BiasK);
                Phrase note = new($"bias {bias}, {score.RowCount} rows", $"sesgo {bias}, {score.RowCount} filas");
                figures.Add(new Figure(label, Digits.Kelvin(score.RmseK), note));
            }
        }

        return new Figures(figures);
    }

    private static Table DayTable(Score score) => new(
        [
            new("Day", "Día"),
            Phrase.Verbatim("RMSE (K)"),
            new("Measured (kWh)", "Medido (kWh)"),
            new("Modelled (kWh)", "Modelado (kWh)"),
        ],
        [
            .. score.Days.Select(day => new[] { day.RmseK, day.HeatKwh, day.ExpectedHeatKwh }
                .Select(Digits.Of)
                .Prepend(LocalDatePattern.Iso.Format(day.Date))
                .Select(Phrase.Verbatim)
                .ToArray()),
        ]);

    private static List<Block> Method(CalibrationResult result)
    {
        List<Phrase> steps =
        [
            new(
                "The ISO 9806 model runs on the weather, inlet and flow, never on the outlet probe. "
                + "Levenberg-Marquardt minimises its outlet error, with large errors counting for less (pseudo-Huber).",
                "El modelo de la ISO 9806 corre con el clima, la entrada y el caudal, nunca con la sonda de salida. "
                + "Levenberg-Marquardt minimiza su error de salida, con menos peso para los errores grandes "
                + "(pseudo-Huber)."),
            RowChoice.Rule,
            new(
                "Each interval adds the scatter of the correlated residuals, within and between days, to errors that "
                + "no amount of data removes: those stated in [meter], probe lag, mixing, the diffuse share, "
                + "and unfitted coefficients. The coefficients are correlated: use them as a set.",
                "Cada intervalo suma la dispersión de los residuos correlacionados, dentro de cada día y entre días, y "
                + "los errores que ningún volumen de datos elimina: los de [meter], el retardo de las sondas, la "
                + "mezcla, la fracción difusa y los coeficientes no ajustados. "
                + "Al estar correlacionados, úselos en conjunto."),
        ];

        if (result.Estimates.Any(estimate => estimate.Quantity == Quantity.TankLoss))
        {
            steps.Add(new(
                "Tank loss comes from nights with no draw or pumping, and includes any reverse circulation. Without "
                + "a meter, flow comes from the tank's energy balance, and its uncertainty widens the intervals.",
                "La pérdida del tanque se obtiene de noches sin consumo ni bombeo e incluye la circulación inversa. "
                + "Sin caudalímetro, el caudal sale del balance del tanque y su incertidumbre amplía los intervalos."));
        }

        return [new Listing(Equation), new Bullets(steps)];
    }
}
