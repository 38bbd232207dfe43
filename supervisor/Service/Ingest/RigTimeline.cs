using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Service.Ingest;

/// <summary>
/// Puts samples into one rig's record with their derived values. A late sample changes the expectation and the
/// duration of those after it, so they are derived again, and what changed goes to InfluxDB again.
/// Use it inside a write, and discard it when the store's generation changes.
/// </summary>
internal sealed class RigTimeline
{
    private readonly Database _database;
    private readonly Rig _rig;
    private readonly SampleTable _samples;
    private readonly SummaryTable _summaries;
    private RigModelRun? _run;
    private long? _newestMs;
    private int _savedLessons;

    /// <summary>Spares a sender whose clock has stopped a search through all that it sent before.</summary>
    private (long StatedMs, long StoredMs)? _lastLate;

    public RigTimeline(Database database, Rig rig)
    {
        _database = database;
        _rig = rig;
        Key = SampleStore.FindOrAddRig(database, rig.Id);
        _samples = new SampleTable(database, Key);
        _summaries = new SummaryTable(database, Key);
        _newestMs = _samples.LastTimeBefore(long.MaxValue);
        Outbox.TakeInAllAfter(database, Key, _newestMs);
    }

    public long Key { get; }

    /// <summary>False once the rig's file has changed.</summary>
    public bool IsFor(Rig rig) => ReferenceEquals(rig, _rig);

    /// <summary>Adds samples, in any order, and returns how many were late.</summary>
    public int Add(IEnumerable<StoredSample> samples)
    {
        List<StoredSample> ordered = [.. samples.OrderBy(sample => sample.TimeMs)];
        List<StoredSample> late = [.. ordered.TakeWhile(sample => sample.TimeMs <= _newestMs)];

        InsertLate(late);
        Append(ordered.Skip(late.Count));
        SaveLessons();
        return late.Count;
    }

    /// <summary>
    /// Only a run that stands in the present may say what the loop is like now. That is at the latest sample, which
    /// need not be the newest: one may be dated in the future.
    /// </summary>
    private void SaveLessons()
    {
        if (_run == null || _run.Flow.Lessons == _savedLessons)
        {
            return;
        }

        int saved = _database.Sql("UPDATE rigs SET learnt = ? WHERE rig = ? AND (latest_ms IS NULL OR latest_ms <= ?)")
            .WithBlob(_run.Flow.Save()).With(Key).With(_run.TimeMs).Run();
        _savedLessons = saved > 0 ? _run.Flow.Lessons : _savedLessons;
    }

    private void Append(IEnumerable<StoredSample> samples)
    {
        long? markedPeriod = null;
        foreach (StoredSample sample in samples)
        {
            long timeMs = sample.TimeMs <= _newestMs ? _newestMs.Value + 1 : sample.TimeMs;
            SampleTable.RoundAsStored(sample.Readings);
            _samples.Put(RunAt(_newestMs, timeMs).Derive(sample with { TimeMs = timeMs }));
            _newestMs = timeMs;

            if (markedPeriod != timeMs / SummaryTable.FinestMs)
            {
                markedPeriod = timeMs / SummaryTable.FinestMs;
                _summaries.MarkStale(timeMs);
            }
        }
    }

    private void InsertLate(List<StoredSample> samples)
    {
        List<(long FromMs, long ToMs)> disturbed = [];
        long timeMs = long.MinValue;
        foreach (StoredSample sample in samples)
        {
            // InfluxDB keeps one point for each time, so a second sample at that time moves on by a millisecond.
            long firstFreeMs = _lastLate?.StatedMs == sample.TimeMs ? _lastLate.Value.StoredMs + 1 : sample.TimeMs;
            timeMs = Math.Max(firstFreeMs, timeMs + 1);
            while (_samples.Count(timeMs, timeMs + 1) > 0)
            {
                timeMs++;
            }

            _lastLate = (sample.TimeMs, timeMs);
            _samples.Put(sample with { TimeMs = timeMs });
            _summaries.MarkStale(timeMs);
            _newestMs = Math.Max(timeMs, _newestMs ?? timeMs);

            if (disturbed.Count > 0 && timeMs - disturbed[^1].ToMs <= RigModelRun.MemoryMs)
            {
                disturbed[^1] = (disturbed[^1].FromMs, timeMs);
            }
            else
            {
                disturbed.Add((timeMs, timeMs));
            }
        }

        foreach ((long fromMs, long toMs) in disturbed)
        {
            DeriveAgain(fromMs, toMs);
        }
    }

    private void DeriveAgain(long firstLateMs, long lastLateMs)
    {
        RigModelRun run = RunAt(_samples.LastTimeBefore(firstLateMs), firstLateMs);
        long lastChangedMs = lastLateMs;
        foreach (StoredSample stored in _samples.ReadInPages(firstLateMs, lastLateMs + RigModelRun.MemoryMs))
        {
            StoredSample derived = run.Derive(stored);
            if (derived.DurationMs != stored.DurationMs
                || !SampleTable.AreStoredAlike(derived.Readings, stored.Readings))
            {
                _samples.Put(derived);
                _summaries.MarkStale(derived.TimeMs);
                lastChangedMs = Math.Max(lastChangedMs, derived.TimeMs);
            }
        }

        Outbox.Add(_database, Key, firstLateMs, lastChangedMs + 1);

        // Diagnosing a pruned period again would find none of its faults, and erase them.
        _database.Sql("""
            UPDATE rigs SET revised_ms = max(min(coalesce(revised_ms, ?1), ?1), coalesce(pruned_ms, 0))
            WHERE rig = ?2 AND (pruned_ms IS NULL OR pruned_ms <= ?3)
            """)
            .With(firstLateMs).With(Key).With(lastLateMs).Run();
    }

    /// <summary>A run that stands at the sample before the next one: the present run if it does.</summary>
    private RigModelRun RunAt(long? previousMs, long nextMs)
    {
        if (_run == null || _run.TimeMs != previousMs)
        {
            byte[] learnt = _database.Sql("SELECT learnt FROM rigs WHERE rig = ?")
                .With(Key).Rows(row => row.Blob(0).ToArray()).Single();
            _run = RigModelRun.WarmedUp(_rig.Parameters, learnt, _samples, nextMs);
            _savedLessons = _run.Flow.Lessons;
        }

        return _run;
    }
}
