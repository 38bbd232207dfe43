using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>
/// Whether buoyancy can start a thermosiphon whose pipes have cooled to the air. The cold water in the return pipe
/// outweighs a hot tank beside it, and the collector must make up for that:
/// <code>
/// (ρ_air - ρ_collector) h_collector > (ρ_air - ρ_tank) h_inlet
/// </code>
/// ρ is the fluid's density at each temperature, h_collector the collector's rise and h_inlet the height of the
/// tank's inlet above its floor. A shallow collector under a tall, hot tank can stand at 120 °C and not start.
/// </summary>
internal sealed class StartingHead(RigParameters rig)
{
    /// <summary>A level collector still warms the foot of its return pipe, and must not excuse all stalls.</summary>
    private const double LeastRiseM = 0.3;

    private readonly Fluid _fluid = rig.Fluid.CreateFluid();
    private readonly double _inletM = rig.Tank.InletHeight * rig.Tank.HeightM;

    private readonly double _collectorM =
        Math.Max(LeastRiseM, rig.Collector.LengthM * Math.Sin(double.DegreesToRadians(rig.Collector.TiltDeg)));

    /// <summary>False also where the probes cannot tell.</summary>
    public bool IsLacking(Situation seen)
    {
        if ((seen.AmbientC ?? seen.InletC) is not { } pipesC || seen.OutletC is not { } outletC || seen.TankProbes == 0)
        {
            return false;
        }

        double pipesKgPerM3 = _fluid.DensityKgPerM3(pipesC);
        double liftKgPerM2 = (pipesKgPerM3 - _fluid.DensityKgPerM3(outletC)) * _collectorM;
        double holdKgPerM2 = (pipesKgPerM3 - _fluid.DensityKgPerM3(seen.TankMeanC)) * _inletM;
        return liftKgPerM2 <= holdKgPerM2;
    }
}
