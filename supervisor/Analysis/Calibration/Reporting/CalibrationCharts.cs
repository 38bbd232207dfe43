using NodaTime;
using NodaTime.Text;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration.Reporting;

/// <param name="shown">The score to draw: that of days left out, where there is one.</param>
internal sealed class CalibrationCharts(Rig rig, CalibrationResult result, Score shown)
{
    private const int MostPoints = 4000;
    private const double BrightWPerM2 = 600;
    private const double CurveWPerM2 = 800;
    private const long EfficiencySpanMs = 15 * TimeSpan.MillisecondsPerMinute;

    private static readonly Phrase Measured = new("Measured", "Medido");
    private static readonly Phrase Modelled = new("Modelled", "Modelado");

    /// <summary>Which coefficients the modelled values come from.</summary>
    public Phrase Basis => result switch
    {
        { HeldOut: not null } => new(
            "Each day as a fit without it predicts it, over the rows that count.",
            "Cada día según lo predice un ajuste que no lo incluye, en las filas que cuentan."),
        { Fit: not null } => new(
            "The fitted day, over the rows that count.", "El día ajustado, en las filas que cuentan."),
        _ => new(
            "With the rig file's own coefficients, over the rows that count.",
            "Con los coeficientes del archivo de la instalación, en las filas que cuentan."),
    };

    private Axis Time => new(new("Local time", "Hora local")) { Zone = rig.Zone };

    /// <summary>One chart for the whole period, or one a day where a few days lie far apart.</summary>
    public IEnumerable<Chart> Outlet()
    {
        ScoredRow[][] days = [.. shown.Days.Select(day => day.Rows.ToArray()).Where(rows => rows.Length > 0)];
        long spanMs = days.Length > 0 ? days[^1][^1].TimeMs - days[0][0].TimeMs : 0;
        return TimeAxes.AreScattered(days.Length, spanMs) ? days.Select(Outlet) : [Outlet([.. shown.Rows])];
    }

    public Chart Residuals()
    {
        ScoredRow[] rows = [.. shown.Rows.Chunk(1 + (shown.RowCount / MostPoints)).Select(chunk => chunk[0])];
        double[] hours = [.. rows.Select(row => LocalTimeOf(row).TickOfDay / (double)TimeSpan.TicksPerHour)];
        return new Chart(
            new(
                "Measured less modelled outlet, by time of day. A pattern that repeats points to shade or angle.",
                "Salida medida menos modelada, según la hora. Un patrón que se repite apunta a sombras o al ángulo."),
            new(new("Hour of the day", "Hora del día")),
            new(new("Residual (K)", "Residuo (K)")),
            [new(new("Residual", "Residuo"), Mark.Points, Role.Other, hours, [.. rows.Select(row => row.ResidualK)])]);
    }

    public Chart DailyHeat()
    {
        double[] positions = [.. shown.Days.Select((_, index) => (double)index)];
        Phrase[] dates = [.. shown.Days.Select(day => Phrase.Verbatim(LocalDatePattern.Iso.Format(day.Date)))];
        return new Chart(
            new("Heat per day, over the rows that count.", "Calor por día, en las filas que cuentan."),
            new Axis(new("Day", "Día")) { Categories = dates },
            new(new("Heat (kWh)", "Calor (kWh)")),
            [
                new(Measured, Mark.Bars, Role.Measured, positions, [.. shown.Days.Select(day => day.HeatKwh)]),
                new(Modelled, Mark.Bars, Role.Modelled, positions, [.. shown.Days.Select(day => day.ExpectedHeatKwh)]),
            ]);
    }

    public Chart Efficiency()
    {
        double areaM2 = rig.Parameters.Collector.AreaM2;
        ScoredRow[][] spans =
        [
            .. shown.Rows
                .GroupBy(row => row.TimeMs / EfficiencySpanMs, (_, rows) => rows.ToArray())
                .Where(rows => rows.All(row => row.IrradianceWPerM2 >= BrightWPerM2)),
        ];
        double[] reduced = [.. spans.Select(rows => rows.Sum(row => row.ExcessK) / Light(rows))];
        double?[] Efficiencies(Func<ScoredRow, double> heatW) =>
            [.. spans.Select(rows => rows.Sum(heatW) / (areaM2 * Light(rows)))];

        double end = Math.Max(0.04, 1.1 * reduced.DefaultIfEmpty().Max());
        List<Trace> traces =
        [
            new(Measured, Mark.Points, Role.Measured, reduced, Efficiencies(row => row.HeatW)),
            new(Modelled, Mark.Points, Role.Modelled, reduced, Efficiencies(row => row.ExpectedHeatW)),
            Curve(new("Rig file", "Archivo"), Role.Other, rig.Parameters.Collector, end),
        ];
        if (result.Fit != null)
        {
            traces.Add(Curve(new("Calibrated", "Calibrado"), Role.Modelled, result.Parameters.Collector, end));
        }

        return new Chart(
            new(
                "Quarter-hour means above 600 W/m², and the steady curve for 800 W/m² of beam at normal incidence. "
                + "Slanting sun and warming put points below the curve.",
                "Medias de 15 minutos por encima de 600 W/m² y curva estacionaria para 800 W/m² de radiación directa "
                + "normal. El sol oblicuo y el calentamiento dejan puntos bajo la curva."),
            new(Phrase.Verbatim("(Tm - Ta) / G (m²K/W)")),
            new(new("Efficiency", "Rendimiento")),
            traces);
    }

    private static double Light(ScoredRow[] rows) => rows.Sum(row => row.IrradianceWPerM2);

    private static Trace Curve(Phrase name, Role role, CollectorParameters collector, double end)
    {
        const int Steps = 20;

        double[] reduced = [.. Enumerable.Range(0, Steps + 1).Select(step => end * step / Steps)];
        double? At(double x) => collector.Eta0 - (x * (collector.A1WPerM2K + (collector.A2WPerM2K2 * CurveWPerM2 * x)));
        return new Trace(name, Mark.Line, role, reduced, [.. reduced.Select(At)]);
    }

    private LocalDateTime LocalTimeOf(ScoredRow row) =>
        Instant.FromUnixTimeMilliseconds(row.TimeMs).InZone(rig.Zone).LocalDateTime;

    private Chart Outlet(ScoredRow[] rows) => new(
        Phrase.Join(" ", [new("Collector outlet.", "Salida del colector."), Basis]),
        Time,
        new(new("Outlet (°C)", "Salida (°C)")),
        [
            OverTime(rows, Measured, Role.Measured, row => row.OutletC),
            OverTime(rows, Modelled, Role.Modelled, row => row.ExpectedOutletC),
        ]);

    /// <summary>The line breaks wherever rows were left out.</summary>
    private static Trace OverTime(ScoredRow[] rows, Phrase name, Role role, Func<ScoredRow, double> valueOf)
    {
        int stride = 1 + (rows.Length / MostPoints);
        List<double> times = [];
        List<double?> values = [];
        long? beforeMs = null;
        foreach ((int index, ScoredRow row) in rows.Index())
        {
            if (row.TimeMs - beforeMs > 1500 * row.DurationS)
            {
                times.Add(row.TimeMs - 1);
                values.Add(null);
            }

            if (index % stride == 0)
            {
                times.Add(row.TimeMs);
                values.Add(valueOf(row));
            }

            beforeMs = row.TimeMs;
        }

        return new Trace(name, Mark.Line, role, times, values);
    }
}
