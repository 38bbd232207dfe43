using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Hazards;

/// <summary>
/// A pumped collector that tripped its stop with room in the tank, or any other that boils. One that stagnates over a
/// full tank is working as designed.
/// </summary>
internal sealed class CollectorOverheat(RigParameters rig) : IDetector
{
    /// <summary>Longer than it takes to name a stalled loop, which is the likelier cause.</summary>
    private readonly DailyHazard _hazard = new(75 * 60);

    private readonly double _boilingC = Boiling.OfLoopC(rig);

    public Finding? Finding { get; private set; }

    public void Forget() => _hazard.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        double? outletC = seen[Channel.CollectorOut].NowC;
        bool isTooHot = rig.Loop.HasPump ? seen.LockOut == LockOut.WithRoomInTank : outletC >= _boilingC - 1;
        Finding = _hazard.Follow(now, isTooHot && outletC != null) ? Finding ?? Describe(seen, outletC) : null;
    }

    private Finding Describe(Situation seen, double? outletC) => rig.Loop.HasPump
        ? new(
            FaultCode.Overheat,
            new(
                $"The collector passed its stop of {seen.Limits.CollectorStopC:0} °C with room in the tank, and " +
                $"after more than an hour was still at {outletC:0} °C.",
                $"El colector superó su límite de {seen.Limits.CollectorStopC:0} °C sin estar cargado el tanque, y " +
                $"más de una hora después seguía a {outletC:0} °C."),
            new(
                "The flow is too low for the sun, or it was interrupted. Check for air, a dirty strainer, a low " +
                "pump speed or a power cut, and check control.collector_stop_c.",
                "El caudal es poco para el sol que hay, o se interrumpió. Busque aire, un filtro sucio, una " +
                "velocidad baja de la bomba o un corte de luz, y revise control.collector_stop_c."))
        : new(
            FaultCode.Overheat,
            new(
                $"The collector was at {outletC:0} °C for over an hour; its fluid boils at {_boilingC:0} °C.",
                $"El colector estuvo a {outletC:0} °C más de una hora; su fluido hierve a {_boilingC:0} °C."),
            new(
                "Keep clear of the vent, and cover the collector or use more water. Check the water level and " +
                "loop.pressure_bar.",
                "Aléjese del respiradero, y cubra el colector o use más agua. Revise el nivel de agua y " +
                "loop.pressure_bar."));
}
