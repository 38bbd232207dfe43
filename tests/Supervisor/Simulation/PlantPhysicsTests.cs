using SolarController.Rigs;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using static SolarController.Supervisor.Tests.Simulation.PlantRigs;

namespace SolarController.Supervisor.Tests.Simulation;

/// <summary>Each part against a closed form, with properties of water from the steam tables.</summary>
public sealed class PlantPhysicsTests
{
    private static readonly WeatherState Night = new(0, 0, 20, 3);

    [Theory]
    [InlineData(10)]
    [InlineData(3600)]
    public void Tank_CoolsExponentially(int stepS)
    {
        Rig rig = Domestic(LoopType.Forced) with { Load = new Load { DailyDrawKg = 0 } };
        var plant = new ThermalPlant(rig, StartMs, new PlantOptions { StartC = 60 });
        for (int timeS = 0; timeS < DayS; timeS += stepS)
        {
            plant.Step(Night, 0, 0, stepS);
        }

        Assert.Equal(20 + (40 * Math.Exp(-2.0 * DayS / (0.3 * 992.2 * 4179))), plant.TankMeanC, 0.1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Pipe_DelaysAFrontByItsContent(int direction)
    {
        var pipe = new Pipe(capacityJPerK: 1000, lossWPerK: 0, startC: 20, new EnergyLedger());

        double[] leavingC = [.. Enumerable.Range(0, 120).Select(_ => pipe.Push(direction * 10, 60))];

        Assert.Equal(20, leavingC[90], 1e-9);
        Assert.Equal(60, leavingC[110], 1e-9);
        Assert.Equal(100, leavingC.Sum(c => (60 - c) / 40), 1e-6);
    }

    /// <summary>Fluid at 60 °C crosses in 10 s, so the pipe loses nearly 5 W/K times 40 K.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    [InlineData(200)]
    public void Pipe_InBriskFlow_LosesTheSameAtAnyStep(double stepS)
    {
        var ledger = new EnergyLedger();
        var pipe = new Pipe(capacityJPerK: 10_000, lossWPerK: 5, startC: 60, ledger);

        for (double timeS = 0; timeS < 1000; timeS += stepS)
        {
            pipe.Push(1000 * stepS, enteringC: 60);
            pipe.Cool(ambientC: 20, stepS);
        }

        Assert.Equal(199.5, ledger.PipeLossJ / 1000, 1.0);
    }

    [Fact]
    public void Pipe_LosesHeatExponentiallyAlongItsLength()
    {
        var pipe = new Pipe(capacityJPerK: 10_000, lossWPerK: 5, startC: 20, new EnergyLedger());
        var leavingC = new List<double>();
        for (int step = 0; step < 400; step++)
        {
            leavingC.Add(pipe.Push(50 * 5, 60));
            pipe.Cool(20, 5);
        }

        Assert.Equal(20 + (40 * Math.Exp(-5.0 / 50)), leavingC.Skip(200).Average(), 0.05);
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(70, 0)]
    [InlineData(70, 6)]
    public void Collector_SettlesOnItsEfficiencyLine(double inletC, double windMPerS)
    {
        var collector = new CollectorParameters { AreaM2 = 4, A2WPerM2K2 = 0.015, A3JPerM3K = 0.2 };
        var absorber = new Absorber(collector, 20, new EnergyLedger());
        for (int step = 0; step < 100; step++)
        {
            absorber.Step(750, new WeatherState(1000, 0, 20, windMPerS), 330, inletC, 60);
        }

        double excessK = ((inletC + absorber.TopC) / 2) - 20;
        double line = 0.75 - ((4 + (0.2 * (windMPerS - 3)) + (0.015 * excessK)) * excessK / 1000);
        Assert.Equal(line, 330 * (absorber.TopC - inletC) / 4000, 0.001);
    }

    [Theory]
    [InlineData(0.01, 25.6)] // Re 635: Hagen-Poiseuille, 128 μ L Q / (π D⁴).
    [InlineData(0.315, 6520)] // Re 20,000: f = 0.0259 on the Moody chart's smooth line.
    public void Friction_OfTenMetresOf20MmPipe(double flowKgPerS, double expectedPa)
    {
        Rig rig = Domestic(LoopType.Thermosiphon, rig => rig.Collector.Risers = 100_000);

        (double linear, double quadratic) = new LoopFriction(rig.Parameters, 0).Near(flowKgPerS, 998.2, 1.002e-3);

        Assert.Equal(1, (linear + (quadratic * flowKgPerS)) * flowKgPerS / expectedPa, 0.03);
    }

    [Fact]
    public void Buoyancy_DrivesPoiseuilleFlowUpAWarmRiser()
    {
        RigParameters rig = Domestic(LoopType.Thermosiphon, rig => rig.Collector.Risers = 100_000).Parameters;
        var ledger = new EnergyLedger();
        var buoyancy = new Buoyancy(rig, new Water(), fittingsLossCoefficient: 0);
        var absorber = new Absorber(rig.Collector, 20, ledger);
        var tank = new StratifiedTank(rig.Tank, 20, ledger);
        var supply = new Pipe(1, 0, 20, ledger);
        var riser = new Pipe(1, 0, 30, ledger);
        double flowKgPerS = 0;
        for (int step = 0; step < 200; step++)
        {
            flowKgPerS = buoyancy.NextFlowKgPerS(flowKgPerS, absorber, supply, riser, tank, 10);
        }

        double headPa = 9.81 * (998.21 - 995.65) * 1.2;
        Assert.Equal(1, flowKgPerS / (998.2 * headPa * Math.PI * Math.Pow(0.02, 4) / (128 * 0.89e-3 * 10)), 0.02);
    }

    [Fact]
    public void Tank_PutsCoolWaterAtItsLevelAndMixesWarmWaterUpwards()
    {
        var tank = new StratifiedTank(new TankParameters { LossWPerK = 0 }, 20, new EnergyLedger());
        tank.Exchange(0, 15, tank.LayerJPerK, 70);
        tank.Stand(20, 1, 1e-6);
        tank.Exchange(0, StratifiedTank.Top, tank.LayerJPerK, 25);

        double[] expectedC = [.. Enumerable.Repeat(20.0, 14), 25, .. Enumerable.Repeat(30.0, 5)];
        Assert.Equal(expectedC, tank.LayersC.ToArray().Select(c => Math.Round(c, 3)));
    }

    [Theory]
    [InlineData(60, 35, 0)]
    [InlineData(30, 20, 15)]
    public void Tap_TempersHotWaterAndMakesUpCool(double tankC, double fromTankK, double fromBackupK)
    {
        var ledger = new EnergyLedger();
        var tank = new StratifiedTank(new TankParameters(), tankC, ledger);

        new HotWaterTap(tank, 45, ledger).Draw(40, 10);

        Assert.Equal(fromTankK, ledger.DrawnJ / (40 * 4179), 0.05);
        Assert.Equal(fromBackupK, ledger.BackupJ / (40 * 4179), 0.05);
        Assert.Equal(tankC, tank.At(1));
        Assert.True(tank.At(0) < 12);
    }

    [Fact]
    public void Draws_AverageTheLoadAtAnyStep()
    {
        Rig rig = Domestic(LoopType.Forced);
        var draws = new SeededDraws(rig.Load, rig.Zone, StartMs, 1);

        double inStepsKg = Enumerable.Range(0, 365 * 144).Sum(step => draws.KgBetween(step * 600, (step + 1) * 600));

        Assert.Equal(draws.KgBetween(0, 365 * DayS), inStepsKg, 1e-3);
        Assert.Equal(150, inStepsKg / 365, 5.0);
    }

    [Theory]
    [InlineData(0, 1.204)]
    [InlineData(3000, 0.833)]
    public void FanCoil_WithAmpleWater_FollowsTheOneStreamLaw(double altitudeM, double airKgPerM3)
    {
        var ledger = new EnergyLedger();
        var tank = new StratifiedTank(new TankParameters(), 60, ledger);
        var rig = new RigParameters { Site = { AltitudeM = altitudeM } };
        var room = new HeatedRoom(new FanCoil { WaterFlowLPerMin = 1000 }, rig, 20, tank, ledger);

        room.Step(20, 1, 0.1);

        Assert.Equal(60 - (40 * Math.Exp(-75 / (420.0 / 3600 * airKgPerM3 * 1006))), room.AirOutC, 0.1);
    }

    [Fact]
    public void Exchanger_PassesItsShareOfTheGreatestHeat()
    {
        Rig rig = Domestic(LoopType.Forced, rig =>
        {
            rig.Loop.ExchangerEffectiveness = 0.6;
            rig.Loop.PipeLossWPerMK = 0;
            rig.Tank.VolumeL = 1e6;
        });
        var plant = new ThermalPlant(rig, StartMs);

        plant.Step(new WeatherState(0, 800, 20, 3), 1, 0, 7200);

        Assert.Equal(0.6, (plant.CollectorOutC - plant.CollectorInC) / (plant.CollectorOutC - 20), 0.005);
    }
}
