using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis;

/// <summary>`offline` in a log, where it shows only afterwards, as a gap. Live, the clock raises it.</summary>
internal sealed class LogGaps(Rig rig)
{
    private const long ShortestMs = TimeSpan.MillisecondsPerHour;
    private const int LeastIntervals = 4;

    /// <summary>Records further apart than this are separate periods that were put together.</summary>
    private const long LongestMs = 30 * TimeSpan.MillisecondsPerDay;

    private readonly List<Fault> _faults = [];
    private long? _lastMs;
    private long? _intervalMs;
    private long _runFromMs;
    private bool _runsByNight;

    public IReadOnlyList<Fault> Faults => _faults;

    public void Add(long timeMs, long spanMs)
    {
        long fromMs = _lastMs ?? timeMs;
        long gapMs = timeMs - spanMs - fromMs;
        long patienceMs = Math.Max(ShortestMs, LeastIntervals * (_intervalMs ?? 0));
        if (_intervalMs != null && gapMs > patienceMs)
        {
            // Tests that are logged by day alone are not offline each night.
            _runsByNight |= !IsSameDay(_runFromMs, fromMs);
            if (gapMs <= LongestMs && (_runsByNight || IsSameDay(fromMs, timeMs)))
            {
                _faults.Add(new Fault(Describe(gapMs), fromMs + patienceMs, timeMs));
            }

            (_runFromMs, _intervalMs) = (timeMs, null);
        }
        else
        {
            _runFromMs = _lastMs == null ? timeMs : _runFromMs;
            _intervalMs = timeMs - _lastMs;
        }

        _lastMs = timeMs;
    }

    private static Finding Describe(long gapMs)
    {
        double hours = (double)gapMs / TimeSpan.MillisecondsPerHour;
        return new Finding(
            FaultCode.Offline,
            new($"Nothing was recorded for {hours:0.0} hours.", $"No se registró nada durante {hours:0.0} horas."),
            new(
                "Check the logger's power, link and storage, or whether a file was left out.",
                "Revise la alimentación, el enlace y la memoria del registrador, o si falta algún archivo."));
    }

    private bool IsSameDay(long firstMs, long secondMs) => DayOf(firstMs) == DayOf(secondMs);

    private LocalDate DayOf(long timeMs) => SiteTime.DateOf(timeMs, rig.Zone);
}
