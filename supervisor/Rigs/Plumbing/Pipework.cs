using SolarController.Rigs.Physics;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Plumbing;

/// <summary>
/// The loop as its pump sees it. The mains feed equal banks; in each, a supply and a return manifold serve rows that
/// share the flow evenly. Parallel paths do not add up: the head is that of the path through the farthest row.
/// </summary>
public sealed record Pipework
{
    /// <summary>A manifold's tee, as a length of its own pipe in bores.</summary>
    private const double TeeBores = 60;

    private const double WorkingC = 40;

    /// <summary>The share of the relief pressure that a closed loop may reach.</summary>
    private const double UsableShareOfRelief = 0.9;

    public double FittingsLengthM { get; init; }

    public double RoughnessM { get; init; }

    /// <summary>The rise to an open outlet, which the return does not give back.</summary>
    public double LiftM { get; init; }

    public int Banks { get; init; } = 1;

    /// <summary>One for each row of a bank, from the mains outward. Empty without manifolds.</summary>
    public IReadOnlyList<double> ManifoldBoresM { get; init; } = [];

    public double RowSpacingM { get; init; }

    public double ReliefBar { get; init; } = 6;

    public int PanelsInSeries { get; init; } = 1;

    /// <summary>Hydraulic over electric power. Null where the file leaves the pump's power to pump_w.</summary>
    public double? PumpEfficiency { get; init; }

    internal double HighestBar => UsableShareOfRelief * ReliefBar;

    /// <summary>Sums what a metre of each bore has, such as a volume or a heat loss, over all manifolds.</summary>
    internal double OverManifolds(Func<double, double> perMetre) =>
        2 * Banks * RowSpacingM * ManifoldBoresM.Sum(perMetre);

    /// <summary>At the loop's full flow and 40 °C.</summary>
    public LoopDrop Drop(RigParameters rig)
    {
        Fluid fluid = rig.Fluid.CreateFluid();
        LoopParameters loop = rig.Loop;
        CollectorParameters collector = rig.Collector;
        double mainsM = loop.SupplyLengthM + loop.ReturnLengthM + FittingsLengthM;
        int rows = ManifoldBoresM.Count;
        double manifoldPa = ManifoldBoresM
            .Select((boreM, row) =>
                DropPa((rows - row) / (double)(rows * Banks), boreM, RowSpacingM + (TeeBores * boreM)))
            .Sum();
        return new LoopDrop(
            DropPa(1, loop.PipeBoreMm / 1000, mainsM),
            2 * manifoldPa,
            DropPa(1.0 / collector.Risers, collector.RiserBoreMm / 1000, collector.LengthM * PanelsInSeries),
            LiftM,
            fluid.DensityKgPerM3(WorkingC) * Gravity.MPerS2,
            loop.FlowLPerMin / Fluid.LPerMinPerM3PerS);

        double DropPa(double share, double boreM, double lengthM)
        {
            double flowKgPerS = share * fluid.MassFlowKgPerS(loop.FlowLPerMin, WorkingC);
            return new PipeFlow(fluid, WorkingC, flowKgPerS, boreM, lengthM).PressureDropPa(RoughnessM);
        }
    }

    /// <summary>
    /// The liquid swells from 4 °C to the tank's maximum; a direct loop includes the tank. A closed vessel also takes
    /// what stagnation boils out of the risers, and its gas may be squeezed only to 90 % of the relief pressure.
    /// </summary>
    internal (double LiquidL, double SwellL, double VesselL) Expansion(RigParameters rig, bool hasTank)
    {
        const double ColdC = 4;

        Fluid fluid = rig.Fluid.CreateFluid();
        LoopParameters loop = rig.Loop;
        CollectorParameters collector = rig.Collector;
        double risersL =
            LitresPerM(collector.RiserBoreMm / 1000) * collector.LengthM * collector.Risers * PanelsInSeries;
        double mainsL = LitresPerM(loop.PipeBoreMm / 1000) * (loop.SupplyLengthM + loop.ReturnLengthM);
        double tankL = hasTank && loop.ExchangerEffectiveness >= 1 ? rig.Tank.VolumeL : 0;
        double liquidL = risersL + mainsL + OverManifolds(LitresPerM) + tankL;
        double swellL = liquidL * ((fluid.DensityKgPerM3(ColdC) / fluid.DensityKgPerM3(rig.Control.TankMaxC)) - 1);
        if (loop.PressureBar <= 0)
        {
            return (liquidL, swellL, swellL);
        }

        double airBar = new Air(WorkingC, rig.Site.AltitudeM).PressurePa / 1e5;
        return (liquidL, swellL, (swellL + risersL) * (HighestBar + airBar) / (HighestBar - loop.PressureBar));
    }

    private static double LitresPerM(double boreM) => 1000 * Math.PI * boreM * boreM / 4;
}

public sealed record LoopDrop(
    double MainsPa,
    double ManifoldsPa,
    double RisersPa,
    double LiftM,
    double PaPerM,
    double FlowM3PerS)
{
    public double FrictionM => (MainsPa + ManifoldsPa + RisersPa) / PaPerM;

    public double HeadM => FrictionM + LiftM;

    public double HydraulicW => HeadM * PaPerM * FlowM3PerS;
}
