using System.Globalization;
using System.Text.Json;
using SolarController.Analysis.Diagnosis;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation;
using SolarController.Benchmarks;
using SolarController.Benchmarks.Diagnosis;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Diagnosis;

public class SlowFaultTests
{
    private const int Seed = 6;

    [Theory]
    [InlineData("Dirt takes 12 % of the light", nameof(LoopKind.OpenThermosiphon))]
    [InlineData("Dirt takes 12 % of the light", nameof(LoopKind.PumpedAndMetered))]
    [InlineData("Tank losses four times too high", nameof(LoopKind.OpenThermosiphon))]
    [InlineData("Tank losses four times too high", nameof(LoopKind.Pumped))]
    [InlineData("Pyranometer 30 % low", nameof(LoopKind.Assisted))]
    [InlineData("Pyranometer dead", nameof(LoopKind.Pumped))]
    [InlineData("Pyranometer stuck", nameof(LoopKind.PumpedAndMetered))]
    [InlineData("Pyranometer 80 W/m² high", nameof(LoopKind.ThermosiphonWithValve))]
    public void AFault_IsNamedAloneWithinFourDays_AndClearsOnceMended(string name, string kind)
    {
        Outcome outcome = SlowScenarios.All.Single(each => each.Name == name).Run(Enum.Parse<LoopKind>(kind), Seed);

        Assert.Equal([outcome.Code], outcome.Faults.Select(fault => fault.Finding.Code));
        Assert.InRange(outcome.DetectionHours ?? -1, 0, 96);
        Assert.True(outcome.IsClearedOnceMended);
    }

    [Fact]
    public void LostHeat_IsNearWhatACleanTwinGainedMore()
    {
        DiagnosisTrial clean = Healthy(days: 8).Run(5);
        DiagnosisTrial dirty = Healthy(days: 8);
        dirty.Loop.Plant.Faults.Soiling = 0.15;

        Finding finding = Assert.Single(dirty.Run(5).Faults).Finding;

        // A cooler tank wins some of the loss back, so the twin's gain is the smaller.
        double twinKwh = (clean.Loop.Plant.Ledger.HeatJ - dirty.Loop.Plant.Ledger.HeatJ) / 3.6e6;
        Assert.InRange(finding.LostKwh / twinKwh ?? 0, 0.9, 1.6);
        Assert.Contains("points to the collector", finding.Evidence.English);
    }

    [Fact]
    public void LostTankHeat_IsThreeQuartersOfWhatTheTankLost()
    {
        DiagnosisTrial trial = Healthy(days: 4.25);
        double beforeJ = trial.Loop.Plant.Ledger.TankLossJ;
        trial.Loop.Plant.Faults.TankLossFactor = 4;

        Finding finding = Assert.Single(trial.Run(4.1).Faults).Finding;

        double excessKwh = 0.75 * (trial.Loop.Plant.Ledger.TankLossJ - beforeJ) / 3.6e6;
        Assert.InRange(finding.LostKwh / excessKwh ?? 0, 0.75, 1.25);
    }

    [Theory]
    [InlineData(8, 0, 1.3, 5, FaultCode.LowYield, "cannot tell a dirty collector from a pyranometer that reads high")]
    [InlineData(0, 0.25, 1, 5, FaultCode.LowYield, "coefficients that were never calibrated")]
    [InlineData(8, 0.4, 0.75, 5, FaultCode.LowYield, "If it is dirty too")]
    [InlineData(8, 0.3, 0.7, 14, FaultCode.Pyranometer, "cannot tell whether both")]
    [InlineData(0, 0, 0.7, 5, FaultCode.Pyranometer, "reads low")]
    public void Evidence_SaysWhatTheDataCanAndCannotTell(
        int healthyDays, double soiling, double lightFactor, int days, FaultCode code, string words)
    {
        DiagnosisTrial trial = Healthy(healthyDays);
        trial.Loop.Plant.Faults.Soiling = soiling;
        trial.Loop.InstrumentFaults.PyranometerFactor = lightFactor;

        Fault fault = Assert.Single(trial.Run(days).Faults, each => each.Finding.Code == code);

        Assert.Contains(words, fault.Finding.Evidence.English);
    }

    /// <summary>On two dull days at its start, this rig's estimated heat is 70 % above the expectation.</summary>
    [Fact]
    public void EstimateThatStartsFarTooHigh_IsNoStandardForSoundDays() =>
        Assert.Empty(new DiagnosisTrial(new SeededRig(LoopKind.ThermosiphonWithValve, 6122)).Run(20).Faults);

    [Fact]
    public void AssumedLight_IsNeverBlamed_NorJudgedBy()
    {
        DiagnosisTrial trial = Healthy(days: 0);
        trial.SpoilRow = row => row.Set(Channel.Irradiance, (1.5 * row[Channel.Irradiance]) + 80, Quality.Estimated);

        Assert.Empty(trial.Run(6).Faults);
    }

    [ReferenceTheory]
    [InlineData("thermosiphon", "healthy")]
    [InlineData("thermosiphon", "low-yield")]
    [InlineData("forced", "healthy")]
    public void IndependentSimulation_ShowsItsFaultAndNoOther(string loop, string state)
    {
        Rig rig = RigFile.Load(ReferenceData.PathOf($"rigs/{loop}.toml"));
        string log = $"data/synthetic/{loop}-{state}";

        IReadOnlyList<Fault> faults =
            Validator.Run(rig, LogReader.Read(rig, [ReferenceData.PathOf($"{log}.csv")])).Faults;

        Assert.Equal(state == "healthy" ? [] : [state], faults.Select(fault => FaultCodes.Name(fault.Finding.Code)));
        foreach (Fault fault in faults)
        {
            JsonElement truth = JsonElement.Parse(File.ReadAllText(ReferenceData.PathOf($"{log}.truth.json")));
            var onset = DateTimeOffset.Parse(
                $"{truth.GetProperty("fault_from")}T00:00-05:00", CultureInfo.InvariantCulture);
            Assert.InRange(fault.RaisedMs - onset.ToUnixTimeMilliseconds(), 0, 4 * TimeSpan.MillisecondsPerDay);
        }
    }

    private static DiagnosisTrial Healthy(double days) =>
        new DiagnosisTrial(new SeededRig(LoopKind.PumpedAndMetered, Seed)).Run(days);
}
