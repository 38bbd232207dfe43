using SolarController.Rigs.Binding;
using SolarController.Rigs.Collectors.Angles;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Collectors;

/// <summary>A design whose optics need both angles.</summary>
internal interface IShapedDesign : ICollectorDesign
{
    AngleTable Angles { get; }

    double CapacityJPerK { get; }

    /// <summary>The full optics: watts absorbed for each W/m² of beam on the collector's plane.</summary>
    double AbsorbedM2(Incidence incidence);
}

/// <summary>What troughs, domes and evacuated tubes share in reading their keys and reducing their design.</summary>
internal static class ShapedCollector
{
    /// <summary>At less flow the mean of inlet and outlet no longer stands for the fluid's temperature.</summary>
    private const double LeastTestFlowKgPerSM2 = 0.02;

    private static readonly string[] DerivedKeys =
    [
        "eta0", "a1_w_m2_k", "a2_w_m2_k2", "a5_j_m2_k", "b0", "kd", "transverse_modifier", "longitudinal_modifier",
        "length_m", "risers", "riser_bore_mm",
    ];

    public static void WithdrawDerived(KeyReader keys)
    {
        foreach (string key in DerivedKeys)
        {
            keys.Withdraw($"collector.{key}");
        }
    }

    public static TubeAxis Axis(this KeyReader keys, string key, TubeAxis usual) =>
        (TubeAxis)keys.Choice(key, (int)usual, "up-slope|east-west");

    /// <summary>
    /// The loop's hydraulics know only risers that run up the slope. A passage that coils or lies level becomes the
    /// riser with the same climb and the same laminar friction, which goes as length over bore to the fourth.
    /// </summary>
    public static void SetPassages(RigParameters rig, int count, double lengthM, double boreM, double climbM)
    {
        CollectorParameters collector = rig.Collector;
        collector.Risers = count;
        collector.LengthM = Math.Clamp(climbM, 0.1, 200);
        collector.RiserBoreMm = Math.Clamp(1000 * boreM * Math.Pow(collector.LengthM / lengthM, 0.25), 1, 200);
    }

    public static Reduction Reduce(KeyReader keys, RigParameters rig, IShapedDesign design, TubeAxis axis)
    {
        CollectorParameters collector = rig.Collector;
        double flowKgPerS = rig.Fluid.CreateFluid().MassFlowKgPerS(rig.Loop.FlowLPerMin, 40);
        flowKgPerS = Math.Max(flowKgPerS, LeastTestFlowKgPerSM2 * collector.AreaM2);
        var reduction = Reduction.Into(collector, design, flowKgPerS);
        design.Angles.Into(collector, axis);
        collector.A5JPerM2K = Math.Clamp(design.CapacityJPerK / collector.AreaM2, 500, 500_000);

        keys.Demand(
            collector is { Eta0: >= 0.01 and <= 1, A1WPerM2K: >= 0 and <= 60, A2WPerM2K2: <= 0.5, Kd: <= 2 },
            "collector.area_m2",
            $"and the dimensions give no working collector (η0 = {KeyReader.Format(Math.Round(collector.Eta0, 3))}, "
            + $"a1 = {KeyReader.Format(Math.Round(collector.A1WPerM2K, 1))})",
            "check the area, the units of the dimensions, and the optical values");
        return reduction;
    }
}
