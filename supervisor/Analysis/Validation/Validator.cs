using SolarController.Analysis.Assumptions;
using SolarController.Analysis.Diagnosis;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation.Checks;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Validation;

/// <summary>Runs the shared model freely over measurements, in one pass that feeds every score and check.</summary>
public sealed class Validator
{
    private readonly Rig _rig;
    private readonly Measurements _measurements;
    private readonly ModelInputs _inputs;
    private readonly ModelRun _model;
    private readonly ScoringFilter _filter;
    private readonly Periods _periods;
    private readonly ProbeRanges _tankRanges;
    private readonly TankRun _tank;
    private readonly TankPlausibility _tankSpeed;
    private readonly LightPlausibility _light;
    private readonly Diagnoser _diagnoser;
    private readonly LogGaps _gaps;
    private readonly HeatBridge _heat = new();
    private readonly Timeline _timeline = new();
    private Residuals _outlet;

    private Validator(Rig rig, Measurements measurements)
    {
        Channel[] tankProbes = [.. Channels.OfTank.Where(measurements.Channels.Contains)];
        _rig = rig;
        _measurements = measurements;
        _inputs = new ModelInputs(rig, measurements);
        _model = new ModelRun(_inputs.Parameters);
        _filter = new ScoringFilter(rig.Parameters);
        _periods = new Periods(rig);
        _tankRanges = new ProbeRanges(tankProbes);
        _tank = new TankRun(rig, tankProbes);
        _tankSpeed = new TankPlausibility(rig, tankProbes);
        _light = new LightPlausibility(rig);
        _diagnoser = new Diagnoser(rig);
        _gaps = new LogGaps(rig);
    }

    /// <exception cref="InputException">The rig has no site, so the sun cannot be placed.</exception>
    /// <param name="progress">Hears the share of the rows that is done.</param>
    /// <param name="writeSeries">
    /// Is handed the rows, with their assumed and derived values, as the pass makes them. It must read them all, once.
    /// </param>
    public static ValidationResult Run(
        Rig rig,
        Measurements measurements,
        IProgress<double>? progress = null,
        Action<IEnumerable<LogRow>>? writeSeries = null)
    {
        if (!rig.HasSite)
        {
            throw new InputException(
                $"Rig \"{rig.Id}\" has no site, so the sun cannot be placed. Set site.latitude and site.longitude.");
        }

        var validator = new Validator(rig, measurements);
        (writeSeries ?? (rows => _ = rows.LongCount()))(validator.Pass(progress));
        return validator.Conclude();
    }

    private IEnumerable<LogRow> Pass(IProgress<double>? progress)
    {
        const int RowsPerReport = 1024;

        // Reading, scoring and diagnosing are three stages that run side by side.
        IEnumerable<LogRow> read = ReadAhead.Of(_inputs.Rows);
        long done = 0;
        foreach ((LogRow row, long durationMs) in ReadAhead.Of(read.Select(row => (row, Score(row)))))
        {
            _diagnoser.Step(row.TimeMs, durationMs, row.Readings);
            if (++done % RowsPerReport == 0)
            {
                progress?.Report((double)done / _measurements.RowCount);
            }

            yield return row;
        }
    }

    /// <summary>Returns the time that the row stands for. Runs beside the diagnoser, which shares no state.</summary>
    private long Score(LogRow logged)
    {
        Readings readings = logged.Readings;
        long durationMs = _model.Step(logged.TimeMs, readings, logged.SpanMs);
        bool isScored = _filter.Accepts(readings, durationMs);
        var row = new ModelledRow(logged.TimeMs, durationMs, readings, _model.Estimator.Light)
        {
            IsFlowing = _filter.IsFlowing(readings),
            ResidualK = isScored ? readings[Channel.CollectorOut] - readings[Channel.ExpectedOut] : null,
            Heat = _heat.Follow(readings, durationMs),
        };

        _outlet.Add(row.ResidualK);
        _periods.Add(row);
        _tankRanges.Add(row);
        _tank.Add(row);
        _tankSpeed.Add(row);
        _light.Add(row);
        _timeline.Add(row);
        _gaps.Add(logged.TimeMs, logged.SpanMs);
        return durationMs;
    }

    private ValidationResult Conclude()
    {
        (IReadOnlyList<DayTotals> days, IReadOnlyList<HourTotals> hours) = (_periods.Days, _periods.Hours);
        bool isSunMeasured = days.Any(day => day.IsSunMeasured);
        bool canCompare = isSunMeasured && !_inputs.IsFlowAssumed && days.Any(day => day.HeatKwh != null);
        bool isMetered = canCompare && _inputs.Flow == FlowSource.Meter && !_inputs.IsAmbientAssumed;
        Phrase? excessHeat = isSunMeasured ? HeatPlausibility.Warning(_rig, days, hours) : null;
        Phrase?[] implausible = [excessHeat, _tankSpeed.Warning, .. _light.Warnings];

        return new ValidationResult
        {
            Rig = _rig,
            Measurements = _measurements,
            Inputs = _inputs,
            Outlet = _outlet.Score,
            Hourly = Guideline14.Hourly.Judge([.. Guideline14.Pairs(hours)], canCompare),
            Monthly = Guideline14.Monthly.Judge([.. Guideline14.Pairs(days)], canCompare),
            PowerCheck = PowerCheck.Run(_rig.Parameters.Collector, hours, isMetered),
            Days = days,
            TankProbes = [.. _tankRanges.Ranges],
            TankRun = _tank.Result,
            Faults = [.. _diagnoser.Faults.Concat(_gaps.Faults).OrderBy(fault => fault.RaisedMs)],
            Implausible = [.. implausible.OfType<Phrase>()],
            BridgedHeatRows = _heat.Count,
            Hours = hours,
            Timeline = _timeline,
        };
    }
}
