using SolarController.Analysis.Assumptions;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation.Checks;
using SolarController.Reports;
using SolarController.Rigs;
using static SolarController.Analysis.Validation.Reporting.Wording;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>A validation as a report.</summary>
public sealed class ValidationReport
{
    private const int MostBriefDays = 31;
    private const int MostListedHours = 48;

    private readonly ValidationResult _result;
    private readonly ValidationCharts _charts;
    private readonly bool _isBrief;

    private ValidationReport(ValidationResult result, bool isBrief) =>
        (_result, _charts, _isBrief) = (result, new ValidationCharts(result), isBrief);

    public static Report Full(ValidationResult result) => new ValidationReport(result, isBrief: false).Build();

    /// <summary>For a terminal: without charts, method and long lists.</summary>
    public static Report Brief(ValidationResult result) => new ValidationReport(result, isBrief: true).Build();

    private static Section Part(string english, string spanish, params IEnumerable<Block?> blocks) =>
        new(new(english, spanish), [.. blocks.OfType<Block>()]);

    private static Paragraph Say(string english, string spanish) => new(new(english, spanish));

    private static Bullets? List(IReadOnlyList<Phrase> items, Tone tone) => items.Count == 0 ? null : new(items, tone);

    private Report Build()
    {
        Rig rig = _result.Rig;
        Section[] sections =
        [
            FaultsSection.Of(_result),
            Summary(),
            .. _isBrief ? [] : Comparisons(),
            Daily(),
            Part("Tank", "Tanque", _result.TankProbes.Count > 0 ? Tank() : []),
            Part("Power check, ISO 24194", "Prueba de potencia, ISO 24194", Power(_result.PowerCheck)),
            Data(),
            .. _isBrief ? [] : new[] { MethodSection.Of(_result) },
        ];

        Measurements data = _result.Measurements;
        string period = $"{SiteTime.Text(data.FirstMs, rig.Zone)} – {SiteTime.Text(data.LastMs, rig.Zone)}";
        return new Report(
            new($"Validation of {rig.Name}", $"Validación de {rig.Name}"),
            Phrase.Verbatim($"{period} ({rig.Zone.Id})"),
            ValidationVerdict.Of(_result),
            [.. sections.Where(section => section.Blocks.Count > 0)]);
    }

    private Section Summary()
    {
        TemperatureScore? outlet = _result.Outlet;
        Phrase rows = new($"over {outlet?.Rows} rows with flow", $"en {outlet?.Rows} filas con caudal");
        Phrase sign = new("measured less modelled", "medido menos modelado");
        return Part(
            "Summary",
            "Resumen",
            List([.. _result.Implausible, .. _result.Measurements.Warnings], Tone.Doubtful),
            List(_result.Inputs.Notes, Tone.Neutral),
            outlet == null ? null : new Figures(
            [
                new(new("Outlet RMSE", "RMSE de la salida"), Number(outlet.RmseK, "0.00", "K"), rows),
                new(new("Outlet bias", "Sesgo de la salida"), Number(outlet.BiasK, "+0.00;-0.00;0.00", "K"), sign),
            ]),
            _result.Hourly.Periods == 0 ? null : ValidationTables.Agreement(_result));
    }

    private IEnumerable<Section> Comparisons()
    {
        IReadOnlyList<DayTotals?> views = _charts.Views;
        yield return Part(
            "Measured against modelled",
            "Medido frente a modelado",
            [
                .. views.SelectMany(day => new[] { _charts.Outlet(day), _charts.Heat(day) }),
                .. views is [null] ? CloseUps() : [],
            ]);
        yield return Part("Residuals", "Residuos", _charts.Residuals());
        yield return Part("Efficiency curve", "Curva de eficiencia", (Block?)_charts.Efficiency() ?? Say(
            "No hour has heat, flow throughout and bright sun, so there are no points to draw.",
            "Ninguna hora tiene calor, caudal continuo y sol intenso, así que no hay puntos que dibujar."));
    }

    /// <summary>Chosen by rank, so that the report cannot flatter the model.</summary>
    private IEnumerable<Chart?> CloseUps()
    {
        DayTotals[] days = [.. _result.Days.Where(day => day.Outlet != null).OrderBy(day => day.Outlet?.RmseK)];
        if (days.Length > 1)
        {
            (DayTotals median, DayTotals worst) = (days[(days.Length - 1) / 2], days[^1]);
            (string usual, string bad) = (Date(median.Date), Date(worst.Date));
            yield return _charts.Outlet(
                median,
                new($"The day of median error, {usual}.", $"El día de error mediano, {usual}."));
            yield return _charts.Outlet(
                worst,
                new($"The day of largest error, {bad}.", $"El día de mayor error, {bad}."));
        }
    }

