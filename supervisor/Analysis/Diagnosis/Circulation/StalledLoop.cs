using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>The loop should flow, yet the collector stagnates and the tank does not warm.</summary>
internal sealed class StalledLoop(RigParameters rig) : IDetector
{
    private const double WarmingK = 0.6;
    private const double RecoveredK = 1.5;

    private readonly Evidence _evidence = new(PatienceS(rig));
    private readonly StagnationLine _line = new(rig);
    private readonly StartingHead _head = new(rig);
    private readonly TankRise _rise = new();
    private readonly LostHeat _lost = new();
    private bool _wasStagnating;

    public Finding? Finding { get; private set; }

    public void Forget() => _evidence.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        double? lineC = _line.Follow(now);

        // Once the stop has tripped, a healthy collector stagnates too: what counts is how it stood before.
        bool isStagnating = seen.LockOut == LockOut.None
            ? seen.OutletC >= lineC && ShouldFlow(seen)
            : seen.LockOut == LockOut.WithRoomInTank && _wasStagnating;
        bool isWarm = seen.OutletC > (seen.TankLowestC ?? seen.InletC);

        // A heater can warm the tank under a collector that still stagnates, and that mends nothing.
        if (!isWarm || (isStagnating && _evidence.IsProven))
        {
            _rise.Restart();
        }

        _wasStagnating = isStagnating;
        Weigh(now, isStagnating, isWarm, _rise.Follow(now));
        if (_evidence.IsEmpty)
        {
            _lost.Forget();
        }
        else
        {
            _lost.AddUncollected(now);
        }

        Finding = _evidence.IsProven ? _lost.Onto(Finding ?? Describe(seen)) : null;
    }

    /// <summary>
    /// What 300 W/m² take to warm the tank by 1.5 K. Under a hot tank, cold pipes hold a sound thermosiphon back for
    /// longer than that.
    /// </summary>
    private static double PatienceS(RigParameters rig)
    {
        double warmingS = 1.5 * 4180 * rig.Tank.VolumeL / (300 * rig.Collector.AreaM2);
        return Math.Clamp(warmingS, rig.Loop.Type == LoopType.Thermosiphon ? 2 * 3600 : 40 * 60, 4 * 3600);
    }

    private bool ShouldFlow(Situation seen) => rig.Loop.Type switch
    {
        LoopType.Forced => seen.PumpPct is { } pumpPct ? pumpPct > 0 : seen.HasRoomInTank,
        LoopType.Thermosiphon => !_head.IsLacking(seen),
        _ => true,
    };

    private void Weigh(Observation now, bool isStagnating, bool isWarm, double riseK)
    {
        Situation seen = now.Seen;
        double leastLPerMin =
            rig.Loop.Type == LoopType.Thermosiphon ? 0 : Situation.LeastFlowShare * rig.Loop.FlowLPerMin;
        bool isProven = _evidence.IsProven;
        if (seen.FlowLPerMin > leastLPerMin || riseK >= (isProven ? RecoveredK : WarmingK))
        {
            _evidence.Forget();
            _rise.Restart();
        }
        else if (isStagnating && !(now.Readings.ValueOr(Channel.Fan, 0) > 0))
        {
            _evidence.For(now);
        }
        else if (isProven ? seen.TankProbes == 0 && isWarm && CarriesStrongSun(seen) : !isWarm)
        {
            _evidence.Against(now);
        }
    }

    private bool CarriesStrongSun(Situation seen) =>
        ShouldFlow(seen) && seen.OutletC is { } outletC && seen.WouldGainAt(outletC + 30);

    private Finding Describe(Situation seen)
    {
        double? feedC = seen.TankLowestC ?? seen.InletC;
        return new Finding(
            FaultCode.NoFlow,
            new(
                $"For {_evidence.NeededMinutes:0} minutes the collector stood far above the water that feeds it, " +
                $"{seen[Channel.CollectorOut].LastC:0} against {feedC:0} °C, with no sign of heat leaving it.",
                $"Durante {_evidence.NeededMinutes:0} minutos el colector estuvo muy por encima del agua que lo " +
                $"alimenta, {seen[Channel.CollectorOut].LastC:0} frente a {feedC:0} °C, sin señal de ceder calor."),
            rig.Loop.HasPump
                ? new(
                    "Check that the pump has power and turns, that the valves are open, and that the loop has " +
                    "pressure and no air. Beware of steam at the collector.",
                    "Compruebe que la bomba tiene corriente y gira, que las válvulas están abiertas y que el " +
                    "circuito tiene presión y no tiene aire. Cuidado con el vapor en el colector.")
                : new(
                    "Look for a closed valve, a low water level, scale, or air caught at a high point of the pipes. " +
                    "Let the collector cool before opening anything.",
                    "Busque una válvula cerrada, un nivel de agua bajo, sarro o aire atrapado en un punto alto de la " +
                    "tubería. Deje enfriar el colector antes de abrir nada."))
        {
            Explains = Consequences.OfNoFlow,
        };
    }
}
