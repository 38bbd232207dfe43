namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>How far the tank's probes have risen together, from their lowest point since a restart.</summary>
internal sealed class TankRise
{
    private double _troughC;
    private int _probes;

    public void Restart() => _probes = 0;

    /// <summary>In kelvin. A probe that comes or goes would shift the mean, so it restarts the count.</summary>
    public double Follow(Observation now)
    {
        Situation seen = now.Seen;
        bool isComparable = seen.TankProbes == _probes && now.DurationS > 0;
        _troughC = isComparable ? Math.Min(_troughC, seen.TankMeanC) : seen.TankMeanC;
        _probes = seen.TankProbes;
        return seen.TankMeanC - _troughC;
    }
}
