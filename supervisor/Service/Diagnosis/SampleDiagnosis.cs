using SolarController.Analysis.Diagnosis;
using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Service.Diagnosis;

/// <summary>
/// Feeds one rig's stored samples to a diagnoser in time order, and keeps the store's faults in step with it. A
/// diagnoser cannot be saved or wound back, so after a restart or a late sample a new one replays the record. Stored
/// faults stand up to the settled time, and the diagnoser decides what follows. For one thread at a time.
/// </summary>
internal sealed class SampleDiagnosis(SampleStore store, Rig rig, long key)
{
    private const long DayMs = TimeSpan.MillisecondsPerDay;

    /// <summary>More than any detector looks back.</summary>
    private const long MemoryMs = 30 * DayMs;

    /// <summary>A replay also takes in the beginning of each open fault, but none longer ago than this.</summary>
    private const long OldestFaultMs = 90 * DayMs;

    /// <summary>Without a change to save, the settled time is written no more often than this.</summary>
    private const long SettleIntervalMs = TimeSpan.MillisecondsPerHour;

    private const int MostSamplesPerTurn = 5000;

    private Diagnoser? _diagnoser;
    private long _nextMs;
    private long _settledMs;
    private long? _savedChanges;

    public int FaultsInMemory => _diagnoser?.Faults.Count ?? 0;

    /// <summary>The earliest time at which samples have been added or changed out of order; null if none.</summary>
    private long? RevisedMs =>
        store.Read(database => database.Sql("SELECT revised_ms FROM rigs WHERE rig = ?").With(key).Scalar());

    /// <summary>False once the rig's file has changed.</summary>
    public bool IsFor(Rig present) => ReferenceEquals(present, rig);

    /// <summary>True if they came behind the diagnoser, so that a replay starts. Those wait until one may.</summary>
    public bool TakeInLateSamples(bool mayReplay)
    {
        if (RevisedMs is not long seenMs || (seenMs < _nextMs && !mayReplay))
        {
            return false;
        }

        long revisedMs = store.Write(database =>
        {
            long timeMs = database.Sql("SELECT revised_ms FROM rigs WHERE rig = ?").With(key).Scalar() ?? long.MaxValue;
            database.Sql("UPDATE rigs SET diagnosed_ms = min(diagnosed_ms, ?), revised_ms = NULL WHERE rig = ?")
                .With(timeMs - 1).With(key).Run();
            return timeMs;
        });

        _settledMs = Math.Min(_settledMs, revisedMs - 1);
        bool isBehind = revisedMs < _nextMs;
        _diagnoser = isBehind ? null : _diagnoser;
        return isBehind;
    }

    /// <summary>Takes one bounded turn. True once it has caught up with the samples before that time.</summary>
    public bool Advance(long toMs)
    {
        Diagnoser diagnoser = _diagnoser ??= store.Read(Rewind);
        List<StoredSample> samples =
            store.Read(database => new SampleTable(database, key).Read(_nextMs, toMs, MostSamplesPerTurn).ToList());
        bool hasCaughtUp = samples.Count < MostSamplesPerTurn;

        // Late samples that lie ahead wait for the next turn. Passing them before they are taken in costs a replay.
        if (samples.Count > 0 && RevisedMs is long revisedMs && revisedMs >= _nextMs)
        {
            hasCaughtUp &= samples.RemoveAll(sample => sample.TimeMs >= revisedMs) == 0;
        }

        foreach (StoredSample sample in samples)
        {
            diagnoser.Step(sample.TimeMs, sample.DurationMs, sample.Readings, sample.PumpReason);
            _nextMs = sample.TimeMs + 1;
        }

        bool isDue = diagnoser.Changes != _savedChanges || _nextMs > _settledMs + SettleIntervalMs;
        if (hasCaughtUp && isDue && _nextMs > _settledMs)
        {
            _settledMs = store.Write(database => Save(database, diagnoser));
            _savedChanges = diagnoser.Changes;
            diagnoser.ForgetCleared();
        }

        return hasCaughtUp;
    }

    private static bool IsSameSpell(StoredFault stored, Fault found) => stored.Code == found.Finding.Code
        && stored.RaisedMs <= (found.ClearedMs ?? long.MaxValue)
        && found.RaisedMs <= (stored.ClearedMs ?? long.MaxValue);

    private Diagnoser Rewind(Database database)
    {
        _settledMs = database.Sql("SELECT diagnosed_ms FROM rigs WHERE rig = ?").With(key).Scalar() ?? 0;
        long earliestMs = Unsettled(database).Select(fault => fault.RaisedMs).Append(_settledMs).Min();
        _nextMs = Math.Max(earliestMs, _settledMs - OldestFaultMs) - MemoryMs;
        _savedChanges = null;
        return new Diagnoser(rig);
    }

    /// <summary>The stored spells that reach past the settled time, oldest first.</summary>
    private List<StoredFault> Unsettled(Database database) =>
    [
        .. new FaultTable(database, key).During(_settledMs + 1, long.MaxValue)
            .Where(fault => fault.Source == FaultSource.Samples)
            .Reverse(),
    ];

    /// <summary>Returns the new settled time.</summary>
    private long Save(Database database, Diagnoser diagnoser)
    {
        var table = new FaultTable(database, key);
        List<StoredFault> unmatched = Unsettled(database);
        foreach (Fault found in diagnoser.Faults.Where(fault => !(fault.ClearedMs <= _settledMs)))
        {
            StoredFault? stored = unmatched.Find(fault => IsSameSpell(fault, found));
            long raisedMs = stored?.RaisedMs <= _settledMs ? stored.RaisedMs : Math.Max(found.RaisedMs, _settledMs + 1);
            table.Put(
                new StoredFault(FaultSource.Samples, found.Finding, raisedMs, found.ClearedMs) { Id = stored?.Id });
            unmatched.RemoveAll(fault => fault == stored);
        }

        foreach (StoredFault stored in unmatched)
        {
            if (stored.RaisedMs > _settledMs)
            {
                table.Remove(stored);
            }
            else
            {
                table.Put(stored with { ClearedMs = _settledMs });
            }
        }

        database.Sql("UPDATE rigs SET diagnosed_ms = ? WHERE rig = ?").With(_nextMs - 1).With(key).Run();
        return _nextMs - 1;
    }
}
