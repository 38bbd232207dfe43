using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Rigs.Collectors.Plates;
using SolarController.Rigs.Physics;
using static SolarController.Supervisor.Tests.Published.Figures;

namespace SolarController.Supervisor.Tests.Published;

public sealed class CaracasTests
{
    private const double TargetC = 34.15;

    private static readonly OperatingPoint Duty = new(900, 27.63, 27.63, 0.04, 3);

    /// <summary>CK0 to CK0.5.</summary>
    private static readonly SteadyState[] Designs =
    [
        Solve(1.73, 45, 7, 2.03, 19), Solve(1.74, 58, 9, 2.03, 14), Solve(2.19, 136, 7, 1.37, 11),
        Solve(2.19, 150, 8, 1.37, 10), Solve(2.41, 132, 6, 1.86, 10), Solve(2.41, 134, 7, 1.47, 12),
    ];

    [Theory]
    [InlineData(0, 0.715)]
    [InlineData(20, 0.662)]
    [InlineData(40, 0.602)]
    [InlineData(60, 0.536)]
    public void ValidationCollector_MatchesTheTextbookCurve(double excessK, double efficiency)
    {
        Rig rig = Preset(
            "caracas",
            ("collector.area_m2", 2), ("collector.length_m", 2), ("collector.tilt_deg", 45),
            ("collector.riser_pitch_mm", 100), ("collector.riser_bore_mm", 8),
            ("collector.plate_metal", "copper"), ("collector.emittance", 0.05));

        SteadyState state = rig.Plate().Solve(new OperatingPoint(850, 20, 20 + excessK, 0.04, 1.5));

        Assert.Equal(efficiency, state.HeatW / 1700, 0.005);
    }

    [Fact]
    public void SixDesigns_MeetTheDuty()
    {
        double[] errorsK = [.. Designs.Select(design => design.OutletC - TargetC)];

        Assert.InRange(Rms(errorsK), 0, 0.5);
        Assert.InRange(errorsK.Max(Math.Abs), 0, 0.8);
        Assert.Equal(0.70, Designs[0].HeatW / (900 * 1.73), 0.035);
        Assert.Equal(0.70, Designs[1].HeatW / (900 * 1.74), 0.035);
    }

    [Theory]
    [InlineData(0, 43, 0.99)]
    [InlineData(1, 43, 0.99)]
    [InlineData(2, 34, 0.79)]
    [InlineData(3, 34, 0.79)]
    [InlineData(5, 31, 0.73)]
    public void Groups_AreAsPrinted(int design, double massFlowNumber, double shapeFactor)
    {
        AssertNear(massFlowNumber, Designs[design].Workings.Of("mass_flow_number"), 2);
        Assert.Equal(shapeFactor, Designs[design].Workings.Of("shape_factor"), 0.07);
    }

    /// <summary>The printed figures are for water at the inlet's temperature, so the sun is taken away.</summary>
    [Theory]
    [InlineData(1.73, 45, 7, 2.03, 19, 450, 0.054, 57.9)]
    [InlineData(1.74, 58, 9, 2.03, 14, 450, 0.042, 27.3)]
    [InlineData(2.19, 136, 7, 1.37, 11, 750, 0.092, 72.3)]
    [InlineData(2.19, 150, 8, 1.37, 10, 750, 0.084, 53.3)]
    public void Hydraulics_AreAsPrinted(
        double areaM2, double pitchMm, double boreMm, double lengthM, int risers,
        double re, double speed, double dropPa)
    {
        IReadOnlyList<Quantity> workings = Solve(areaM2, pitchMm, boreMm, lengthM, risers, irradiance: 0).Workings;

        AssertNear(re, workings.Of("reynolds"), 8);
        AssertNear(speed, workings.Of("riser_speed_m_s"), 8);
        AssertNear(dropPa, workings.Of("riser_drop_pa"), 15);
        AssertNear(dropPa * 0.04 / 996, workings.Of("riser_hydraulic_w"), 15);
    }

    [Fact]
    public void Misprints_AreNotReproduced()
    {
        Assert.InRange(Designs[2].HeatW / (900 * 2.19), 0.50, 0.56);
        AssertNear(197, Solve(2.41, 132, 6, 1.86, 10, irradiance: 0).Workings.Of("riser_drop_pa"), 2);
        AssertNear(70, Solve(2.41, 134, 7, 1.47, 12, irradiance: 0).Workings.Of("riser_drop_pa"), 2);
        AssertNear(310, Designs[4].Workings.Of("tube_ratio"), 0.1);
        AssertNear(4.90, PipeFlow.LaminarNusselt(20), 0.2);
    }

    [Fact]
    public void Search_FindsTheSmallestPlateOfEachGeometry()
    {
        var search = new PlateSearch([5, 45, 58, 136], [7, 9], [1.37, 2.03]);

        IReadOnlyList<PlateCandidate> found = Run(search, new PlateDuty(TargetC));

        Assert.Equal(12, found.Count);
        AssertNear(1.73, found[0].AreaM2, 5);

        // Recomputed, CK0.2's 2.19 m² give 6.10 K of the 6.52 K, so it needs 2.34 m², rounded up to a whole riser.
        Assert.InRange(found.First(each => each.PitchMm == 136).AreaM2, 2.34, 2.34 + (0.136 * 1.37));
        Assert.All(found, each =>
        {
            double smallerM2 = each.AreaM2 * (each.Risers - 1) / each.Risers;
            Assert.True(each.State.OutletC >= TargetC);
            Assert.True(Solve(smallerM2, each.PitchMm, each.BoreMm, each.LengthM, each.Risers - 1).OutletC < TargetC);
        });
    }

    [Fact]
    public void Search_ForAnOutletAboveStagnation_FindsNothing() =>
        Assert.Empty(Run(new PlateSearch([58], [9], [2]), new PlateDuty(140)));

    [Fact]
    public void Search_AddsRisers_UntilTheDropIsWithinItsLimit()
    {
        var search = new PlateSearch([58], [7], [2]);
        double limitPa = Assert.Single(Run(search, new PlateDuty(TargetC))).DropPa / 2;

        PlateCandidate plate = Assert.Single(Run(search, new PlateDuty(TargetC, limitPa)));

        SteadyState oneFewer = Solve((plate.Risers - 1) * 0.058 * 2, 58, 7, 2, plate.Risers - 1);
        Assert.InRange(limitPa, plate.DropPa, oneFewer.Workings.Of("riser_drop_pa"));
        Assert.True(plate.State.OutletC > TargetC);
    }

    private static IReadOnlyList<PlateCandidate> Run(PlateSearch search, PlateDuty duty) =>
        search.Run(Preset("caracas"), Duty, duty, CancellationToken.None);

    private static SteadyState Solve(
        double areaM2, double pitchMm, double boreMm, double lengthM, int risers, double irradiance = 900)
    {
        Rig rig = Preset(
            "caracas",
            ("collector.area_m2", areaM2), ("collector.riser_pitch_mm", pitchMm), ("collector.riser_bore_mm", boreMm),
            ("collector.length_m", lengthM), ("collector.risers", risers));
        return rig.Plate().Solve(Duty with { IrradianceWPerM2 = irradiance });
    }
}
