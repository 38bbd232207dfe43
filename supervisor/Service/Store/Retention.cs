using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using SolarController.Service.Ingest;

namespace SolarController.Service.Store;

/// <summary>
/// Drops old raw samples, a day to a transaction. Their summaries stay and are sealed, because adding up what is left
/// of a period, or one late sample in it, would erase its yield.
/// </summary>
internal sealed partial class Retention(
    SampleStore store, SupervisorOptions options, TimeProvider time, ILogger<Retention> logger)
{
    private const long DayMs = TimeSpan.MillisecondsPerDay;

    private static readonly TimeSpan Interval = TimeSpan.FromHours(1);
    private static readonly TimeSpan PauseForOtherWriters = TimeSpan.FromMilliseconds(20);

    public async Task RunAsync(CancellationToken stop)
    {
        while (true)
        {
            try
            {
                await PruneAsync(stop);
            }
            catch (SqliteException error)
            {
                LogFailed(error.Message);
            }

            await Task.Delay(Interval, stop);
        }
    }

    public async Task PruneAsync(CancellationToken stop)
    {
        if (options.RetentionDays is not int days)
        {
            return;
        }

        foreach (string rigId in options.Rigs.Select(rig => rig.Id))
        {
            long dropped = 0;
            long fromMs = long.MinValue;
            while (store.Write(database => PruneDay(database, rigId, days, fromMs)) is (long toMs, int count))
            {
                fromMs = toMs;
                dropped += count;
                await Task.Delay(PauseForOtherWriters, stop);
            }

            if (dropped > 0)
            {
                LogDropped(rigId, dropped, days);
            }
        }
    }

    private static long? FirstUnsentMs(Database database, long rig) => database.Sql("""
        SELECT min((SELECT min(time_ms) FROM sample_rows WHERE rig = ?1 AND time_ms >= from_ms AND time_ms < to_ms))
        FROM outbox WHERE rig = ?1
        """).With(rig).Scalar();

    /// <summary>Prunes the first UTC day with samples from that time on; null if that day must stay.</summary>
    private (long ToMs, int Dropped)? PruneDay(Database database, string rigId, int days, long fromMs)
    {
        if (SampleStore.FindRig(database, rigId) is not long rig
            || new SampleTable(database, rig).Read(fromMs, long.MaxValue, most: 1).FirstOrDefault() is not { } first)
        {
            return null;
        }

        var summaries = new SummaryTable(database, rig);
        summaries.Refresh();

        // Devices take their time from this clock, so only the days on record show that a leap of it is no true age.
        long startMs = SummaryTable.StartOf(first.TimeMs, DayMs);
        long endMs = startMs + DayMs;
        bool isOld = endMs <= time.GetUtcNow().ToUnixTimeMilliseconds() - (days * DayMs)
            && summaries.HasMoreDaysThan(days, endMs);
        if (!isOld || (options.Influx != null && FirstUnsentMs(database, rig) < endMs))
        {
            return null;
        }

        // A late sample would have the hours after it derived again, without the samples that led up to them.
        summaries.Seal(startMs, endMs + RigModelRun.MemoryMs);
        database.Sql("UPDATE rigs SET pruned_ms = max(coalesce(pruned_ms, ?1), ?1) WHERE rig = ?2")
            .With(endMs).With(rig).Run();
        database.Sql("DELETE FROM outbox WHERE rig = ? AND to_ms <= ?").With(rig).With(endMs).Run();

        int dropped = database.Sql("""
            DELETE FROM sample_rows WHERE rig = ?1 AND time_ms >= ?2 AND time_ms < ?3
            AND time_ms NOT IN (SELECT time_ms FROM quarantine WHERE rig = ?1)
            """).With(rig).With(startMs).With(endMs).Run();
        return (endMs, dropped);
    }

    [LoggerMessage(LogLevel.Information, "Rig \"{RigId}\": dropped {Count} raw samples older than {Days} days.")]
    private partial void LogDropped(string rigId, long count, int days);

    [LoggerMessage(LogLevel.Error, "Cannot drop old samples, and will try again: {Cause}")]
    private partial void LogFailed(string cause);
}
