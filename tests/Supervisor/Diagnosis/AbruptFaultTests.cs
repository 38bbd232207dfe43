using SolarController.Analysis.Diagnosis;
using SolarController.Benchmarks;
using SolarController.Benchmarks.Diagnosis;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Supervisor.Tests.Diagnosis;

public class AbruptFaultTests
{
    private const int Seed = 2;

    public static TheoryData<string> Names => [.. AbruptScenarios.All.Select(scenario => scenario.Name)];

    public static TheoryData<string> Loops => [.. Enum.GetNames<LoopKind>()];

    /// <summary>On the first kind of loop that can have it. The benchmark has them all.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Fault_IsNamedAloneWithinADay_AndClearsOnceMended(string name)
    {
        Scenario scenario = Named(name);

        Outcome outcome = scenario.Run(scenario.Kinds[0], Seed);

        Assert.Equal([scenario.Code], outcome.Faults.Select(fault => fault.Finding.Code));
        Assert.InRange(outcome.DetectionHours ?? -1, 0, 24);
        Assert.True(outcome.IsClearedOnceMended);
    }

    [Fact]
    public void DeadPump_OnAMeteredLoop_IsNamedInTenMinutesWithItsLoss()
    {
        Outcome outcome = Named("pump seized at noon").Run(LoopKind.PumpedAndMetered, Seed);

        Assert.InRange(60 * outcome.DetectionHours ?? -1, 0, 10);
        Assert.InRange(Assert.Single(outcome.Faults).Finding.LostKwh ?? 0, 3, 100);
    }

    [Fact]
    public void SeizedMeter_IsToldFromADeadPump()
    {
        Finding finding = Assert.Single(Named("meter seized").Run(LoopKind.PumpedAndMetered, Seed).Faults).Finding;

        Assert.Contains("flow meter has failed", finding.Advice.English);
        Assert.Null(finding.LostKwh);
    }

    /// <summary>On the first, warm water keeps setting the pump off. The second has nights near frost.</summary>
    [Theory]
    [InlineData(nameof(LoopKind.Pumped), 2001)]
    [InlineData(nameof(LoopKind.Assisted), 2004)]
    public void OpenCheckValve_IsNamedInItsFirstNight_ThoughThePumpRunsOrMightRun(string loop, int seed)
    {
        Outcome outcome = Named("check valve open").Run(Enum.Parse<LoopKind>(loop), seed);

        Assert.InRange(outcome.DetectionHours ?? -1, 0, 6);
        Assert.True(outcome.IsAlone && outcome.IsClearedOnceMended);
    }

    [Theory]
    [InlineData(-4.0, Recooling.Off)]
    [InlineData(null, Recooling.Holiday)]
    public void RunsAgainstFrostOrToRecool_AreNoOpenCheckValve(double? coldSpellC, Recooling recooling)
    {
        var rig = new SeededRig(LoopKind.Pumped, Seed);
        rig.Told.Parameters.Control.Recooling = recooling;
        int pumpedNightMinutes = 0;
        var trial = new DiagnosisTrial(rig)
        {
            Watch = (_, row) => pumpedNightMinutes += row[Channel.Irradiance] < 5 && row[Channel.Pump] > 0 ? 1 : 0,
        };
        trial.Loop.Plant.Faults.ColdSpellC = coldSpellC;

        Assert.DoesNotContain(trial.Run(8).Faults, fault => fault.Finding.Code == FaultCode.NightCirculation);
        Assert.InRange(pumpedNightMinutes, 60, int.MaxValue);
    }

    /// <summary>A shallow collector under a tall tank, which on day 93 is too hot for the loop to start.</summary>
    [Fact]
    public void ThermosiphonThatItsHotTankHoldsBack_IsNotBlocked_ButIsNamedWhenItIs()
    {
        const int TallTankSeed = 23;

        var rig = new SeededRig(LoopKind.ThermosiphonWithValve, TallTankSeed);
        DiagnosisTrial trial = new DiagnosisTrial(rig).Run(92.55);
        Assert.Equal(0, trial.Loop.Plant.FlowLPerMin);
        Assert.InRange(trial.Loop.Plant.CollectorOutC, 110, 130);

        Outcome blocked = Named("pump seized or loop blocked").Run(LoopKind.ThermosiphonWithValve, TallTankSeed);

        Assert.DoesNotContain(trial.Run(1).Faults, fault => fault.Finding.Code == FaultCode.NoFlow);
        Assert.InRange(blocked.DetectionHours ?? -1, 0, 24);
    }

    [Fact]
    public void ProbeStuckNear85_IsNotRevivedByAStray85()
    {
        var history = new ProbeHistory();
        for (int minute = 0; minute <= 120; minute++)
        {
            history.Add(minute * 60_000, 60, minute == 100 ? 85 : 82.5);
        }

        Assert.Equal(120 * 60, history.FlatS);
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void HealthyYear_RaisesNoFalseAlarm(string loop) =>
        Assert.Empty(HealthyYear.Of(Enum.Parse<LoopKind>(loop), Seed).FalseAlarms);

    private static Scenario Named(string name) => AbruptScenarios.All.Single(scenario => scenario.Name == name);
}
