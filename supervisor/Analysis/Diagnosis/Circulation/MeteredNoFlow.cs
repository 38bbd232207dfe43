using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>The pump is on and the meter shows nothing. The tank then tells which of the two has failed.</summary>
internal sealed class MeteredNoFlow(RigParameters rig) : IDetector
{
    private const double ChargedK = 2;

    private readonly Evidence _evidence = new(5 * 60, leastObservations: 2);
    private readonly StagnationLine _line = new(rig);
    private readonly TankRise _rise = new();
    private readonly LostHeat _lost = new();
    private bool _isMeterSeized;

    public Finding? Finding { get; private set; }

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        if (seen.FlowLPerMin is not { } flow || seen.PumpPct is not { } pumpPct)
        {
            return;
        }

        double dueLPerMin = rig.Loop.FlowLPerMin * pumpPct / 100;
        if (pumpPct > 0 && flow < Situation.LeastFlowShare * dueLPerMin)
        {
            _evidence.For(now);
        }
        else if (pumpPct > 0 || (!_evidence.IsProven && flow > Situation.LeastFlowShare * rig.Loop.FlowLPerMin))
        {
            _evidence.Against(now);
        }

        if (_evidence.IsEmpty)
        {
            (Finding, _isMeterSeized) = (null, false);
            _lost.Forget();
            _rise.Restart();
            return;
        }

        _lost.AddUncollected(now);
        if (_evidence.IsProven && !_isMeterSeized)
        {
            double chargedK = ChargedWithoutStagnating(now);
            _isMeterSeized = chargedK >= ChargedK;
            Finding = _isMeterSeized ? SeizedMeter(chargedK) : _lost.Onto(Finding ?? DeadPump(flow, dueLPerMin));
        }
    }

    private static Finding SeizedMeter(double chargedK) => new(
        FaultCode.NoFlow,
        new(
            $"The meter shows no flow with the pump on, yet the collector warmed the tank by {chargedK:0.0} K.",
            $"El caudalímetro no marca caudal con la bomba en marcha, pero el colector calentó el tanque " +
            $"{chargedK:0.0} K."),
        new(
            "The fluid moves, so the flow meter has failed: heat is collected but not counted. Clean its rotor, " +
            "and check its cable.",
            "El fluido circula, así que falló el caudalímetro: se capta calor, pero no se cuenta. Limpie su rotor y " +
            "revise su cable."))
    {
        Explains = FaultCodes.Bit(FaultCode.LowYield),
    };

    private double ChargedWithoutStagnating(Observation now)
    {
        Situation seen = now.Seen;
        bool isCarrying = seen.OutletC < _line.Follow(now) && seen.OutletC > seen.TankLowestC && seen.PumpPct > 0;
        if (!isCarrying)
        {
            _rise.Restart();
        }

        return _rise.Follow(now);
    }

    private Finding DeadPump(double flow, double dueLPerMin) => new(
        FaultCode.NoFlow,
        new(
            $"The pump was on for {_evidence.NeededMinutes:0} minutes, and the meter showed {flow:0.0} L/min where " +
            $"{dueLPerMin:0.0} are due.",
            $"La bomba estuvo encendida {_evidence.NeededMinutes:0} minutos y el caudalímetro marcó {flow:0.0} L/min " +
            $"en vez de {dueLPerMin:0.0}."),
        new(
            "Check that the pump has power and turns, that the valves are open, and that the loop has pressure and " +
            "no air. If the return pipe is hot, suspect the meter. Beware of steam at the collector.",
            "Compruebe que la bomba tiene corriente y gira, que las válvulas están abiertas y que el circuito tiene " +
            "presión y no tiene aire. Si el retorno está caliente, sospeche del caudalímetro. Cuidado con el vapor."))
    {
        Explains = Consequences.OfNoFlow,
    };
}
