using SolarController.Analysis.Diagnosis;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation;
using SolarController.Analysis.Validation.Reporting;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using static SolarController.Supervisor.Tests.Validation.SteadyLog;

namespace SolarController.Supervisor.Tests.Diagnosis;

public class LoggedFaultTests
{
    private const long HourMs = TimeSpan.MillisecondsPerHour;

    [ReferenceTheory]
    [InlineData("forced", "healthy", null)]
    [InlineData("thermosiphon", "healthy", null)]
    [InlineData("forced", "no-flow", "2026-05-29T05:00Z")]
    [InlineData("forced", "night-circulation", "2026-07-30T05:00Z")]
    public void IndependentSimulation_GivesExactlyItsFaultWithinADay(string rig, string code, string? onset)
    {
        IReadOnlyList<Fault> faults = FaultsOf(rig, "synthetic", $"{rig}-{code}.csv");

        Assert.Equal(onset == null ? [] : [code], faults.Select(fault => FaultCodes.Name(fault.Finding.Code)));
        Assert.All(faults, fault =>
        {
            long onsetMs = DateTimeOffset.Parse(onset!, null).ToUnixTimeMilliseconds();
            Assert.InRange(fault.RaisedMs - onsetMs, 0, 24 * HourMs);
            Assert.Null(fault.ClearedMs);
        });
    }

    /// <summary>Stagnation at 151 °C over a full tank, and hard frost on glycol, are among them.</summary>
    [ReferenceFact]
    public void HomeControllersLogs_RaiseNothing() => Assert.Empty(FaultsOf("resol-home", "resol-home", "*.csv"));

    [Theory]
    [InlineData(1)]
    [InlineData(15)]
    public void PumpWithNoFlow_LeadsTheVerdictAndTheReport(int everyMinutes)
    {
        List<LogRow> rows = Minutes(10, 14, (hour, row) =>
        {
            row.Set(Channel.Pump, 100);
            row.Set(Channel.Flow, hour < 12 ? 1 : 0);
        });

        ValidationResult result = Validate(rows.Where((_, index) => index % everyMinutes == 0));

        Fault fault = Assert.Single(result.Faults);
        Assert.InRange(fault.RaisedMs - MidnightMs - (12 * HourMs), 0, Math.Max(10, everyMinutes) * 60_000);
        Report report = ValidationReport.Full(result);
        Assert.Equal(Tone.Bad, report.Verdict.Tone);
        Assert.Contains("no-flow", report.Verdict.Headline.Spanish);
        Assert.Equal("Faults", report.Sections[0].Heading.English);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(9)]
    public void TypedConstantsAndRoundedValues_AreNotStuckProbes(int decimals)
    {
        List<LogRow> rows = Minutes(0, 96, (hour, row) =>
        {
            double sun = SunUp(hour);
            row.Set(Channel.Irradiance, 1000 * sun);
            row.Set(Channel.Flow, sun > 0.3 ? 1 : 0);
            row.Set(Channel.CollectorOut, Math.Round(sun > 0.3 ? 35 + (17 * sun) : 10, decimals));
            row.Set(Channel.TankTop, 50);
            row.Set(Channel.TankBottom, 35);
        });

        Assert.DoesNotContain(Validate(rows).Faults, fault => fault.Finding.Code == FaultCode.ProbeStuck);
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(5, 0)]
    public void ShortCycling_IsMoreThanTwelveStartsAnHour(int periodMinutes, int faults)
    {
        List<LogRow> rows = Minutes(10, 14, (hour, row) =>
        {
            int on = Math.Round(hour * 60) % periodMinutes < 2 ? 1 : 0;
            row.Set(Channel.Pump, 100 * on);
            row.Set(Channel.Flow, on);
        });

        Assert.Equal(faults, Validate(rows).Faults.Count(fault => fault.Finding.Code == FaultCode.ShortCycling));
    }

    [Theory]
    [InlineData(10, 35, Reason.Unstated, 1)]
    [InlineData(3, 35, Reason.Unstated, 0)]
    [InlineData(10, 70, Reason.Unstated, 0)]
    [InlineData(10, 35, Reason.Manual, 0)]
    public void PumpAtNight_IsAFaultOnlyWithoutAReason(double airC, double tankC, Reason reason, int faults)
    {
        var diagnoser = new Diagnoser(RigWith(Tank));
        foreach (LogRow row in Minutes(0, 4))
        {
            row.Readings.Set(Channel.Irradiance, 0);
            row.Readings.Set(Channel.Pump, 100);
            row.Readings.Set(Channel.Ambient, airC);
            row.Readings.Set(Channel.TankBottom, tankC);
            row.Readings.Set(Channel.CollectorOut, tankC - 2);
            diagnoser.Step(row.TimeMs, 60_000, row.Readings, reason);
        }

        Assert.Equal(faults, diagnoser.Faults.Count(fault => fault.Finding.Code == FaultCode.NightCirculation));
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(80, 0)]
    public void LevelThermosiphonAt110C_IsBlockedUnlessItsTankIsHot(double tankC, int faults)
    {
        List<LogRow> rows = Minutes(10, 14, (_, row) =>
        {
            row.Remove(Channel.Flow);
            row.Set(Channel.CollectorOut, 110);
            row.Set(Channel.TankBottom, tankC);
        });

        ValidationResult result = Validate(rows, RigWith(Tank, "thermosiphon"));

        Assert.Equal(faults, result.Faults.Count(fault => fault.Finding.Code == FaultCode.NoFlow));
    }

    [Fact]
    public void Gap_IsOffline_UnlessTheLogIsOfDaytimeTests()
    {
        Fault gap = Assert.Single(Validate([.. Minutes(9, 10), .. Minutes(13, 14)]).Faults);

        Assert.Equal(FaultCode.Offline, gap.Finding.Code);
        Assert.Equal((MidnightMs + (11 * HourMs), MidnightMs + (13 * HourMs)), (gap.RaisedMs, gap.ClearedMs));
        Assert.DoesNotContain(Validate(Middays(3)).Faults, fault => fault.Finding.Code == FaultCode.Offline);
    }

    private static IReadOnlyList<Fault> FaultsOf(string rigName, string folder, string pattern)
    {
        Rig rig = RigFile.Load(ReferenceData.PathOf($"rigs/{rigName}.toml"));
        string[] files = Directory.GetFiles(ReferenceData.PathOf($"data/{folder}"), pattern);
        return Validator.Run(rig, LogReader.Read(rig, files)).Faults;
    }
}
