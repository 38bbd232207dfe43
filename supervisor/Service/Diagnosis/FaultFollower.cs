using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using SolarController.Rigs;
using SolarController.Service.Ingest;
using SolarController.Service.Store;
using SolarController.Shared.Signals;

namespace SolarController.Service.Diagnosis;

/// <summary>A code has joined or left a rig's active faults.</summary>
public sealed record FaultChange(Rig Rig, StoredFault Fault, bool IsRaised);

/// <summary>
/// Keeps every rig's faults up to date, behind the ingest path. It reads only the store, so it also follows what
/// another process imports. Rigs take turns, so one long replay holds up no other.
/// </summary>
internal sealed partial class FaultFollower(
    SampleStore store,
    IReadOnlyDictionary<string, Rig> rigs,
    PresenceWatch presence,
    TimeProvider time,
    ILogger<FaultFollower> logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>Late samples come in runs, and each going back costs a replay.</summary>
    private static readonly TimeSpan RewindInterval = TimeSpan.FromSeconds(30);

    private readonly Dictionary<string, Followed> _followed = [];
    private string? _storeError;

    public event Action<FaultChange>? Changed;

    public async Task RunAsync(CancellationToken cancel)
    {
        while (!cancel.IsCancellationRequested)
        {
            if (TakeTurns(cancel))
            {
                await Task.Delay(Pause, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    /// <summary>One turn for each rig. True when there is nothing more to do for now.</summary>
    public bool TakeTurns(CancellationToken cancel)
    {
        try
        {
            bool isIdle = true;
            foreach (Rig rig in rigs.Values.TakeWhile(_ => !cancel.IsCancellationRequested))
            {
                isIdle &= Find(rig) is not Followed followed || TakeTurn(rig, followed);
            }

            _storeError = null;
            return isIdle;
        }
        catch (SqliteException error)
        {
            if (_storeError != error.Message)
            {
                _storeError = error.Message;
                LogStoreFailed(error.Message);
            }

            return true;
        }
    }

    /// <summary>Null for a rig that the store does not have yet.</summary>
    private Followed? Find(Rig rig)
    {
        if (!_followed.ContainsKey(rig.Id) && store.Read(database => SampleStore.FindRig(database, rig.Id)) is long key)
        {
            _followed[rig.Id] = new Followed(key, new SampleDiagnosis(store, rig, key))
            {
                Active = store.HistoryOf(rig.Id).ActiveFaults,
            };
        }

        if (_followed.TryGetValue(rig.Id, out Followed? followed) && !followed.Samples.IsFor(rig))
        {
            _followed[rig.Id] = followed with { Samples = new SampleDiagnosis(store, rig, followed.Key) };
        }

        return _followed.GetValueOrDefault(rig.Id);
    }

    private bool TakeTurn(Rig rig, Followed followed)
    {
        if (followed.Samples.TakeInLateSamples(mayReplay: !(followed.SinceRewind?.Elapsed < RewindInterval)))
        {
            followed.SinceRewind = Stopwatch.StartNew();
        }

        // A sample from the future would make all that follow it late.
        bool hasCaughtUp =
            followed.Samples.Advance(time.GetUtcNow().ToUnixTimeMilliseconds() + Recorder.ClockToleranceMs);
        presence.Check(rig, followed.Key);
        Announce(rig, followed);
        return hasCaughtUp;
    }

    private void Announce(Rig rig, Followed followed)
    {
        IReadOnlyList<StoredFault> before = followed.Active;
        IReadOnlyList<StoredFault> now = followed.Active = store.HistoryOf(rig.Id).ActiveFaults;
        FaultChange[] changes =
        [
            .. Only(before, now).Select(fault => new FaultChange(rig, fault, IsRaised: false)),
            .. Only(now, before).Select(fault => new FaultChange(rig, fault, IsRaised: true)),
        ];

        foreach (FaultChange change in changes)
        {
            string code = FaultCodes.Name(change.Fault.Code);
            LogChange(rig.Id, code, change.IsRaised ? "raised" : "cleared");
            Changed?.Invoke(change);
        }

        static IEnumerable<StoredFault> Only(IEnumerable<StoredFault> these, IEnumerable<StoredFault> others) =>
            these.ExceptBy(others.Select(fault => fault.Code), fault => fault.Code);
    }

    [LoggerMessage(LogLevel.Information, "Rig \"{RigId}\": fault {Code} is {State}.")]
    private partial void LogChange(string rigId, string code, string state);

    [LoggerMessage(LogLevel.Error, "Cannot keep faults up to date, and will try again: {Cause}")]
    private partial void LogStoreFailed(string cause);

    private sealed record Followed(long Key, SampleDiagnosis Samples)
    {
        public required IReadOnlyList<StoredFault> Active { get; set; }

        public Stopwatch? SinceRewind { get; set; }
    }
}
