using SolarController.Analysis.Calibration.Points;
using SolarController.Reports;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Reporting;

/// <summary>The result of `calibrate --points`, for people.</summary>
public static class PointsReport
{
    private static readonly Phrase Method = new(
        "Least squares of η = η0 - a1 x - a2 G x², with x = (T - Ta) / G. It is a line unless T is the mean fluid "
        + "temperature and a2 is clearly above zero. Intervals add the points' scatter to the flow meter's and the "
        + "pyranometer's uncertainties in [meter]; probe offsets are not included.",
        "Mínimos cuadrados de η = η0 - a1 x - a2 G x², con x = (T - Ta) / G. Es una recta salvo que T sea la "
        + "temperatura media del fluido y a2 sea claramente positivo. Los intervalos suman la dispersión de los puntos "
        + "y las incertidumbres del caudalímetro y del piranómetro de [meter]; no incluyen el sesgo de las sondas.");

    public static Report Of(Rig rig, PointsResult result)
    {
        IReadOnlyList<EfficiencyFit> fits = result.Fits;
        int possible = fits.Count(fit => fit.IsPossible);
        Tone tone = possible < fits.Count ? Tone.Bad : result.Warnings.Count > 0 ? Tone.Doubtful : Tone.Good;
        int points = fits.Sum(fit => fit.Series.Points.Count);
        Phrase headline = new(
            $"{points} points give a possible efficiency curve for {possible} of {fits.Count} series.",
            $"{points} puntos dan una curva de rendimiento posible para {possible} de {fits.Count} series.");
        return new Report(
            new($"Efficiency of {rig.Name}", $"Rendimiento de {rig.Name}"),
            Phrase.Verbatim(result.Source),
            new Verdict(tone, headline, result.Warnings),
            [.. fits.Select(SectionOf), new(new("Method", "Método"), [new Paragraph(Method)])]);
    }

    private static Section SectionOf(EfficiencyFit fit) => new(
        fit.Series.Name.Length > 0 ? Phrase.Verbatim(fit.Series.Name) : new("Coefficients", "Coeficientes"),
        [EstimateTable.Of(fit.Estimates), ChartOf(fit)]);

    private static Chart ChartOf(EfficiencyFit fit)
    {
        const int Steps = 20;

        IReadOnlyList<TestPoint> points = fit.Series.Points;
        List<Trace> traces =
            [TraceOf(new("Measured", "Medido"), Mark.Points, Role.Measured, points, each => each.Efficiency)];
        double irradiance = points.Average(point => point.IrradianceWPerM2);
        if (fit.IsPossible)
        {
            double hottestK = irradiance * points.Max(point => point.ReducedM2KPerW);
            IEnumerable<TestPoint> line = Enumerable.Range(0, Steps + 1)
                .Select(step => new TestPoint(irradiance, hottestK * step / Steps, Efficiency: 0));
            traces.Add(TraceOf(new("Fitted", "Ajustado"), Mark.Line, Role.Modelled, [.. line], fit.At));
        }

        return new Chart(
            new($"Test points, and the fit at {irradiance:F0} W/m².", $"Puntos y ajuste a {irradiance:F0} W/m²."),
            new(Phrase.Verbatim($"({(fit.Series.IsOnInlet ? "Tin" : "Tm")} - Ta) / G (m²K/W)")),
            new(new("Efficiency", "Rendimiento")),
            traces);
    }

    private static Trace TraceOf(
        Phrase name, Mark mark, Role role, IReadOnlyList<TestPoint> points, Func<TestPoint, double> efficiency) =>
        new(name, mark, role, [.. points.Select(point => point.ReducedM2KPerW)], [.. points.Select(efficiency)]);
}
