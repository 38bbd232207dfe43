using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using SolarController.Analysis.Diagnosis;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Alerts;
using SolarController.Service.Devices;
using SolarController.Service.Ingest;
using SolarController.Service.Mqtt;
using SolarController.Service.Security;
using SolarController.Service.Store;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Service;

public sealed class Format1Tests : IDisposable
{
    private const long ArrivedMs = 1_782_900_100_000;

    /// <summary>The start of that UTC day.</summary>
    private const long DayMs = 1_782_864_000_000;

    private static readonly string Fixtures = Repository.PathOf("tests/Fixtures/Format1");

    private readonly TempFolder _data = new();
    private readonly Rig _rig = RigFile.Load($"{Fixtures}/roof.toml");

    public void Dispose() => _data.Dispose();

    [Fact]
    public void RigFile_OpensWhole()
    {
        RigParameters rig = _rig.Parameters;

        Assert.Equal(("roof", "Tejado número 1", "Europe/Madrid"), (_rig.Id, _rig.Name, _rig.Zone.Id));
        Assert.Equal((40.4, -3.7, 650), (rig.Site.LatitudeDeg, rig.Site.LongitudeDeg, rig.Site.AltitudeM));
        Assert.Equal((5.6, 35), (rig.Collector.AreaM2, rig.Collector.TiltDeg));
        Assert.Equal((0.72, 4.1), (rig.Collector.Eta0, rig.Collector.A1WPerM2K));
        Assert.Equal([1, 1.05, 1.2, 0], rig.Collector.TransverseModifier);
        Assert.Equal((FluidType.Water, LoopType.Forced), (rig.Fluid.Type, rig.Loop.Type));
        Assert.Equal((4, 2, 300), (rig.Loop.FlowLPerMin, rig.Loop.PressureBar, rig.Tank.VolumeL));
        Assert.Equal(
            (0.84, 0.51, 0.16), (rig.Tank.TopProbeHeight, rig.Tank.MidProbeHeight, rig.Tank.BottomProbeHeight));
        Assert.Equal((75, Recooling.Night), (rig.Control.TankMaxC, rig.Control.Recooling));
        Assert.Equal(-0.25, rig.Sensors.ProbeOffsetsK[(int)Channel.CollectorOut]);
        Assert.Equal((70, 140), (_rig.FanCoil?.ConductanceWPerK, _rig.Load.DailyDrawKg));

        string log = _data.Write("log.csv", "time,Caudal\n2026-07-01T10:00Z,240\n2026-07-01T10:01Z,240\n");
        Assert.Equal(4, LogReader.Read(_rig, [log]).Rows.First().Readings[Channel.Flow], 1e-9);
    }

    [Fact]
    public void StatusAndReply_AreUnderstood_AndNewerMessagesAreNot()
    {
        static byte[] Newer(string name) =>
            Encoding.UTF8.GetBytes(File.ReadLines($"{Fixtures}/{name}").First().Replace("\"v\":1", "\"v\":2"));

        byte[] status = File.ReadAllBytes($"{Fixtures}/status.json");
        DeviceMessage? reply = DeviceMessage.Read(File.ReadAllBytes($"{Fixtures}/reply.json"));

        Assert.Equal((true, FaultCodes.Bit(FaultCode.Frost)), StatusReader.Read(new(status)));
        Assert.Equal(1_431_843_682, DeviceMessage.Read(status)?.Whole(WireKeys.SettingsSum));
        Assert.Equal(RequestResults.Invalid, reply?.Text(WireKeys.Result));
        Assert.Null(StatusReader.Read(new(Newer("status.json"))));
        Assert.Null(DeviceMessage.Read(Newer("reply.json")));
        Assert.Throws<FormatException>(() => TelemetryReader.Read(_rig.Id, Newer("telemetry.jsonl"), ArrivedMs));
    }

    [Fact]
    public void Telemetry_IsStoredWhole()
    {
        using var store = SampleStore.Open(_data.Root);

        Assert.Equal(4, Commit(store).Stored);
        AssertWhole(store);
    }

    [Fact]
    public void Database_OpensWhole_AndKnowsWhatItHas()
    {
        using SampleStore store = OpenFixture();

        AssertWhole(store);
        Assert.Equal(4, new Outbox(store).Backlog);
        Assert.Equal(4, Commit(store).Repeated);
    }

