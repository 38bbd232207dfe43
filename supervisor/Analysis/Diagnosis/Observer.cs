using SolarController.Analysis.Diagnosis.Yield;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Estimation;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis;

/// <summary>Gathers samples into observations.</summary>
internal sealed class Observer(Rig rig)
{
    private const long ShortestMs = 55_000;

    private static readonly Channel[] Averaged =
    [
        Channel.Irradiance, Channel.Flow, Channel.FlowEstimate,
        Channel.Heat, Channel.HeatUncertainty, Channel.ExpectedHeat,
    ];

    private readonly CollectorLight _light = new(rig.Parameters);
    private readonly Observation _observation = new(rig);
    private readonly DayWatch _days = new(rig.Parameters.Collector.AreaM2);
    private readonly double[] _sums = new double[Averaged.Length];
    private readonly long[] _coveredMs = new long[Averaged.Length];
    private long _durationMs;
    private long _dayEndMs = long.MinValue;
    private int _pumpStarts;
    private bool _isPumpOff;

    /// <summary>The observation that this sample completes, if any.</summary>
    public Observation? Add(long timeMs, long durationMs, Readings readings, Reason pumpReason, int activeFaults)
    {
        if (durationMs == 0)
        {
            Clear();
        }

        Gather(durationMs, readings);
        if (durationMs > 0 && _durationMs < ShortestMs)
        {
            return null;
        }

        Describe(timeMs, readings);
        _observation.PumpReason = pumpReason;
        _observation.ActiveFaults = activeFaults;
        _observation.EndedDay = _days.Add(_observation);
        _observation.Seen.Follow(_observation);
        Clear();
        return _observation;
    }

    private void Gather(long durationMs, Readings readings)
    {
        _durationMs += durationMs;
        for (int index = 0; index < Averaged.Length; index++)
        {
            if (readings.Has(Averaged[index]))
            {
                _sums[index] += durationMs * readings[Averaged[index]];
                _coveredMs[index] += durationMs;
            }
        }

        if (readings.Has(Channel.Pump))
        {
            _pumpStarts += _isPumpOff && readings[Channel.Pump] > 0 ? 1 : 0;
            _isPumpOff = readings[Channel.Pump] <= 0;
        }
    }

    private void Describe(long timeMs, Readings readings)
    {
        Observation now = _observation;
        now.Readings.CopyFrom(readings);
        for (int index = 0; index < Averaged.Length; index++)
        {
            if (_coveredMs[index] > 0)
            {
                Channel channel = Averaged[index];
                now.Readings.Set(channel, _sums[index] / _coveredMs[index], readings.QualityOf(channel));
            }
        }

        if (timeMs >= _dayEndMs)
        {
            now.Date = SiteTime.DateOf(timeMs, rig.Zone);
            _dayEndMs = SiteTime.StartOfDayMs(now.Date.PlusDays(1), rig.Zone);
        }

        _light.MoveTo(timeMs - (_durationMs / 2));
        now.TimeMs = timeMs;
        now.DurationS = _durationMs / 1000.0;
        now.PumpStarts = _pumpStarts;
        now.SunUp = _light.Sun.Up;
        now.CosIncidence = _light.Optics.CosIncidence;
        now.ClearBeamWPerM2 = _light.ClearBeamWPerM2;
    }

    private void Clear()
    {
        Array.Clear(_sums);
        Array.Clear(_coveredMs);
        _durationMs = 0;
        _pumpStarts = 0;
    }
}
