using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Validation;

/// <summary>One day in the site's zone. A total covers only logged time, and is null with no channel.</summary>
public sealed class DayTotals
{
    private readonly double _areaM2;
    private Integral _light;
    private Integral _heat;
    private Integral _uncertainty;
    private Integral _expected;
    private Integral _expectedOfSystem;
    private Integral _pairedHeat;
    private Integral _pairedExpected;
    private Integral _pump;
    private Integral _measuredHeat;
    private Residuals _outlet;
    private double _loggedHours;

    internal DayTotals(long timeMs, DateTimeZone zone, double areaM2)
    {
        _areaM2 = areaM2;
        Date = SiteTime.DateOf(timeMs, zone);
        StartMs = SiteTime.StartOfDayMs(Date, zone);
        EndMs = zone.AtLeniently(Date.PlusDays(1).AtMidnight()).ToInstant().ToUnixTimeMilliseconds();
    }

    public LocalDate Date { get; }

    public long StartMs { get; }

    public long EndMs { get; }

    public double? SunlightKwh => _light.Total * _areaM2 / 1000;

    public double? HeatKwh => _heat.Total / 1000;

    /// <summary>At 95 %. An instrument errs the same way all day, so the rows' uncertainties add up in full.</summary>
    public double? HeatUncertaintyKwh => _uncertainty.Total / 1000;

    public double? ExpectedHeatKwh => _expected.Total / 1000;

    /// <summary>Had the loop run whenever that paid and the tank had room.</summary>
    public double? ExpectedSystemHeatKwh => _expectedOfSystem.Total / 1000;

    /// <summary>The share of the day that the logs cover.</summary>
    public double Coverage => ShareOfDay(_loggedHours);

    /// <summary>The share of the day for which there is heat.</summary>
    public double HeatCoverage => ShareOfDay(_heat.Hours);

    /// <summary>Whether heat rests on an estimate or an assumption for over a twentieth of its time.</summary>
    public bool IsHeatEstimated => _measuredHeat.Mean < 0.95;

    public bool IsSunMeasured { get; private set; }

    public double? PumpHours => _pump.Total;

    public double? HighestOutletC { get; private set; }

    public TemperatureScore? Outlet => _outlet.Score;

    /// <summary>Heat and its expectation over the time that has both.</summary>
    internal (double MeasuredKwh, double ExpectedKwh)? Paired =>
        _pairedHeat.Total is { } heat && _pairedExpected.Total is { } expected ? (heat / 1000, expected / 1000) : null;

    internal void Add(in ModelledRow row)
    {
        double hours = row.Hours;
        _loggedHours += hours;
        _light.Add(row[Channel.Irradiance] is { } light ? Math.Max(0, light) : null, hours);
        _heat.Add(row.Heat?.ValueW, hours);
        _uncertainty.Add(row.Heat?.UncertaintyW, hours);
        _expected.Add(row[Channel.ExpectedHeat], hours);
        _expectedOfSystem.Add(row[Channel.ExpectedSystemHeat], hours);
        _pump.Add(row[Channel.Pump] is { } speed ? Math.Sign(speed) : null, hours);
        _measuredHeat.Add(row.Heat == null ? null : row.Readings.IsMeasured(Channel.Heat) ? 1 : 0, hours);
        _outlet.Add(row.ResidualK);
        IsSunMeasured |= row.Readings.IsMeasured(Channel.Irradiance);
        if (row.Heat is { } heat && row[Channel.ExpectedHeat] is { } expectedW)
        {
            _pairedHeat.Add(heat.ValueW, hours);
            _pairedExpected.Add(expectedW, hours);
        }

        if (row.Measured(Channel.CollectorOut) is { } outletC)
        {
            HighestOutletC = Math.Max(outletC, HighestOutletC ?? outletC);
        }
    }

    private double ShareOfDay(double hours) => Math.Min(1, hours * TimeSpan.MillisecondsPerHour / (EndMs - StartMs));
}
