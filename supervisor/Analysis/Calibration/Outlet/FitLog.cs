using NodaTime;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Estimation;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>
/// The days of a log that a collector can be fitted to. Time and memory are bounded: fast samples are averaged, and
/// of a long log only every second, fourth… day is kept.
/// </summary>
internal sealed class FitLog
{
    private const int MostRows = 40_000;
    private const double ShortestStepS = 25;

    private readonly List<FitDay> _days = [];
    private readonly List<LocalDate> _usableDates = [];
    private readonly List<FitRow> _today = [];
    private readonly RigParameters _rig;
    private int _stride = 1;
    private double _estimatedW;
    private double _uncertainW;

    /// <param name="rows">With assumptions filled in. Their readings are changed.</param>
    public FitLog(RigParameters rig, DateTimeZone zone, IEnumerable<LogRow> rows)
    {
        _rig = rig.Copy();
        _rig.Collector.B0 = 0;
        var run = new ModelRun(_rig);
        LocalDate date = default;
        long dayEndMs = long.MinValue;
        bool isRunning = false;
        foreach (LogRow row in rows)
        {
            if (row.TimeMs >= dayEndMs)
            {
                Close(date);
                date = SiteTime.DateOf(row.TimeMs, zone);
                dayEndMs = SiteTime.StartOfDayMs(date.PlusDays(1), zone);
            }

            long? beforeMs = run.TimeMs;
            long durationMs = run.Step(row.TimeMs, row.Readings, row.SpanMs);
            bool continues = isRunning && _today.Count > 0 && durationMs == row.TimeMs - beforeMs;
            isRunning = row.Readings.Has(Channel.ExpectedOut);
            if (isRunning)
            {
                Add(RowOf(row, run.Estimator.Light, continues ? durationMs / 1000.0 : 0));
                NoteFlowEstimate(row.Readings, run.Estimator);
            }
        }

        Close(date);
    }

    public IReadOnlyList<FitDay> Days => _days;

    /// <summary>Also those that a long log's thinning left out.</summary>
    public IReadOnlyList<LocalDate> UsableDates => _usableDates;

    /// <summary>At 95 %, as a fraction and weighted by heat; null where no flow was estimated.</summary>
    public double? FlowEstimateUncertainty => _estimatedW > 0 ? _uncertainW / _estimatedW : null;

    private static FitRow RowOf(LogRow row, CollectorLight light, double elapsedS)
    {
        Readings readings = row.Readings;
        return new FitRow
        {
            TimeMs = row.TimeMs,
            ElapsedS = elapsedS,
            IrradianceWPerM2 = Math.Max(0, readings[Channel.Irradiance]),
            BeamWPerM2 = light.BeamWPerM2(readings),
            CosIncidence = light.Optics.CosIncidence,
            TableModifier = light.Optics.BeamModifier,
            AmbientC = readings[Channel.Ambient],
            WindMPerS = readings.ValueOr(Channel.Wind, Collector.ReferenceWindMPerS),
            InletC = readings[Channel.CollectorIn],
            OutletC = readings.IsMeasured(Channel.CollectorOut) ? readings[Channel.CollectorOut] : null,
            FlowLPerMin = Math.Max(0, readings.ValueOr(Channel.Flow, readings.ValueOr(Channel.FlowEstimate, 0))),
        };
    }

    private void NoteFlowEstimate(Readings readings, Estimator estimator)
    {
        if (readings.Has(Channel.FlowEstimate) && estimator.Flow.HeatW > 0)
        {
            _estimatedW += estimator.Flow.HeatW;
            _uncertainW += estimator.Flow.HeatW * estimator.Flow.Uncertainty;
        }
    }

    private void Add(FitRow row)
    {
        if (row.ElapsedS > 0 && _today[^1].ElapsedS is > 0 and < ShortestStepS)
        {
            _today[^1] = _today[^1].MergedWith(row);
        }
        else
        {
            _today.Add(row);
        }
    }

    private void Close(LocalDate date)
    {
        FitDay? day = RowChoice.DayOf(date, _today, _rig.Meter);
        _today.Clear();
        if (day == null)
        {
            return;
        }

        if (_usableDates.Count % _stride == 0)
        {
            _days.Add(day);
        }

        _usableDates.Add(date);
        if (_days.Sum(kept => kept.Rows.Length) > MostRows)
        {
            FitDay[] everySecond = [.. _days.Where((_, index) => index % 2 == 0)];
            _days.Clear();
            _days.AddRange(everySecond);
            _stride *= 2;
        }
    }
}
