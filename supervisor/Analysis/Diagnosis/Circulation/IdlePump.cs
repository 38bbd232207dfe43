using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>The pump stays off under a hot collector, with room in the tank and no reason given.</summary>
internal sealed class IdlePump(RigParameters rig) : IDetector
{
    /// <summary>Beyond the start in the rig file, which a log's controller may not share.</summary>
    private const double PastStartK = 19;

    private const double MarginK = 5;

    private readonly Evidence _evidence = new(30 * 60);
    private readonly LostHeat _lost = new();

    public Finding? Finding { get; private set; }

    public void Forget() => _evidence.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        if (!rig.Loop.HasPump || seen.PumpPct == null)
        {
            return;
        }

        bool isFlowing = seen.FlowLPerMin > Situation.LeastFlowShare * rig.Loop.FlowLPerMin;
        if (seen.PumpPct > 0 || now.PumpStarts > 0 || isFlowing)
        {
            // The daily seconds against seizing do not show that charging is back.
            _evidence.Against(now);
            ForgetUnlessProven();
        }
        else if (ShouldRun(now))
        {
            _evidence.For(now);
        }
        else if (seen.OutletC < seen.TankLowestC)
        {
            ForgetUnlessProven();
        }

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

    private void ForgetUnlessProven()
    {
        if (!_evidence.IsProven)
        {
            _evidence.Forget();
        }
    }

    private bool ShouldRun(Observation now)
    {
        Situation seen = now.Seen;
        double startK = rig.Loop.Type == LoopType.Assisted ? rig.Control.AssistDeltaK : rig.Control.OnDeltaK;
        return now.PumpReason is Reason.Unstated or Reason.CollectorCool
            && seen is { HasRoomInTank: true, LockOut: LockOut.None }
            && seen.OutletC > seen.TankLowestC + startK + PastStartK
            && seen.OutletC > seen.TankHottestC + MarginK
            && seen.OutletC > rig.Control.CollectorMinC + MarginK;
    }

    private Finding Describe(Situation seen) => new(
        FaultCode.NoFlow,
        new(
            $"The pump stayed off for {_evidence.NeededMinutes:0} minutes with the collector at {seen.OutletC:0} °C " +
            $"and the tank at {seen.TankHottestC:0} °C, below its maximum of {seen.Limits.TankMaxC:0} °C.",
            $"La bomba siguió parada {_evidence.NeededMinutes:0} minutos con el colector a {seen.OutletC:0} °C y el " +
            $"tanque a {seen.TankHottestC:0} °C, por debajo de su máximo de {seen.Limits.TankMaxC:0} °C."),
        new(
            "Check that the controller is in automatic mode, and that its start difference and tank maximum are " +
            "those of the rig file (control.on_delta_k, control.tank_max_c).",
            "Compruebe que el controlador está en modo automático y que su diferencia de arranque y su máximo del " +
            "tanque son los de la instalación (control.on_delta_k, control.tank_max_c)."))
    {
        Explains = Consequences.OfNoFlow,
    };
}
