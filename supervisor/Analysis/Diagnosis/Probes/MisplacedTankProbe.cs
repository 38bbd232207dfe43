using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Probes;

/// <summary>
/// A tank probe that reads what no tank can do: warm water that stays under cold, or a climb in the sun while the
/// "collector" stands still. It is in another tank probe's pocket, or in the collector's.
/// </summary>
internal sealed class MisplacedTankProbe : IDetector
{
    /// <summary>Beyond probe offsets, and the plume of a coil or a heater.</summary>
    private const double InversionK = 4;

    private const double ClimbK = 25;
    private const double StillK = 3;
    private const double CooledS = 4 * 3600;

    /// <summary>A collector under snow also stands still in the sun.</summary>
    private const double SnowC = 5;

    /// <summary>A probe in the collector gives itself away only by day, or only by night, so both must pass.</summary>
    private const long QuietMs = 24 * TimeSpan.MillisecondsPerHour;

    private readonly Evidence _evidence = new(60 * 60);
    private readonly Evidence _soundDay = new(60 * 60);
    private readonly Evidence _soundNight = new(60 * 60);
    private long _seenMs;
    private double? _restingFromC;
    private Swing _restingOutlet;

    public Finding? Finding { get; private set; }

    public void Forget() => _evidence.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        (Channel Upper, Channel Lower)? inverted = Inverted(seen);
        if (ClimbsAtRest(now) || inverted != null)
        {
            _evidence.For(now);
            _soundDay.Forget();
            _soundNight.Forget();
            _seenMs = now.TimeMs;
        }
        else if (!_evidence.IsProven)
        {
            _evidence.Against(now);
        }
        else if (now.SunUp > 0.3 && !(seen.OutletC < seen.TankLowestC + StillK))
        {
            _soundDay.For(now);
        }
        else if (seen.DarkS > CooledS && !(seen.OutletC > seen.TankHottestC - StillK))
        {
            _soundNight.For(now);
        }

        if (_soundDay.IsProven && _soundNight.IsProven && now.TimeMs - _seenMs > QuietMs)
        {
            _evidence.Forget();
        }

        Finding = _evidence.IsProven ? Finding ?? Describe(seen, inverted) : null;
    }

    private static (Channel Upper, Channel Lower)? Inverted(Situation seen)
    {
        double? topC = seen[Channel.TankTop].MovingC;
        double? midC = seen[Channel.TankMid].MovingC;
        double? bottomC = seen[Channel.TankBottom].MovingC;
        if (bottomC - topC >= InversionK)
        {
            return (Channel.TankTop, Channel.TankBottom);
        }

        if (midC - topC >= InversionK)
        {
            return (Channel.TankTop, Channel.TankMid);
        }

        return bottomC - midC >= InversionK ? (Channel.TankMid, Channel.TankBottom) : null;
    }

    private static Finding Describe(Situation seen, (Channel Upper, Channel Lower)? inverted)
    {
        Phrase evidence = new(
            $"With the pump off in the sun, the tank's reading climbed to {seen.TankLowestC:0.0} °C while the " +
            $"collector's stayed at {seen.OutletC:0.0} °C.",
            $"Con la bomba parada al sol, la lectura del tanque subió a {seen.TankLowestC:0.0} °C mientras la del " +
            $"colector siguió en {seen.OutletC:0.0} °C.");
        if (inverted is var (upper, lower))
        {
            string above = $"{Glossary.Name(upper)} ({seen[upper].NowC:0.0} °C)";
            string below = $"{Glossary.Name(lower)} ({seen[lower].NowC:0.0} °C)";
            evidence = new(
                $"For an hour {below} read warmer than {above}, though warm water rises.",
                $"Durante una hora {below} marcó más que {above}, aunque el agua caliente sube.");
        }

        Phrase advice = new(
            "A tank probe is in another's pocket or out of its own, or two columns of the log are exchanged. A " +
            "\"tank\" reading that follows the sun by day and the air by night is the collector's. Warm each probe " +
            "by hand to see which reading moves.",
            "Una sonda del tanque está en la vaina de otra o fuera de la suya, o hay dos columnas intercambiadas en " +
            "el registro. Una lectura del «tanque» que sigue al sol de día y al aire de noche es la del colector. " +
            "Caliente cada sonda con la mano para ver qué lectura cambia.");
        return new Finding(FaultCode.ProbesSwapped, evidence, advice) { Explains = Consequences.OfWrongProbes };
    }

    private bool ClimbsAtRest(Observation now)
    {
        Situation seen = now.Seen;
        if (seen.PumpPct is not 0 || now.SunUp <= 0 || now.DurationS == 0)
        {
            (_restingFromC, _restingOutlet) = (null, default);
            return false;
        }

        _restingFromC ??= seen.TankLowestC;
        _restingOutlet.Add(seen[Channel.CollectorOut].NowC);
        return seen.TankLowestC - _restingFromC >= ClimbK
            && _restingOutlet.Size < StillK
            && seen.OutletC is > SnowC and { } outletC
            && seen.TankLowestC - outletC >= ClimbK
            && seen.WouldGainAt(outletC);
    }
}
