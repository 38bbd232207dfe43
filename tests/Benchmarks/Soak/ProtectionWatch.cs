using SolarController.Shared.Signals;
using SolarController.Simulation.Plant;

namespace SolarController.Benchmarks.Soak;

internal enum Protection
{
    StartUp,
    CollectorStop,
    CollectorCooling,
    TankMaximum,
    TankLimit,
    HeatDump,
    Frost,
    FrostDrained,
    CollectorProbeLost,
    TankProbesLost,
}

/// <summary>
/// Holds what the plant does against the protections of docs/control.md. It sees true temperatures, the flow and the
/// fan's power, and nothing of the controller. The limits are those of the soak's rig.
/// </summary>
internal sealed class ProtectionWatch(ThermalPlant plant)
{
    public const double TankMaxC = 45;

    private const double TankLimitC = 95;
    private const double TankLimitEndsC = 90;
    private const double CollectorStopC = 110;

    /// <summary>Where both the stop and collector cooling end.</summary>
    private const double CollectorCooledC = 100;

    private const double DumpFromC = 43;
    private const double DumpRoomUnderC = 27.5;
    private const double FrostC = 4;

    /// <summary>A tank below this may have no warmth to lend.</summary>
    private const double SpentTankC = 6;

    /// <summary>Half of the margin that frost protection keeps.</summary>
    private const double ColdestCollectorC = 2;

    private const long StartUpMs = 30_000;

    /// <summary>For a probe's offset and noise.</summary>
    private const double MarginK = 0.5;

    /// <summary>A minute, for a probe's lag and for the checks that a reading must pass.</summary>
    private const int GraceTicks = 60_000 / SoakPlan.TickMs;

    private static readonly Channel[] TankProbes = [Channel.TankTop, Channel.TankMid, Channel.TankBottom];

    private readonly Dictionary<Protection, int> _ticksInDanger = [];
    private readonly Dictionary<Protection, long> _due = [];
    private readonly Dictionary<Protection, long> _lapses = [];
    private double _fanJ;
    private bool _mayCoolingBeBarred;

    /// <summary>The ticks in which the protection had to act.</summary>
    public long Due(Protection protection) => _due.GetValueOrDefault(protection);

    /// <summary>Those in which it did not.</summary>
    public long Lapses(Protection protection) => _lapses.GetValueOrDefault(protection);

    /// <summary>Judges the tick that has just ended.</summary>
    public void Check(Scene scene, double airC, long uptimeMs)
    {
        bool isPumping = plant.FlowLPerMin > 0;
        bool isBlowing = plant.Ledger.FanJ > _fanJ;
        _fanJ = plant.Ledger.FanJ;

        bool isStartingUp = uptimeMs <= StartUpMs;
        bool hasNoTankProbe = TankProbes.All(scene.LostProbes.Contains);
        bool mayFreeze = airC < FrostC + MarginK;
        double collectorC = plant.CollectorOutC;
        double tankC = TankProbes.Max(probe => plant.TemperatureC(probe, airC));
        bool isTankFull = tankC > TankMaxC + MarginK;
        FollowBarsToCooling(isStartingUp, collectorC, tankC);

        Judge(Protection.StartUp, isStartingUp, isPumping || isBlowing, graceTicks: 0);
        Judge(Protection.CollectorStop, collectorC > CollectorStopC + MarginK, isPumping);
        Judge(Protection.TankLimit, tankC > TankLimitC + MarginK && !mayFreeze, isPumping);
        Judge(Protection.FrostDrained, scene.IsDrainback && collectorC < FrostC - MarginK, isPumping);
        Judge(Protection.CollectorProbeLost, scene.LostProbes.Contains(Channel.CollectorOut) && !mayFreeze, isPumping);
        Judge(Protection.TankProbesLost, hasNoTankProbe && !mayFreeze, isPumping || isBlowing);

        bool mayCool = scene.CoolsCollector && collectorC > CollectorCooledC - MarginK;
        Judge(Protection.TankMaximum, isTankFull && !mayCool && !mayFreeze, isPumping);

        bool canDump = !isStartingUp && !hasNoTankProbe && plant.Room?.RoomC < DumpRoomUnderC - MarginK;
        Judge(Protection.HeatDump, canDump && tankC > DumpFromC + MarginK, !isBlowing);

        // These two run the pump in bursts, so they are judged by their result.
        Judge(Protection.CollectorCooling, mayCool && isTankFull && !_mayCoolingBeBarred, collectorC > CollectorStopC);

        bool canLend = !scene.IsDrainback && plant.TemperatureC(Channel.TankBottom, airC) > SpentTankC + MarginK;
        Judge(Protection.Frost, airC < 0 && canLend, collectorC < ColdestCollectorC);
    }

    /// <summary>A reset takes the stop as set, and the stop and the tank's limit both outrank cooling.</summary>
    private void FollowBarsToCooling(bool isStartingUp, double collectorC, double tankC)
    {
        if (isStartingUp || tankC > TankLimitC - MarginK)
        {
            _mayCoolingBeBarred = true;
        }
        else if (collectorC < CollectorCooledC - MarginK && tankC < TankLimitEndsC - MarginK)
        {
            _mayCoolingBeBarred = false;
        }
    }

    private void Judge(Protection protection, bool isInDanger, bool hasLapsed, int graceTicks = GraceTicks)
    {
        _ticksInDanger[protection] = isInDanger ? _ticksInDanger.GetValueOrDefault(protection) + 1 : 0;
        if (_ticksInDanger[protection] > graceTicks)
        {
            _due[protection] = Due(protection) + 1;
            _lapses[protection] = Lapses(protection) + (hasLapsed ? 1 : 0);
        }
    }
}