    [Fact]
    public void Database_KeepsItsSummariesMeterFaultsAndAlerts()
    {
        using SampleStore store = OpenFixture();
        store.Write(database => database.RunScript("DELETE FROM sample_rows"));
        RigHistory history = store.HistoryOf("roof");

        Summary day = Assert.Single(history.Series(DayMs, DayMs + TimeSpan.MillisecondsPerDay, 1));
        Assert.Equal(33, day.SampleCount);
        Assert.Equal(2774, day.Mean(Channel.Heat) ?? 0, 1.0);
        Assert.Equal(55.5, day.Mean(Channel.TankTop));
        Assert.Equal((true, false), (day.HasEstimates(Channel.CollectorOut), day.HasEstimates(Channel.Ambient)));
        Assert.Equal(
            new HeatTotals(100, 2.5, 1_782_000_000_000),
            store.Write(database => new HeatMeter(database, 1).Read(ArrivedMs)));

        StoredFault fault = Assert.Single(history.ActiveFaults);
        Assert.Equal((FaultSource.Device, FaultCode.Frost, ArrivedMs), (fault.Source, fault.Code, fault.RaisedMs));
        Assert.Contains("congelarse", fault.Finding.Evidence.Spanish);
        var options = new SupervisorOptions { Rigs = [_rig], DataFolder = _data.Root };
        Assert.Contains("frost is raised", new AlertQueue(store, options, options.Time).Next(AlertRoutes.Mqtt)?.Json);
    }

    [Fact]
    public void Database_KeepsPastFaultsLessonsAuditAndQuarantine()
    {
        using SampleStore store = OpenFixture();
        RigHistory history = store.HistoryOf("roof");
        using var audit = new AuditLog(store, TimeProvider.System, NullLogger<AuditLog>.Instance);
        var run = new RigModelRun(_rig.Parameters);

        run.Flow.Restore(history.Learnt);

        Assert.Equal((2.5, 3.75), (run.Flow.Friction.Value, run.Flow.PumpFlow.Value));
        var finding = new Finding(
            FaultCode.NoFlow, new("No flow.", "Sin caudal."), new("Check the pump.", "Revise la bomba."))
        {
            LostKwh = 1.5,
            Explains = FaultCodes.Bit(FaultCode.LowYield),
        };
        Assert.Equal(
            new StoredFault(FaultSource.Samples, finding, 1_782_890_000_000, 1_782_899_000_000) { Id = 2 },
            history.Faults()[^1]);
        DateTime time = DateTime.UnixEpoch.AddMilliseconds(1_782_900_060_000);
        Assert.Equal([new(1, time, "roof", "token", "pump", "100 % for 600 s", "confirmed")], audit.Latest(10));
        Assert.Equal(1, new Outbox(store).Quarantined);
    }

    private static void AssertWhole(SampleStore store)
    {
        RigHistory history = store.HistoryOf("roof");
        StoredSample[] samples = [.. history.Samples()];

        Assert.Equal(
            [1_782_890_000_000, 1_782_900_000_000, 1_782_900_010_000, ArrivedMs - 20_000],
            samples.Select(sample => sample.TimeMs));
        Assert.Equal(
            [TimeSource.Guessed, TimeSource.Clock, TimeSource.Clock, TimeSource.Retimed],
            samples.Select(sample => sample.TimeSource));
        Assert.Equal((30, 300_000), (samples[0].SampleCount, samples[0].SpanMs));
        Assert.Equal(2774, samples[1].Readings[Channel.Heat], 1.0);
        Assert.Equal(Quality.Estimated, samples[2].Readings.QualityOf(Channel.CollectorOut));
        Assert.Equal((Reason.CollectorWarm, Reason.RoomWarm), (samples[2].PumpReason, samples[2].FanReason));
        foreach ((string line, StoredSample sample) in File.ReadLines($"{Fixtures}/telemetry.jsonl").Zip(samples))
        {
            var sent = JsonElement.Parse(line);
            Assert.Equal(sent.GetProperty("seq").GetInt64(), sample.Seq);
            Assert.All(Channels.FromRig, channel => Assert.Equal(
                sent.TryGetProperty(Glossary.Name(channel), out JsonElement value) ? value.GetDouble() : null,
                sample.Readings.Has(channel) ? sample.Readings[channel] : (double?)null));
        }

        Assert.Equal(samples[3].TimeMs, history.Latest?.TimeMs);
        Assert.Equal(3, history.DroppedByDevice);
        Assert.Equal(33, history.Series(samples[0].TimeMs, ArrivedMs, 10).Sum(period => period.SampleCount));
    }

    private SampleStore OpenFixture()
    {
        File.Copy($"{Fixtures}/{SampleStore.FileName}", _data.PathOf(SampleStore.FileName));
        return SampleStore.OpenExisting(_data.Root);
    }

    private CommitResult Commit(SampleStore store)
    {
        IEnumerable<Arrival> arrivals = File.ReadLines($"{Fixtures}/telemetry.jsonl")
            .Select(line => TelemetryReader.Read(_rig.Id, Encoding.UTF8.GetBytes(line), ArrivedMs));
        return new Recorder(store, new Dictionary<string, Rig> { [_rig.Id] = _rig }).Commit([.. arrivals]);
    }
}
