using SolarController.Shared.Estimation;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Portable.Tests.Estimation;

public sealed class SystemExpectationTests
{
    [Fact]
    public void MatchesHottelWhillier_ThoughThePumpStands()
    {
        // 2 m² × (0.75 × 0.9 × 800 - 4 × 20) W/m², with FR = (1 - exp(-N)) / N and N = 8 / 276.5.
        Assert.Equal(906.8, HeatW(new Estimator(new RigParameters()), 800, 40), 0.5);
    }

    [Theory]
    [InlineData(0, 40)]
    [InlineData(125, 40)]
    [InlineData(800, 60)]
    public void IsZero_InTheDark_BelowThePumpsPower_AndWithAFullTank(double irradianceWPerM2, double tankC)
    {
        Assert.Equal(0, HeatW(new Estimator(new RigParameters()), irradianceWPerM2, tankC));
    }

    [Fact]
    public void AThermosiphon_GoesOnChargingAFullTank()
    {
        var rig = new RigParameters();
        rig.Loop.Type = LoopType.Thermosiphon;

        Assert.InRange(HeatW(new Estimator(rig), 800, 60), 700, 760);
    }

    [Fact]
    public void AOnceThroughLoop_HasNone_SinceItsWaterComesFromNoTank()
    {
        var rig = new RigParameters();
        rig.Loop.Type = LoopType.OnceThrough;

        Assert.False(Step(new Estimator(rig), 800, 40).Has(Channel.ExpectedSystemHeat));
    }

    [Fact]
    public void AColdCollector_WarmsUpFirst()
    {
        var estimator = new Estimator(new RigParameters());
        HeatW(estimator, 0, 40);

        // 8000 J/m²K over 20 K at about 500 W/m² takes a little over five minutes.
        double[] minutesW = [.. Enumerable.Range(0, 20).Select(_ => HeatW(estimator, 800, 40))];

        Assert.Equal(5, minutesW.Count(heatW => heatW == 0));
        Assert.Equal(906.8, minutesW[^1], 0.5);
    }

    private static double HeatW(Estimator estimator, double irradianceWPerM2, double tankC) =>
        Step(estimator, irradianceWPerM2, tankC)[Channel.ExpectedSystemHeat];

    private static Readings Step(Estimator estimator, double irradianceWPerM2, double tankC)
    {
        var readings = new Readings();
        readings.Set(Channel.Irradiance, irradianceWPerM2);
        readings.Set(Channel.Ambient, 20);
        readings.Set(Channel.TankBottom, tankC);
        readings.Set(Channel.Pump, 0);
        estimator.Step(readings, 60);
        return readings;
    }
}
