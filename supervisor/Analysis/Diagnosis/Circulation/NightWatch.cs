namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>Evidence that is gathered night by night. Only a whole night that could have shown it clears it.</summary>
internal sealed class NightWatch(double neededS)
{
    private const double QuietNightS = 4 * 3600;

    private readonly Evidence _tonight = new(neededS);
    private double _quietS;

    public bool IsProven { get; private set; }

    /// <summary>Nothing is held against the rig.</summary>
    public bool IsEmpty => !IsProven && _tonight.IsEmpty;

    public double NeededMinutes => _tonight.NeededMinutes;

    public void Forget()
    {
        IsProven = false;
        _tonight.Forget();
    }

    /// <param name="isSeen">Null where the observation cannot tell.</param>
    public void Follow(Observation now, bool? isSeen)
    {
        if (now.Seen.DarkS == 0)
        {
            IsProven &= !(_tonight.IsEmpty && _quietS >= QuietNightS);
            _tonight.Forget();
            _quietS = 0;
        }
        else if (isSeen == true)
        {
            _tonight.For(now);
            IsProven |= _tonight.IsProven;
        }
        else if (isSeen == false)
        {
            _quietS += now.DurationS;
        }
    }
}
