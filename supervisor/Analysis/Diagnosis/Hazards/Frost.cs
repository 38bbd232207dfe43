using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Hazards;

/// <summary>The fluid is at its freezing point, or the air is too cold for runs of the pump to be relied on.</summary>
internal sealed class Frost(RigParameters rig) : IDetector
{
    private const double ProbeErrorK = 0.5;

    /// <summary>In air this far below the freezing point, a pipe at rest freezes within hours.</summary>
    private const double HardFrostK = 8;

    private readonly double _freezingC = rig.Fluid.CreateFluid().FreezingPointC;
    private readonly DailyHazard _hazard = new(15 * 60);

    public Finding? Finding { get; private set; }

    public void Observe(Observation now)
    {
        Channel? cold = rig.Control.IsDrainback ? null : ColdProbe(now.Seen);
        if (!_hazard.Follow(now, cold != null))
        {
            Finding = null;
        }
        else if (cold is { } probe)
        {
            Finding ??= Describe(probe, now.Seen[probe].NowC);
        }
    }

    private Channel? ColdProbe(Situation seen)
    {
        if (seen[Channel.CollectorOut].NowC <= _freezingC + ProbeErrorK)
        {
            return Channel.CollectorOut;
        }

        if (seen[Channel.CollectorIn].NowC <= _freezingC + ProbeErrorK)
        {
            return Channel.CollectorIn;
        }

        return seen.AmbientC <= _freezingC - HardFrostK ? Channel.Ambient : null;
    }

    private Finding Describe(Channel probe, double? coldC) => new(
        FaultCode.Frost,
        new(
            $"{Glossary.Name(probe)} fell to {coldC:0.0} °C, and the loop's fluid freezes at {_freezingC:0} °C.",
            $"{Glossary.Name(probe)} bajó a {coldC:0.0} °C, y el fluido del circuito se congela a {_freezingC:0} °C."),
        new(
            "Ice can burst the collector and its pipes. Drain the loop or fill it with enough antifreeze, and look " +
            "for leaks after the thaw. If it already holds antifreeze, say so in the rig file's [fluid].",
            "El hielo puede reventar el colector y sus tuberías. Vacíe el circuito o llénelo con suficiente " +
            "anticongelante, y busque fugas tras el deshielo. Si ya lo tiene, indíquelo en [fluid]."))
    {
        // Such cold swells a thermosiphon's back flow, which is then all that keeps it from freezing.
        Explains = FaultCodes.Bit(FaultCode.NightCirculation),
    };
}
