using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>The pump sends the tank's heat to a dark collector, and neither frost nor recooling calls for it.</summary>
internal sealed class NightPumping(RigParameters rig) : IDetector
{
    private const double AfterDuskS = 3600;
    private const double MarginK = 1;

    private readonly NightWatch _watch = new(60 * 60);
    private readonly LostHeat _lost = new();

    public Finding? Finding { get; private set; }

    public void Forget() => _watch.Forget();

    public void Observe(Observation now)
    {
        bool? isSeen = now.Seen.DarkS < AfterDuskS || !rig.Loop.HasPump ? null : RunsInVain(now);
        _watch.Follow(now, isSeen);
        if (_watch.IsEmpty)
        {
            _lost.Forget();
        }
        else if (isSeen == true)
        {
            _lost.Add(now, now.Readings.IsMeasured(Channel.Heat) ? -now.Readings[Channel.Heat] : null);
        }

        Finding = _watch.IsProven ? _lost.Onto(Finding ?? Describe(now.Seen)) : null;
    }

    private bool? RunsInVain(Observation now)
    {
        Situation seen = now.Seen;
        if (seen.PumpPct is not > 0)
        {
            return seen.PumpPct == null ? null : false;
        }

        // A collector that reads warmer than its feed means a controller that obeys its probes, right or wrong.
        bool isCooling = seen[Channel.CollectorOut].NowC < (seen.TankLowestC ?? seen.InletC) + MarginK;
        return isCooling && seen.FlowLPerMin is not <= 0 && !HasReason(now) ? true : null;
    }

    private bool HasReason(Observation now)
    {
        Situation seen = now.Seen;
        double recooledC = rig.Control.Recooling == Recooling.Holiday ? rig.Control.HolidayC : seen.Limits.TankMaxC;
        return now.PumpReason == Reason.Unstated
            ? seen.MayRunForFrost || seen.TankHottestC >= recooledC - MarginK
            : now.PumpReason is not (Reason.CollectorWarm or Reason.MinimumRun);
    }

    private Finding Describe(Situation seen) => new(
        FaultCode.NightCirculation,
        new(
            $"The pump ran for {_watch.NeededMinutes:0} minutes of one night, with the collector at " +
            $"{seen[Channel.CollectorOut].NowC:0.0} °C and no call for frost protection or recooling.",
            $"La bomba funcionó {_watch.NeededMinutes:0} minutos en una noche, con el colector a " +
            $"{seen[Channel.CollectorOut].NowC:0.0} °C y sin necesidad de antihielo ni de enfriar el tanque."),
        new(
            "Check that the controller is in automatic mode, and check its timer and its relay. If the tank is " +
            "cooled on purpose, set control.recooling.",
            "Compruebe que el controlador está en modo automático, y revise su temporizador y su relé. Si el tanque " +
            "se enfría a propósito, ajuste control.recooling."))
    {
        Explains = Consequences.OfNightCirculation,
    };
}
