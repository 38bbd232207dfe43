using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Collectors.Plates;

/// <summary>Derives every coefficient of the shared model from a <see cref="FlatPlate"/>.</summary>
internal static class PlateCoefficients
{
    private const double WorkingC = 40;

    /// <summary>Slower than this, the mean of inlet and outlet no longer stands for the fluid's temperature.</summary>
    private const double LeastTestKgPerSM2 = 0.01;

    public static Reduction Into(RigParameters rig, FlatPlate plate, double metalJPerM3K)
    {
        CollectorParameters collector = rig.Collector;
        double loopKgPerS = plate.Fluid.MassFlowKgPerS(rig.Loop.FlowLPerMin, WorkingC);
        double flowKgPerS = Math.Max(loopKgPerS, LeastTestKgPerSM2 * plate.AreaM2);
        var reduction = Reduction.Into(collector, plate, flowKgPerS);
        FitWind(collector, plate, flowKgPerS);
        collector.A5JPerM2K = Math.Clamp(HeatCapacityJPerM2K(plate, metalJPerM3K), 500, 500_000);
        collector.Kd = plate.Glazing.DiffuseModifier;
        collector.B0 = Math.Min(1, (1 / collector.Kd) - 1);
        return reduction;
    }

    /// <summary>Solves -dq/du = a6 G + a3 ΔT between winds of 1 and 5 m/s, for a cool inlet and a hot one.</summary>
    private static void FitWind(CollectorParameters collector, FlatPlate plate, double flowKgPerS)
    {
        const double IrradianceWPerM2 = 800;
        const double AmbientC = 20;

        (double coolK, double coolFall) = Fall(AmbientC);
        (double hotK, double hotFall) = Fall(AmbientC + 50);
        collector.A3JPerM3K = Math.Clamp((hotFall - coolFall) / (hotK - coolK), 0, 15);
        collector.A6SPerM = Math.Clamp((coolFall - (collector.A3JPerM3K * coolK)) / IrradianceWPerM2, 0, 0.15);

        (double ExcessK, double FallJPerM3) Fall(double inletC)
        {
            var point = new OperatingPoint(IrradianceWPerM2, AmbientC, inletC, flowKgPerS);
            SteadyState calm = plate.Solve(point with { WindMPerS = 1 });
            SteadyState windy = plate.Solve(point with { WindMPerS = 5 });
            double meanC = (0.5 * inletC) + (0.25 * (calm.OutletC + windy.OutletC));
            return (meanC - AmbientC, (calm.HeatW - windy.HeatW) / (4 * plate.AreaM2));
        }
    }

    /// <summary>
    /// Plate, risers and liquid count in full, and the glass by the share of their swing that it follows.
    /// </summary>
    private static double HeatCapacityJPerM2K(FlatPlate plate, double metalJPerM3K)
    {
        const double GlassJPerM3K = 2.1e6;
        const double GlassShare = 0.2;

        FinnedRiser riser = plate.Riser;
        Fluid fluid = plate.Fluid;
        double liquidM = Math.PI / 4 * riser.BoreM * riser.BoreM / riser.PitchM;
        double wallsM = (Math.PI / 4 * riser.OuterM * riser.OuterM / riser.PitchM) - liquidM;
        return ((riser.PlateM + wallsM) * metalJPerM3K)
            + (liquidM * fluid.DensityKgPerM3(WorkingC) * fluid.HeatCapacityJPerKgK(WorkingC))
            + (GlassShare * plate.Glazing.Covers * plate.Glazing.ThicknessM * GlassJPerM3K);
    }
}
