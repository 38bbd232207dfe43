using SolarController.Rigs;
using SolarController.Rigs.Plumbing;
using SolarController.Simulation.Design.Sizing;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;
using static SolarController.Supervisor.Tests.Published.Figures;

namespace SolarController.Supervisor.Tests.Design;

public sealed class SizingTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2000.0)]
    public void Sizing_FindsTheLeastAreaThatReachesTheGoal_HoweverMuchRoomThereIs(double? mostAreaM2)
    {
        SizingResult sizing = Size(new SizingGoal(0.6, mostAreaM2));

        double areaM2 = Sizer.AreaOf(sizing.Chosen.Rig);
        SimulationResult smaller = sizing.Trials.Last(trial => Sizer.AreaOf(trial.Rig) < areaM2);
        Assert.True(sizing.IsReached);
        Assert.InRange(Sizer.AreaOf(smaller.Rig), 0.9 * areaM2, areaM2);
        Assert.True(smaller.Totals.SolarFraction < 0.6);
    }

    [Fact]
    public void Sizing_SaysWhenThereIsTooLittleRoom()
    {
        SizingResult sizing = Size(new SizingGoal(0.9, MostAreaM2: 0.5, TiltDeg: 20));

        Assert.False(sizing.IsReached);
        Assert.Equal((0.5, 20), (Sizer.AreaOf(sizing.Chosen.Rig), sizing.Chosen.Rig.Parameters.Collector.TiltDeg));
        Assert.Contains("cannot be reached", new SizingReport(sizing).ToReport().Verdict.Headline.English);
    }

    /// <summary>Lima has manifolds, fittings, a lift and a pump of known efficiency.</summary>
    [Fact]
    public void RigScaledToItsOwnSize_KeepsItsPump()
    {
        Rig lima = Preset("lima");

        Rig scaled = ScaledRig.Of(lima, 264, 6496);

        Assert.Equal(lima.Parameters.Loop.PumpW, scaled.Parameters.Loop.PumpW, 1e-6);
    }

    [Fact]
    public void LargerField_KeepsTheSpeedInItsManifolds_AndItsLift()
    {
        Rig lima = Preset("lima");

        Rig scaled = ScaledRig.Of(lima, 4 * 264, 6496);

        LoopDrop drop = scaled.Pipework.Drop(scaled.Parameters);
        Assert.Equal(0.082, scaled.Pipework.ManifoldBoresM[0], 1e-9);
        Assert.InRange(drop.HeadM, 5, lima.Workings("pump").Of("head_m"));
    }

    private static SizingResult Size(SizingGoal goal)
    {
        return new Sizer(WeatherAt, new SimulationOptions(SimulationOptions.QuickStepS), goal).Run();

        static WeatherYear WeatherAt(double? tiltDeg) =>
            new SteadyYear(700, 15).For(SteadyYear.Text(("collector.tilt_deg", tiltDeg ?? 30)).ToRig());
    }
}
