using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Alerts;
using SolarController.Service.Ingest;
using SolarController.Service.Store;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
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

        Assert.Equal(("Tejado número 1", "Europe/Madrid"), (_rig.Name, _rig.Zone.Id));
        Assert.Equal((5.6, 0.72, 4.1), (rig.Collector.AreaM2, rig.Collector.Eta0, rig.Collector.A1WPerM2K));
        Assert.Equal([1, 1.05, 1.2, 0], rig.Collector.TransverseModifier);
        Assert.Equal((300, 0.51), (rig.Tank.VolumeL, rig.Tank.MidProbeHeight));
        Assert.Equal((75, Recooling.Night), (rig.Control.TankMaxC, rig.Control.Recooling));
        Assert.Equal(-0.25, rig.Sensors.ProbeOffsetsK[(int)Channel.CollectorOut]);
        Assert.Equal((70, 140), (_rig.FanCoil?.ConductanceWPerK, _rig.Load.DailyDrawKg));
        Assert.Equal("Caudal", _rig.Log.Columns[Channel.Flow].Header);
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
        File.Copy($"{Fixtures}/{SampleStore.FileName}", _data.PathOf(SampleStore.FileName));
        using var store = SampleStore.OpenExisting(_data.Root);

        AssertWhole(store);
        Assert.Equal(4, new Outbox(store).Backlog);
        Assert.Equal(4, Commit(store).Repeated);
    }

    [Fact]
    public void Database_KeepsItsSummariesMeterFaultsAndAlerts()
    {
        File.Copy($"{Fixtures}/{SampleStore.FileName}", _data.PathOf(SampleStore.FileName));
        using var store = SampleStore.OpenExisting(_data.Root);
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
        Assert.Equal(-1.5, samples[3].Readings[Channel.Room]);
        Assert.Equal(3, history.DroppedByDevice);
        Assert.Equal(33, history.Series(samples[0].TimeMs, ArrivedMs, 10).Sum(period => period.SampleCount));
    }

    private CommitResult Commit(SampleStore store)
    {
        IEnumerable<Arrival> arrivals = File.ReadLines($"{Fixtures}/telemetry.jsonl")
            .Select(line => TelemetryReader.Read(_rig.Id, System.Text.Encoding.UTF8.GetBytes(line), ArrivedMs));
        return new Recorder(store, new Dictionary<string, Rig> { [_rig.Id] = _rig }).Commit([.. arrivals]);
    }
}
