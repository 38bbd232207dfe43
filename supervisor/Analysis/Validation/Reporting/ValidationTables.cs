using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation.Checks;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using static SolarController.Analysis.Validation.Reporting.Wording;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>The tables of a validation report.</summary>
internal static class ValidationTables
{
    /// <summary>A column that no day fills is left out.</summary>
    public static Table Days(ValidationResult result, IReadOnlyList<DayTotals> days)
    {
        string mark = result.Inputs.IsSunAssumed ? "*" : "";
        Phrase heat = days.Any(day => day.IsHeatEstimated)
            ? new("Heat, estimated (kWh)", "Calor estimado (kWh)")
            : new("Heat (kWh)", "Calor (kWh)");
        (Phrase Header, string Format, Func<DayTotals, double?> Value)[] columns =
        [
            (new($"Sunlight{mark} (kWh)", $"Luz solar{mark} (kWh)"), "0.0", day => day.SunlightKwh),
            (heat, "0.0", day => day.HeatKwh),
            (Phrase.Verbatim("± (kWh)"), "0.0", day => day.HeatUncertaintyKwh),
            (new($"Expected{mark} (kWh)", $"Esperado{mark} (kWh)"), "0.0", day => day.ExpectedHeatKwh),
            (new($"Possible{mark} (kWh)", $"Posible{mark} (kWh)"), "0.0", day => day.ExpectedSystemHeatKwh),
            (new("RMSE (K)", "RMSE (K)"), "0.00", day => day.Outlet?.RmseK),
            (new("Peak outlet (°C)", "Salida máx. (°C)"), "0.0", day => day.HighestOutletC),
            (new("Pump (h)", "Bomba (h)"), "0.0", day => day.PumpHours),
            (new("Covered (%)", "Cubierto (%)"), "0", day => 100 * CoverageOf(day)),
        ];
        columns = [.. columns.Where(column => days.Any(day => column.Value(day) != null))];

        IReadOnlyList<Phrase> Row(DayTotals day) =>
            [Phrase.Verbatim(Date(day.Date)), .. columns.Select(column => Cell(column.Value(day), column.Format))];

        return new Table([new("Day", "Día"), .. columns.Select(column => column.Header)], [.. days.Select(Row)]);
    }

    public static Table Agreement(ValidationResult result)
    {
        static IReadOnlyList<Phrase> Row(Phrase name, HeatAgreement agreement, Guideline14 limits) =>
        [
            name,
            Cell(agreement.Periods, "0"),
            Cell(agreement.NmbePct, Signed),
            Cell(agreement.CvRmsePct),
            Phrase.Verbatim($"±{limits.NmbeLimitPct} / {limits.CvRmseLimitPct}"),
            Of(agreement.Judgement),
        ];

        return new Table(
            [
                new("Heat, ASHRAE 14", "Calor, ASHRAE 14"), new("Periods", "Periodos"), Phrase.Verbatim("NMBE (%)"),
                Phrase.Verbatim("CV(RMSE) (%)"), new("Limits (%)", "Límites (%)"), new("Result", "Resultado"),
            ],
            [
                Row(new("Hourly", "Horario"), result.Hourly, Guideline14.Hourly),
                Row(new("Monthly", "Mensual"), result.Monthly, Guideline14.Monthly),
            ]);
    }

    public static Table Probes(IEnumerable<ProbeRange> probes) => new(
        [
            new("Probe", "Sonda"), new("Lowest (°C)", "Mín. (°C)"), new("Mean (°C)", "Media (°C)"),
            new("Highest (°C)", "Máx. (°C)"),
        ],
        [
            .. probes.Select(probe => new[]
            {
                Phrase.Verbatim(Glossary.Name(probe.Channel)),
                Cell(probe.LowestC), Cell(probe.MeanC), Cell(probe.HighestC),
            }),
        ]);

    public static Table RejectionCounts(PowerCheckResult check) => new(
        [new("Why an hour was rejected", "Motivo del rechazo"), new("Hours", "Horas")],
        [
            .. check.Rejected.CountBy(hour => hour.Reason)
                .Select(count => new[] { Of(count.Key), Cell(count.Value, "0") }),
        ]);

    public static Table RejectedHours(Rig rig, IEnumerable<(long StartMs, HourRejection Reason)> hours) => new(
        [new("Hour from", "Hora desde"), new("Why it was rejected", "Motivo del rechazo")],
        [.. hours.Select(hour => new[] { Phrase.Verbatim(SiteTime.Text(hour.StartMs, rig.Zone)), Of(hour.Reason) })]);

    public static Table? Tallies(Phrase header, IReadOnlyList<RowTally> tallies) => tallies.Count == 0 ? null : new(
        [header, new("Count", "Cantidad"), new("First at", "Primeros en")],
        [
            .. tallies.Select(tally => new[]
            {
                tally.Meaning, Cell(tally.Count, "0"), Phrase.Verbatim(string.Join(", ", tally.Places)),
            }),
        ]);

    private static double CoverageOf(DayTotals day) => day.HeatKwh == null ? day.Coverage : day.HeatCoverage;
}
