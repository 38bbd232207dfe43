using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Rigs.Collectors.Plates;
using SolarController.Simulation.Design;
using SolarController.Simulation.Design.Points;
using SolarController.Simulation.Design.Sweeps;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Supervisor.Tests.Design;

public sealed class DesignTests
{
    public static TheoryData<string> PresetNames => [.. Presets.Names];

    [Fact]
    public void Point_OfACertifiedCollector_LiesOnItsCurve()
    {
        var point = new DesignPoint(SteadyYear.Text().ToRig(), new PointConditions(1000, AmbientC: 20, InletC: 50));

        double excessK = (0.5 * (50 + point.State.OutletC)) - 20;
        Assert.Equal(0.72 - (6.5 * excessK / 1000) - (0.02 * excessK * excessK / 1000), point.Efficiency, 0.002);
        Assert.Equal(20 + ((Math.Sqrt((6.5 * 6.5) + (4 * 0.02 * 720)) - 6.5) / 0.04), point.StagnationC, 0.01);
        Assert.Null(point.ReductionError);
    }

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void EveryPreset_HasAPointThatAddsUp_AndAWeekThatBalances(string name)
    {
        Rig rig = Presets.Load(name);
        WeatherYear weather = WeatherSource.Load(rig, path: null);

        var point = new DesignPoint(rig, new PointConditions());
        Totals week = Simulator.Run(weather, new() { ToMs = weather.StartMs + (7 * SteadyYear.DayMs) }).Totals;

        Assert.Equal(point.SunlightW, point.State.HeatW + point.State.LossesW.Sum(loss => loss.Value), 0.01);
        Assert.True(point.Curve().First().Efficiency > point.Curve().Last().Efficiency);
        Assert.InRange(week.HeatKwh, 0.01 * week.SunlightKwh, week.SunlightKwh);
        Assert.InRange(week.BalanceErrorKwh / week.HeatKwh, -0.001, 0.001);
    }

    [Fact]
    public void Sweep_TriesEveryCombination_AndRecordsABadValue()
    {
        Sweep sweep = Steady(new("collector.eta0", [0.6, 7.0, 0.8]), new("collector.a1_w_m2_k", [3.0, 6.0]));

        double?[] efficiencies = [.. sweep.Cases.Select(each => each.ValueOf(sweep.Columns[0]))];
        Assert.Equal([false, false, true, true, false, false], efficiencies.Select(each => each == null));
        Assert.True(efficiencies[4] > efficiencies[5] && efficiencies[5] > efficiencies[0]);
        Assert.Contains("collector.eta0: 7 is out of range", sweep.Cases[2].Error);
    }

    [Fact]
    public void Sweep_OfAMisspeltKey_IsRefused() => Assert.Contains(
        "volume_l", Assert.Throws<InputException>(() => Steady(new Variation("tank.volum_l", [1.0, 2.0]))).Message);

    [Fact]
    public void SweepReport_StatesItsConditions_EachReasonOnce_AndNoMoreLinesThanColours()
    {
        object[] slopes = [.. Enumerable.Range(1, 9).Select(step => (object)(double)step)];
        Sweep sweep = Steady(new("collector.eta0", [0.6, 7.0, 0.8]), new("collector.a1_w_m2_k", slopes));

        Report report = new SweepReport(SteadyYear.Text().ToRig(), sweep).ToReport();

        Block[] blocks = [.. report.Sections.SelectMany(section => section.Blocks)];
        Assert.Equal("800 W/m², inlet 40 °C, air 20 °C, wind 3 m/s", report.Subtitle.English);
        Assert.Contains("9 of 27", Assert.Single(report.Verdict.Details).English);
        Assert.Contains("and 8 more", Assert.Single(blocks.OfType<Bullets>().Single().Items).English);
        Assert.Equal([6, 6], blocks.OfType<Chart>().Select(chart => chart.Traces.Count));
    }

    [Fact]
    public void SearchReport_WarnsOfAnOutletAboveBoiling()
    {
        Report report = new SearchReport(Presets.Load("caracas"), new(), new PlateDuty(140), []).ToReport();

        Assert.Contains(report.Verdict.Details, detail => detail.English.Contains("would boil"));
    }

    private static Sweep Steady(params Variation[] variations) =>
        Sweep.Run(SteadyYear.Text(), variations, rig => Outcomes.Of(new DesignPoint(rig, new())), progress: null);
}
