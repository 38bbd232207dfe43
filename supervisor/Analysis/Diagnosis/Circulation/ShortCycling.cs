using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>More than 12 starts of the pump in an hour. Runs against frost do not count.</summary>
internal sealed class ShortCycling : IDetector
{
    private const int MostStarts = 12;

    /// <summary>An hour, less the minute by which the time of a start is uncertain.</summary>
    private const long WindowMs = 3_535_000;

    private const long QuietMs = 27 * TimeSpan.MillisecondsPerHour;

    /// <summary>A day too dull for the pump proves nothing, so it must also have run this long at a stretch.</summary>
    private const double SteadyRunS = 30 * 60;

    private readonly long[] _startsMs = new long[MostStarts];
    private long _starts;
    private long _seenMs;
    private double _runS;
    private bool _hasRunSteadily;

    public Finding? Finding { get; private set; }

    public void Forget() => (Finding, _starts) = (null, 0);

    public void Observe(Observation now)
    {
        bool isForFrost = now.Seen.MayRunForFrost && !(now.Seen.OutletC > now.Seen.TankLowestC);
        for (int start = 0; start < now.PumpStarts && !isForFrost; start++)
        {
            ref long oldestMs = ref _startsMs[_starts % MostStarts];
            if (_starts++ >= MostStarts && now.TimeMs - oldestMs <= WindowMs)
            {
                Finding ??= Describe((now.TimeMs - oldestMs) / 60_000.0);
                (_seenMs, _hasRunSteadily) = (now.TimeMs, false);
            }

            oldestMs = now.TimeMs;
        }

        _runS = now.Seen.PumpPct > 0 && now.PumpStarts == 0 ? _runS + now.DurationS : 0;
        _hasRunSteadily |= _runS >= SteadyRunS;
        Finding = _hasRunSteadily && now.TimeMs - _seenMs > QuietMs ? null : Finding;
    }

    private static Finding Describe(double minutes) => new(
        FaultCode.ShortCycling,
        new(
            $"The pump started {MostStarts + 1} times in {minutes:0} minutes.",
            $"La bomba arrancó {MostStarts + 1} veces en {minutes:0} minutos."),
        new(
            "This wears the pump and its relay. Widen the gap between control.on_delta_k and control.off_delta_k, " +
            "lengthen control.min_run_s or lower the flow, and check that the collector's probe is in its pocket.",
            "Esto desgasta la bomba y su relé. Separe más control.on_delta_k y control.off_delta_k, alargue " +
            "control.min_run_s o baje el caudal, y compruebe que la sonda del colector entra del todo en su vaina."));
}
