using Microsoft.Data.Sqlite;
using NodaTime;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

public sealed class StoreTests : IDisposable
{
    private readonly RecordedRig _rig = new();

    public void Dispose() => _rig.Dispose();

    [Theory]
    [InlineData(3, 29, 23)]
    [InlineData(7, 1, 24)]
    [InlineData(10, 25, 25)]
    public void Days_FollowTheSitesClockChanges(int month, int day, int hours)
    {
        var date = new LocalDate(2026, month, day);
        long firstMs = date.PlusDays(-1).AtMidnight().InUtc().ToInstant().ToUnixTimeMilliseconds();
        _rig.Commit(Enumerable.Range(0, 3 * 144)
            .Select(seq => Telemetry(seq, $"\"time_ms\":{firstMs + (seq * 600_000L)}")));

        Summary summary = Assert.Single(_rig.History.Days(date, date, RecordedRig.Rig.Zone)).Summary;

        Assert.Equal(hours * 6, summary.SampleCount);
        Assert.Equal(hours, summary.HoursCovered(Channel.Heat), tolerance: 1e-9);
    }

    [Fact]
    public void Summaries_OfAnyRange_EqualSumsOfTheSamples()
    {
        _rig.Commit(Enumerable.Range(0, 4000)
            .Select(seq => Telemetry(seq, $"\"time_ms\":{StartMs + (seq * 61_000L)}")));
        List<StoredSample> all = _rig.Samples;
        var random = new Random(1);

        foreach (int periods in (int[])[1, 2, 7, 50, 300, 2000])
        {
            IReadOnlyList<Summary> series =
                _rig.History.Series(StartMs - random.Next(10_000_000), all[^1].TimeMs + 1, periods);

            Assert.Equal(all.Count, series.Sum(summary => summary.SampleCount));
            Assert.All(series, summary => Assert.Equal(
                all.Where(sample => sample.TimeMs >= summary.StartMs
                    && sample.TimeMs < summary.StartMs + summary.WidthMs)
                    .Sum(sample => sample.Readings[Channel.Heat] * sample.DurationMs / 3_600_000),
                summary.IntegralHours(Channel.Heat) ?? double.NaN,
                tolerance: 0.001));
        }
    }

    [Fact]
    public void Outbox_KeepsALateSampleThatCameDuringAWrite()
    {
        var outbox = new Outbox(_rig.Store);
        _rig.Commit(Sample(0), Sample(2));
        IReadOnlyList<OutboxPart> inFlight = outbox.Peek(100);

        _rig.Commit(Sample(1));
        outbox.Complete(inFlight, []);

        Assert.Equal(
            [TimeOf(1), TimeOf(2)], outbox.Peek(100).SelectMany(part => part.Samples).Select(one => one.TimeMs));
        outbox.Complete(outbox.Peek(100), []);
        Assert.Equal(0, outbox.Backlog);
    }

    [Fact]
    public void Quarantine_LetsGoOfASampleThatIsTakenAtLast()
    {
        var outbox = new Outbox(_rig.Store);
        _rig.Commit(Sample(0), Sample(2));
        OutboxPart part = Assert.Single(outbox.Peek(100));
        outbox.Complete([part], [.. part.Samples.Select(sample => new Refusal(part, sample, "type conflict"))]);

        _rig.Commit(Sample(1));
        outbox.Complete(outbox.Peek(100), []);

        Assert.Equal(1, outbox.Quarantined);
    }

    [Fact]
    public void NewerDatabase_OfAKilledSupervisor_IsRefusedWithItsLogUntouched()
    {
        using var folder = new TempFolder();
        _rig.Commit(Samples(0, 10));
        _rig.Store.Write(database => database.RunScript("PRAGMA user_version = 2"));
        string[] files = [.. SampleStore.FilesIn(folder.Root).Take(2)];
        foreach (string file in files)
        {
            File.Copy(_rig.Folder.PathOf(Path.GetFileName(file)), file);
        }

        byte[][] before = [.. files.Select(File.ReadAllBytes)];

        Assert.Contains("newer solarctl", Assert.Throws<InputException>(() => SampleStore.Open(folder.Root)).Message);
        Assert.Throws<InputException>(() => StoreBackup.Write(folder.Root, folder.PathOf("backup.db")));
        Assert.Equal(before, files.Select(File.ReadAllBytes));
    }

    [Fact]
    public void CutOffDatabase_IsCalledDamaged()
    {
        using var folder = new TempFolder();
        SampleStore.Open(folder.Root).Dispose();
        string path = folder.PathOf(SampleStore.FileName);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..8192]);

        AssertRefusedUntouched(folder, "solarctl restore");
    }

    [Theory]
    [InlineData("PRAGMA user_version = 2", "Install a newer solarctl")]
    [InlineData("PRAGMA journal_mode = DELETE; PRAGMA application_id = 0", "not a SolarController database")]
    public void NewerOrForeignDatabase_IsRefusedUntouched(string change, string message)
    {
        using var folder = new TempFolder();
        SampleStore.Open(folder.Root).Dispose();
        using (var database = new Database(folder.PathOf(SampleStore.FileName), SqliteOpenMode.ReadWrite))
        {
            database.RunScript(change);
        }

        AssertRefusedUntouched(folder, message);
    }

    [Fact]
    public void FileOfAnotherKind_IsRefusedUntouched()
    {
        using var folder = new TempFolder();
        folder.Write(SampleStore.FileName, "time,heat\n1,2\n");

        AssertRefusedUntouched(folder, "not a SolarController database");
    }

    /// <summary>If this fails, users' files no longer match the code: add a format version and a migration.</summary>
    [Fact]
    public void Schema_IsThatOfFormat1()
    {
        List<string> statements = _rig.Store.Read(database => database
            .Sql("SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite%' ORDER BY name")
            .Rows(row => row.Text(0) + ";\n").ToList());

        Assert.Equal(1, _rig.Store.Read(database => database.Sql("PRAGMA user_version").Scalar()));
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("tests/Supervisor/Service/format-1.sql")),
            string.Join('\n', statements),
            ignoreLineEndingDifferences: true);
    }

    private static void AssertRefusedUntouched(TempFolder folder, string message)
    {
        string path = folder.PathOf(SampleStore.FileName);
        byte[] before = File.ReadAllBytes(path);

        Assert.Contains(message, Assert.Throws<InputException>(() => SampleStore.Open(folder.Root)).Message);
        Assert.Equal(before, File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }
}