    private Section Daily()
    {
        bool isCut = _isBrief && _result.Days.Count > MostBriefDays;
        return Part(
            "Daily yield",
            "Producción diaria",
            _isBrief ? null : _charts.DailyYield(),
            ValidationTables.Days(_result, isCut ? [.. _result.Days.TakeLast(MostBriefDays)] : _result.Days),
            _result.Inputs.IsSunAssumed ? Say("* From the assumed sun.", "* Con el sol supuesto.") : null,
            !isCut ? null : Say(
                $"These are the last of {_result.Days.Count} days; --report and --json have them all.",
                $"Son los últimos de {_result.Days.Count} días; --report y --json los incluyen todos."));
    }

    private IEnumerable<Block?> Tank()
    {
        foreach (DayTotals? day in _isBrief ? [] : _charts.Views)
        {
            yield return _charts.Tank(day);
        }

        yield return ValidationTables.Probes(_result.TankProbes);
        if (_result.TankRun is not { Error: var run } tank)
        {
            yield break;
        }

        Phrase caveat = _result switch
        {
            { Inputs.Flow: FlowSource.Estimator } => new(
                " The heat was itself estimated from this tank, so this is no independent test.",
                " El calor se estimó con este mismo tanque, así que no es una prueba independiente."),
            _ when _result.Days.All(day => day.HeatKwh == null) => new(
                " With no heat measured, it ran only while the pump was off.",
                " Sin calor medido, solo corrió con la bomba parada."),
            _ => Phrase.Verbatim(""),
        };
        yield return Say(
            $"A fully mixed tank, run on the collector's heat, stays {run.RmseK:0.00} K RMS from the probes' " +
            $"mean (bias {run.BiasK:0.00} K) over {tank.Hours:0} hours in {tank.Runs} runs. It restarts from the " +
            $"probes daily and at each seeming draw, which also hides any sudden loss.{caveat.English}",
            $"Un tanque bien mezclado, con el calor del colector, queda a {run.RmseK:0.00} K RMS de la media de las " +
            $"sondas (sesgo {run.BiasK:0.00} K) durante {tank.Hours:0} horas en {tank.Runs} tramos. Se reinicia con " +
            "las sondas cada día y en cada consumo aparente, lo que oculta también una pérdida súbita." +
            caveat.Spanish);
    }

    private IEnumerable<Block?> Power(PowerCheckResult check)
    {
        if (check.Judgement == Judgement.NotMeasured)
        {
            yield return Say(
                "No verdict: the check needs measured irradiance, air temperature, flow, inlet and outlet.",
                "Sin veredicto: la prueba exige medir irradiancia, temperatura del aire, caudal, entrada y salida.");
            yield break;
        }

        yield return check.Judgement == Judgement.TooLittleData
            ? Say(
                $"Too few valid hours for a verdict: {check.ValidHours} of the {PowerCheck.LeastHours} needed.",
                $"Muy pocas horas válidas para un veredicto: {check.ValidHours} de las " +
                $"{PowerCheck.LeastHours} necesarias.")
            : Say(
                $"The collector {Of(check.Judgement).English}, on {check.ValidHours} valid hours.",
                $"El colector {Of(check.Judgement).Spanish}, con {check.ValidHours} horas válidas.");
        string measured = Number(check.MeasuredWPerM2, "0", "W/m²");
        string estimated = Number(check.EstimatedWPerM2, "0", "W/m²");
        yield return check.ValidHours == 0 ? null : new Figures(
        [
            new(new("Measured power", "Potencia medida"), measured, Tone: ToneOf(check.Judgement)),
            new(new("Estimate with safety factor", "Estimación con factor de seguridad"), estimated),
        ]);
        yield return check.Rejected.Count == 0 ? null : ValidationTables.RejectionCounts(check);

        var bright = check.Rejected.Where(hour => hour.Reason != HourRejection.LowIrradiance).ToList();
        if (!_isBrief && bright.Count > 0)
        {
            yield return Say(
                $"Hours rejected for another cause than weak light, up to {MostListedHours}; --json lists every hour.",
                $"Horas rechazadas por otra causa que la poca luz, hasta {MostListedHours}; --json las enumera todas.");
            yield return ValidationTables.RejectedHours(_result.Rig, bright.Take(MostListedHours));
        }
    }

    private Section Data()
    {
        Measurements data = _result.Measurements;
        (long cells, long rows) = (_result.Inputs.BridgedCells, _result.BridgedHeatRows);
        return Part(
            "Data",
            "Datos",
            Say(
                $"{data.RowsRead} rows were read and {data.RowCount} used.",
                $"Se leyeron {data.RowsRead} filas y se usaron {data.RowCount}."),
            ValidationTables.Tallies(new("Rows left out", "Filas descartadas"), data.Rejected),
            ValidationTables.Tallies(new("Values mended", "Valores corregidos"), data.Mended),
            cells + rows == 0 ? null : Say(
                $"The reading before was held over brief holes: for {cells} input cells and {rows} values of heat.",
                $"En huecos breves se mantuvo la lectura anterior: {cells} celdas de entrada y {rows} de calor."));
    }
}
