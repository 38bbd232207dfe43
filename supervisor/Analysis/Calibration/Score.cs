using NodaTime;
using SolarController.Rigs.Physics;

namespace SolarController.Analysis.Calibration;

/// <summary>The free-running model's outlet against the measured one, over whole days.</summary>
public sealed class Score
{
    internal Score(IReadOnlyList<ScoredDay> days) => Days = days;

    public double RmseK => Math.Sqrt(Rows.Average(row => row.ResidualK * row.ResidualK));

    public double BiasK => Rows.Average(row => row.ResidualK);

    internal IReadOnlyList<ScoredDay> Days { get; }

    internal IEnumerable<ScoredRow> Rows => Days.SelectMany(day => day.Rows);

    internal int RowCount => Days.Sum(day => day.Rows.Count);
}

internal sealed record ScoredDay(LocalDate Date, IReadOnlyList<ScoredRow> Rows)
{
    public double RmseK => new Score([this]).RmseK;

    /// <summary>Over the scored rows alone.</summary>
    public double HeatKwh => Rows.Sum(row => row.HeatW * row.DurationS) / Energy.JPerKwh;

    public double ExpectedHeatKwh => Rows.Sum(row => row.ExpectedHeatW * row.DurationS) / Energy.JPerKwh;
}

internal readonly record struct ScoredRow
{
    public long TimeMs { get; init; }

    public double DurationS { get; init; }

    public double IrradianceWPerM2 { get; init; }

    /// <summary>The fluid's mean temperature less the air's.</summary>
    public double ExcessK { get; init; }

    public double OutletC { get; init; }

    /// <summary>Measured less modelled outlet, as in a validation.</summary>
    public double ResidualK { get; init; }

    public double ExpectedOutletC => OutletC - ResidualK;

    public double HeatW { get; init; }

    public double ExpectedHeatW { get; init; }
}
