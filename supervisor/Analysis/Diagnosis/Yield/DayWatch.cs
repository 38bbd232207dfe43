using NodaTime;
using SolarController.Analysis.Diagnosis.Light;

namespace SolarController.Analysis.Diagnosis.Yield;

/// <param name="Yield">Null for a day with too few good hours.</param>
/// <param name="Faults">A mask of those that were in force while the sun was up.</param>
internal sealed record EndedDay(YieldDay? Yield, SkyDay Sky, int Faults);

/// <summary>Sums up each day's light at its end: sunset, or the next date where the data or the sun skip it.</summary>
internal sealed class DayWatch(double areaM2)
{
    private readonly GoodHours _hours = new(areaM2);
    private readonly SkyWatch _sky = new();
    private LocalDate? _litDate;
    private int _faults;

    /// <summary>The day that ended before this observation, if any.</summary>
    public EndedDay? Add(Observation now)
    {
        bool isSunUp = now.SunUp > 0;
        EndedDay? ended = null;
        if (_litDate is { } date && (!isSunUp || now.Date != date))
        {
            ended = new EndedDay(_hours.EndDay(), _sky.EndDay(), _faults);
            _faults = 0;
        }

        _litDate = isSunUp ? now.Date : null;
        _faults |= isSunUp ? now.ActiveFaults : 0;
        _hours.Add(now);
        _sky.Add(now);
        return ended;
    }
}
