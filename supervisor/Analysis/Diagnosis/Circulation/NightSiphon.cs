using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>
/// With the pump off, the collector stays warmer through the night than it could by itself, so the tank is feeding it.
/// Left alone it would follow a5 dT/dt = -a1 (T - Ta).
/// </summary>
internal sealed class NightSiphon(RigParameters rig) : IDetector
{
    /// <summary>The header where the probe sits cools more slowly than the plate.</summary>
    private const double SlowerCooling = 2;

    private const double SettleS = 2 * 3600;
    private const double LeastContrastK = 8;
    private const double LeastExcessK = 3;

    /// <summary>Of the tank's excess over the air. Behind a check valve nothing should arrive at all.</summary>
    private const double ForcedShare = 0.15;

    /// <summary>A trickle cools in the pipe. Water that arrives with this much of its warmth is a real flow.</summary>
    private const double BuoyantShare = 0.35;

    /// <summary>Between observations further apart, a whole run of the pump can hide.</summary>
    private const double CloseWatchS = 120;

    /// <summary>How far above the frost limit a run too short to be seen may leave the collector.</summary>
    private const double BriefFrostRunK = 6;

    private readonly NightWatch _watch = new(90 * 60);
    private readonly double _timeConstantS =
        SlowerCooling * rig.Collector.A5JPerM2K / Math.Max(0.5, rig.Collector.A1WPerM2K);

    private double? _aloneC;
    private double _followedS;
    private bool _isFed;

    public Finding? Finding { get; private set; }

    public void Forget() => _watch.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;

        // Warm water from the tank may itself set the pump off, and such runs excuse nothing.
        bool isPumped = (seen.PumpPct > 0 || now.PumpStarts > 0) && !_isFed;
        bool seesEveryRun = seen.PumpPct != null && now.DurationS <= CloseWatchS;
        FollowAlone(now, isPumped, seesEveryRun);

        bool isAtRest = _followedS >= SettleS && !isPumped && rig.Loop.Type != LoopType.OnceThrough;
        bool? isFed = isAtRest && (seesEveryRun || !MayRunUnseen(seen)) ? IsFed(seen) : null;
        _isFed = isFed ?? (_isFed && isAtRest);
        _watch.Follow(now, isFed);
        Finding = _watch.IsProven ? Finding ?? Describe(seen) : null;
    }

    /// <summary>Follows how warm the collector could be if nothing but the pump ever fed it.</summary>
    private void FollowAlone(Observation now, bool isPumped, bool seesEveryRun)
    {
        Situation seen = now.Seen;
        double? outletC = seen[Channel.CollectorOut].NowC;
        bool canFollow = seen.DarkS > 0 && now.DurationS > 0 && (seesEveryRun || !isPumped);
        if (!canFollow || _aloneC is not { } aloneC || seen.AmbientC is not { } airC)
        {
            (_aloneC, _followedS) = (outletC, 0);
            return;
        }

        // A run can warm the collector as far as the tank's bottom, which the probe may show only afterwards.
        _aloneC = isPumped
            ? Math.Max(outletC ?? aloneC, seen.TankLowestC ?? aloneC)
            : double.Lerp(aloneC, airC, now.DurationS / (_timeConstantS + now.DurationS));
        _followedS += now.DurationS;
    }

    private bool MayRunUnseen(Situation seen) =>
        rig.Loop.HasPump && (seen.MayRunForFrost || (seen.PumpPct == null && rig.Control.Recooling != Recooling.Off));

    private bool? IsFed(Situation seen)
    {
        if (seen.OutletC is not { } outletC
            || seen.TankHottestC - seen.AmbientC is not (>= LeastContrastK and { } contrastK)
            || outletC > seen.TankHottestC + 1)
        {
            return null;
        }

        double share = rig.Loop.Type == LoopType.Forced ? ForcedShare : BuoyantShare;
        double limitK = Math.Max(LeastExcessK, share * contrastK);
        double soundC = Math.Max(_aloneC ?? outletC, seen.AmbientC ?? outletC);
        if (rig.Loop.HasPump && seen.MayRunForFrost)
        {
            soundC = Math.Max(soundC, seen.Limits.FrostC + BriefFrostRunK);
        }

        double excessK = outletC - soundC;

        // A "tank" probe that sits at the air's temperature may be the collector's.
        bool mayBeSwapped = seen.TankLowestC - seen.AmbientC is > -0.7 and < 0.7;
        bool isCold = excessK < limitK / 2 && outletC - seen.AmbientC < limitK;
        return isCold ? false : excessK >= limitK && !mayBeSwapped ? true : null;
    }

    private Finding Describe(Situation seen) => new(
        FaultCode.NightCirculation,
        new(
            $"For {_watch.NeededMinutes:0} minutes of one night the collector stayed warm: {seen.OutletC:0.0} °C in " +
            $"air at {seen.AmbientC:0.0} °C, with the tank at {seen.TankHottestC:0.0} °C.",
            $"Durante {_watch.NeededMinutes:0} minutos de una noche el colector siguió tibio: {seen.OutletC:0.0} °C " +
            $"con el aire a {seen.AmbientC:0.0} °C y el tanque a {seen.TankHottestC:0.0} °C."),
        new(
            "The tank's heat is circulating to the collector. Clean or replace the check valve, and see that it was " +
            "not left open by hand and that no relay keeps a pump on. A thermosiphon's tank must stand higher.",
            "El calor del tanque circula hacia el colector. Limpie o cambie la válvula antirretorno, y compruebe que " +
            "no quedó abierta y que ningún relé deja la bomba encendida. En un termosifón, el tanque va más alto."))
    {
        Explains = Consequences.OfNightCirculation,
    };
}
