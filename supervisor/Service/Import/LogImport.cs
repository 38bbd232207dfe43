using System.Diagnostics;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Service.Ingest;
using SolarController.Service.Store;

namespace SolarController.Service.Import;

/// <summary>
/// Adds a log's rows to the store, with derived values, and never changes a stored reading. Each batch is one short
/// transaction, so a supervisor can run beside it, and an import that was stopped can simply be run again.
/// </summary>
public sealed class LogImport
{
    private const int MostBatchRows = 2000;

    /// <summary>Stored samples among a batch's rows are derived again, so its span bounds the work too.</summary>
    private const long LongestBatchMs = 2 * TimeSpan.MillisecondsPerDay;

    private static readonly TimeSpan LongestTurn = TimeSpan.FromSeconds(1);

    /// <summary>SQLite has no queue of writers. One that waits asks again every 100 ms.</summary>
    private static readonly TimeSpan PauseForOtherWriters = TimeSpan.FromMilliseconds(110);

    private readonly SampleStore _store;
    private readonly Rig _rig;
    private readonly long _futureMs;
    private readonly ImportResult _result = new(new(), new(), new(), new());
    private RigTimeline? _timeline;
    private long _generation;

    /// <summary>The end of the gap that is being filled. The rows that went into it are no record to protect.</summary>
    private long? _gapEndMs;

    private LogImport(SampleStore store, Rig rig, TimeProvider time)
    {
        _store = store;
        _rig = rig;
        _futureMs = time.GetUtcNow().ToUnixTimeMilliseconds() + Recorder.ClockToleranceMs;
    }

    public static ImportResult Run(
        SampleStore store,
        Rig rig,
        Measurements log,
        TimeProvider time,
        IProgress<double>? progress = null,
        CancellationToken stop = default)
    {
        var import = new LogImport(store, rig, time);
        var turn = Stopwatch.StartNew();
        double done = 0;
        foreach (List<PlacedRow> batch in Batches(WithSteps(log.Rows)))
        {
            stop.ThrowIfCancellationRequested();
            store.Write(database => import.Commit(database, batch));
            done += batch.Count;
            progress?.Report(done / log.RowCount);
            if (turn.Elapsed > LongestTurn)
            {
                Thread.Sleep(PauseForOtherWriters);
                turn.Restart();
            }
        }

        return import._result;
    }

    private static IEnumerable<PlacedRow> WithSteps(IEnumerable<LogRow> rows)
    {
        PlacedRow? held = null;
        foreach (LogRow row in rows)
        {
            long stepMs = row.TimeMs - held?.Row.TimeMs ?? long.MaxValue;
            if (held != null)
            {
                yield return held with { StepMs = Math.Min(held.StepMs, stepMs) };
            }

            held = new PlacedRow(row, stepMs);
        }

        if (held != null)
        {
            yield return held;
        }
    }

    private static IEnumerable<List<PlacedRow>> Batches(IEnumerable<PlacedRow> rows)
    {
        List<PlacedRow> batch = [];
        foreach (PlacedRow placed in rows)
        {
            if (batch.Count == MostBatchRows
                || (batch.Count > 0 && placed.Row.TimeMs - batch[0].Row.TimeMs > LongestBatchMs))
            {
                yield return batch;
                batch = [];
            }

            batch.Add(placed);
        }

        yield return batch;
    }

    private int Commit(Database database, List<PlacedRow> batch)
    {
        if (_timeline == null || _generation != _store.Generation)
        {
            _generation = _store.Generation;
            _timeline = new RigTimeline(database, _rig);
        }

        List<StoredSample> fresh = TakeFresh(new SampleTable(database, _timeline.Key), batch);
        if (fresh.Count > 0)
        {
            _timeline.Add(fresh);
            NoteLatest(database, _timeline.Key, fresh);
            new SummaryTable(database, _timeline.Key).Refresh();
        }

        return fresh.Count;
    }

    private List<StoredSample> TakeFresh(SampleTable samples, List<PlacedRow> batch)
    {
        List<StoredSample> fresh = [];
        List<StoredSample>? ahead = null;
        foreach ((LogRow row, long stepMs) in batch)
        {
            if (ahead == null || (ahead.Count > 0 && ahead[0].TimeMs < row.TimeMs))
            {
                ahead = [.. samples.Read(row.TimeMs, long.MaxValue, most: 2)];
            }

            var sample = new StoredSample(row.TimeMs, row.Readings.Copy()) { SpanMs = row.SpanMs };
            sample.Readings.RemoveDerived();
            SampleTable.RoundAsStored(sample.Readings);

            RowTimes outcome = ahead switch
            {
                [var stored, ..] when stored.TimeMs == row.TimeMs =>
                    Overlap.IsSame(sample.Readings, stored.Readings) ? _result.Same : _result.Conflicting,
                [_, ..] when IsCovered(samples, row, stepMs, ahead) => _result.Covered,
                _ => _result.Added,
            };

            outcome.Add(row.TimeMs);
            if (outcome == _result.Added)
            {
                fresh.Add(sample);
            }
        }

        return fresh;
    }

    private bool IsCovered(SampleTable samples, LogRow row, long stepMs, List<StoredSample> ahead)
    {
        StoredSample next = ahead[0];
        if (next.TimeMs != _gapEndMs
            && samples.LastTimeBefore(row.TimeMs) is long previousMs
            && Overlap.IsUnbroken(previousMs, next, ahead.ElementAtOrDefault(1)))
        {
            return Overlap.WouldSpoil(row, stepMs, previousMs, next);
        }

        _gapEndMs = next.TimeMs;
        return false;
    }

    /// <summary>A row dated in the future does not take the place of a sample that is not.</summary>
    private void NoteLatest(Database database, long rig, List<StoredSample> fresh)
    {
        StoredSample newest = fresh.FindLast(sample => sample.TimeMs <= _futureMs) ?? fresh[^1];
        database.Sql("""
            UPDATE rigs SET latest_ms = ?1
            WHERE rig = ?3 AND (latest_ms IS NULL OR (latest_ms < ?1 AND (?1 <= ?2 OR latest_ms > ?2)))
            """)
            .With(newest.TimeMs).With(_futureMs).With(rig).Run();
    }

    /// <param name="StepMs">To the nearest other row of the log.</param>
    private sealed record PlacedRow(LogRow Row, long StepMs);
}
