using SolarController.Rigs;
using SolarController.Rigs.Plumbing;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Design.Sizing;

/// <summary>
/// A rig with more or less of the same collector, in parallel, and another tank of the same shape and insulation.
/// The flow per square metre stays, and the pipes widen where it would otherwise run faster than it does.
/// </summary>
internal static class ScaledRig
{
    /// <summary>From electricity to head, for a small wet-rotor circulator.</summary>
    private const double UsualPumpEfficiency = 0.2;

    private const double LeastPumpW = 20;

    public static Rig Of(Rig rig, double areaM2, double volumeL)
    {
        RigParameters scaled = rig.Parameters.Copy();
        double areaRatio = areaM2 / scaled.Collector.AreaM2;
        scaled.Collector.AreaM2 = areaM2;
        scaled.Collector.Risers = (int)Math.Max(1, Math.Round(scaled.Collector.Risers * areaRatio));

        double lengthRatio = Math.Cbrt(volumeL / scaled.Tank.VolumeL);
        scaled.Tank.VolumeL = volumeL;
        scaled.Tank.HeightM *= lengthRatio;
        scaled.Tank.LossWPerK *= lengthRatio * lengthRatio;

        LoopParameters loop = scaled.Loop;
        Pipework pipework = rig.Pipework;
        if (loop.Type != LoopType.OnceThrough)
        {
            double boreRatio = Math.Sqrt(Math.Max(1, areaRatio));
            loop.FlowLPerMin *= areaRatio;
            loop.PipeBoreMm *= boreRatio;
            loop.PipeLossWPerMK *= Math.Sqrt(boreRatio);
            pipework = pipework with { ManifoldBoresM = [.. pipework.ManifoldBoresM.Select(bore => bore * boreRatio)] };
        }

        if (loop.HasPump)
        {
            double hydraulicW = pipework.Drop(scaled).HydraulicW;
            loop.PumpW = pipework.PumpEfficiency is double efficiency
                ? hydraulicW / efficiency
                : Math.Max(LeastPumpW, Math.Ceiling(hydraulicW / UsualPumpEfficiency));
        }

        return rig with { Parameters = scaled, Pipework = pipework };
    }
}
