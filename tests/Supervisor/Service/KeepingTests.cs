using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Hosting;
using SolarController.Service.Influx;
using SolarController.Service.Store;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

/// <summary>Backup, restore and retention, and the heat totals through all of them.</summary>
public sealed class KeepingTests : IDisposable
{
    private const int PerHour = 360;
    private const int FortyDays = 40 * 24 * PerHour;

    private readonly RecordedRig _rig = new();
    private readonly TempFolder _elsewhere = new();

    private string Backup => _elsewhere.PathOf("backup.db");

    public void Dispose()
    {
        _rig.Dispose();
        _elsewhere.Dispose();
    }

    [Fact]
    public void Totals_SurviveRestarts_ANightOfLosses_AndAStaleBackup()
    {
        _rig.Commit(Hour(0, outletC: 40));
        Assert.Equal(new HeatTotals(0, 0, TimeOf(PerHour)), Totals(nowMs: TimeOf(PerHour)));
        _rig.Commit(Hour(1, outletC: 40));
        Assert.Equal(2.774, Totals().GainedKwh, tolerance: 0.01);
        StoreBackup.Write(_rig.Folder.Root, Backup);

        _rig.Commit(Hour(2, outletC: 40, boot: 2));
        HeatTotals evening = Totals();
        _rig.Restart();
        Assert.Equal(evening, Totals());

        _rig.Commit(Hour(3, outletC: 29, boot: 3));
        HeatTotals morning = Totals();
        Assert.Equal(evening.GainedKwh, morning.GainedKwh);
        Assert.Equal(0.277, morning.LostKwh, tolerance: 0.01);

        _rig.Store.Dispose();
        RestoreResult result = StoreBackup.Restore(Backup, _rig.Folder.Root, DateTimeOffset.UnixEpoch);
        _rig.Restart();
        Assert.Equal(2 * PerHour, _rig.Samples.Count);
        Assert.Equal(morning, Totals(nowMs: TimeOf(4 * PerHour)));

        _rig.Commit([.. Hour(2, outletC: 40, boot: 2), .. Hour(4, outletC: 40, boot: 4)]);
        Assert.Equal(3 * 2.774, Totals().GainedKwh, tolerance: 0.03);
        using var replaced = SampleStore.OpenExisting(result.KeptIn!);
        Assert.Equal(4 * PerHour, replaced.HistoryOf(Id).Samples().Count());
    }

    [Fact]
    public void Totals_StartAgain_WhereTheReplacedStoreIsOlderThanTheBackup()
    {
        _rig.Commit(Hour(0, outletC: 40).Take(1));
        Totals();
        StoreBackup.Write(_rig.Folder.Root, _elsewhere.PathOf(SampleStore.FileName));
        _rig.Commit(Hour(0, outletC: 40));
        Assert.True(Totals().GainedKwh > 2);
        StoreBackup.Write(_rig.Folder.Root, Backup);

        Assert.False(StoreBackup.Restore(Backup, _elsewhere.Root, DateTimeOffset.UnixEpoch).KeepsMeters);

        using var restored = SampleStore.OpenExisting(_elsewhere.Root);
        Assert.Equal(new HeatTotals(0, 0, TimeOf(PerHour)), TotalsOf(restored, TimeOf(PerHour)));
    }

    [Fact]
    public void Totals_ThatBeganUnderAWrongDate_CountOnceItIsPutRight()
    {
        _rig.Commit(Hour(0, outletC: 40).Take(1));
        Totals(nowMs: TimeOf(FortyDays));
        Totals();

        _rig.Commit(Hour(0, outletC: 40));

        Assert.Equal(2.766, Totals().GainedKwh, tolerance: 0.01);
    }

    [Fact]
    public void Totals_DoNotFall_WhenLateSamplesLowerTheYield()
    {
        _rig.Commit(Hour(0, outletC: 40).Take(1));
        Totals();
        _rig.Commit(Hour(0, outletC: 40).Where((_, index) => index % 2 == 0));
        (HeatTotals before, double yieldWh) = (Totals(), YieldWh());

        _rig.Commit(Hour(0, outletC: 30).Where((_, index) => index % 2 == 1));

        Assert.InRange(YieldWh() / yieldWh, 0.45, 0.55);
        Assert.Equal(before, Totals());
    }

    [Fact]
    public async Task Retention_KeepsYields_EvenWhenASampleComesLate()
    {
        _rig.Commit(Hour(0, outletC: 40).Take(1));
        Totals();
        _rig.Commit([.. Hour(0, outletC: 40).Where((_, index) => index != 100), .. LaterDays()]);
        (HeatTotals totals, double yieldWh) = (Totals(), YieldWh());

        await PruneAsync(days: null);
        await PruneAsync(days: 41);
        Assert.Equal(PerHour - 1 + 32, _rig.Samples.Count);

        await PruneAsync(days: 31);
        Assert.Equal((TimeOf(FortyDays), 32), (_rig.Samples[0].TimeMs, _rig.Samples.Count));
        Assert.Equal(1, _rig.Commit(Sample(100)).Late);

        Assert.Equal(2774, yieldWh, tolerance: 20);
        Assert.Equal(yieldWh, YieldWh());
        Assert.Equal(totals, Totals());
        Assert.Null(_rig.Store.Read(database => database.Sql("SELECT revised_ms FROM rigs").Scalar()));

        await PruneAsync(days: 31);
        Assert.Equal(1, _rig.Store.Read(database => database.Sql("SELECT count(*) FROM outbox").Scalar()));
    }

    [Fact]
    public async Task Retention_DropsNothing_WhenTheClockLeapsAndTheDeviceFollowsIt()
    {
        _rig.CommitAt(TimeOf(9), Samples(0, 10));
        _rig.CommitAt(TimeOf(20 * FortyDays), Sample(20 * FortyDays));

        await PruneAsync(days: 31);

        Assert.Equal(11, _rig.Samples.Count);
    }

    [Fact]
    public async Task Retention_KeepsWhatInfluxLacks()
    {
        var influx = new InfluxSettings(new Uri("http://127.0.0.1:1"), "never-contacted");
        _rig.Commit([.. Samples(0, 10), .. LaterDays()]);
        await PruneAsync(days: 31, influx);
        Assert.Equal(10 + 32, _rig.Samples.Count);

        var outbox = new Outbox(_rig.Store);
        IReadOnlyList<OutboxPart> parts = outbox.Peek(100);
        outbox.Complete(parts, [new Refusal(parts[0], parts[0].Samples[3], "field type conflict")]);
        await PruneAsync(days: 31, influx);

        Assert.Equal([TimeOf(3), TimeOf(FortyDays)], _rig.Samples[..2].Select(sample => sample.TimeMs));
    }

    [Fact]
    public void Backup_ReplacesNothing_AndRestoreWaitsForTheSupervisor()
    {
        StoreBackup.Write(_rig.Folder.Root, Backup);
        Assert.Equal([Backup], Directory.GetFiles(_elsewhere.Root));
        var refusal = Assert.Throws<InputException>(() => StoreBackup.Write(_rig.Folder.Root, Backup));
        Assert.Contains("exists", refusal.Message);

        using DataFolderLock running = DataFolderLock.Take(_rig.Folder.Root, adviceIfHeld: "");
        AssertRestoreRefused("Another supervisor");
    }

    [Theory]
    [InlineData("PRAGMA user_version = 99", "newer solarctl")]
    [InlineData("PRAGMA application_id = 0", "not a SolarController database")]
    public void Restore_RefusesANewerOrForeignFile_Untouched(string change, string message)
    {
        StoreBackup.Write(_rig.Folder.Root, Backup);
        using (var database = new Database(Backup, SqliteOpenMode.ReadWrite))
        {
            database.RunScript(change);
        }

        AssertRestoreRefused(message);
    }

    [Fact]
    public void Restore_RefusesACutOffFile_AndReplacesARuinedStore()
    {
        _rig.Commit(Samples(0, 500));
        Totals();
        StoreBackup.Write(_rig.Folder.Root, Backup);
        byte[] whole = File.ReadAllBytes(Backup);
        File.WriteAllBytes(Backup, whole[..(whole.Length / 2)]);
        AssertRestoreRefused("damaged");

        File.WriteAllBytes(Backup, whole);
        _elsewhere.Write(SampleStore.FileName, "ruined");
        Assert.False(StoreBackup.Restore(Backup, _elsewhere.Root, DateTimeOffset.UnixEpoch).KeepsMeters);
        using var restored = SampleStore.OpenExisting(_elsewhere.Root);
        Assert.Equal(500, restored.HistoryOf(Id).Samples().Count());
    }

    /// <summary>4 l/min from 30 °C, which is 277.4 W for each kelvin.</summary>
    private static IEnumerable<string> Hour(int hour, int outletC, int boot = 1) =>
        Enumerable.Range(hour * PerHour, PerHour).Select(seq => $$"""
            {"v":1,"boot":{{boot}},"seq":{{seq}},"time_ms":{{TimeOf(seq)}},
            "collector_in_c":30,"collector_out_c":{{outletC}},"flow_l_min":4}
            """);

    /// <summary>One sample on each of 32 days.</summary>
    private static IEnumerable<string> LaterDays() =>
        Enumerable.Range(0, 32).Select(day => Sample(FortyDays + (day * 24 * PerHour)));

    private static HeatTotals TotalsOf(SampleStore store, long nowMs) =>
        store.Write(database => new HeatMeter(database, SampleStore.FindOrAddRig(database, Id)).Read(nowMs));

    private void AssertRestoreRefused(string message)
    {
        string[] files = [Backup, .. SampleStore.FilesIn(_rig.Folder.Root).Take(2)];
        byte[][] before = [.. files.Select(File.ReadAllBytes)];

        var refusal = Assert.Throws<InputException>(
            () => StoreBackup.Restore(Backup, _rig.Folder.Root, DateTimeOffset.UnixEpoch));

        Assert.Contains(message, refusal.Message);
        Assert.Equal(before, files.Select(File.ReadAllBytes));
        Assert.Equal([Backup], Directory.GetFiles(_elsewhere.Root));
        Assert.Empty(Directory.GetDirectories(_rig.Folder.Root));
        Assert.Empty(Directory.GetFiles(_rig.Folder.Root, "*.part*"));
    }

    private HeatTotals Totals(long nowMs = StartMs) => TotalsOf(_rig.Store, nowMs);

    private double YieldWh() =>
        _rig.History.Series(StartMs, TimeOf(24 * PerHour), 1).Sum(day => day.IntegralHours(Channel.Heat) ?? 0);

    private Task PruneAsync(int? days, InfluxSettings? influx = null)
    {
        var options = new SupervisorOptions
        {
            Rigs = [RecordedRig.Rig],
            DataFolder = _rig.Folder.Root,
            RetentionDays = days,
            Influx = influx,
        };

        // The clock is years ahead, which alone must not make samples old.
        var clock = new FakeTimeProvider(DateTimeOffset.FromUnixTimeMilliseconds(StartMs).AddYears(5));
        return new Retention(_rig.Store, options, clock, NullLogger<Retention>.Instance)
            .PruneAsync(CancellationToken.None);
    }
}
