using SolarController.Analysis.Diagnosis;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Signals;

namespace SolarController.Service.Diagnosis;

/// <summary>Keeps the faults that no sample shows: a rig's absence, and what its device says of itself.</summary>
internal sealed class PresenceWatch(SampleStore store, Presence presence, TimeProvider time)
{
    private const long LongestSilenceMs = 10 * TimeSpan.MillisecondsPerMinute;
    private const double MostMissedIntervals = 2.5;

    /// <summary>In real time, so that neither a quick reconnection nor a jump of the clock is an absence.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    /// <summary>Silence counts from here: the supervisor's own absence is not the rig's.</summary>
    private readonly Sighting _start = new(time.GetUtcNow().ToUnixTimeMilliseconds(), time.GetTimestamp(), false, null);

    public void Check(Rig rig, long key)
    {
        long nowMs = time.GetUtcNow().ToUnixTimeMilliseconds();
        List<StoredFault> open = store.Read(database => new FaultTable(database, key).Open());
        List<StoredFault> changes = [.. LinkChanges(rig, open, nowMs), .. DeviceChanges(rig, open)];
        if (changes.Count > 0)
        {
            store.Write(database => changes.ForEach(new FaultTable(database, key).Put));
        }
    }

    private static StoredFault Cleared(StoredFault fault, long nowMs) =>
        fault with { ClearedMs = Math.Max(nowMs, fault.RaisedMs) };

    private IEnumerable<StoredFault> LinkChanges(Rig rig, List<StoredFault> open, long nowMs)
    {
        Sighting? heard = presence.Of(rig.Id);
        Sighting last = heard ?? _start;
        StoredSample? latest = store.HistoryOf(rig.Id).Latest;
        double longestMs = Math.Max(LongestSilenceMs, MostMissedIntervals * (latest?.DurationMs ?? 0));
        bool isAbsent = last.HasLeft || nowMs - last.TimeMs > longestMs;

        if (open.Find(fault => fault.Source == FaultSource.Link) is StoredFault offline)
        {
            return heard != null && !isAbsent ? [Cleared(offline, nowMs)] : [];
        }

        if (!isAbsent || latest == null || time.GetElapsedTime(last.Timestamp) < Grace)
        {
            return [];
        }

        Finding finding = PresenceFindings.Offline(rig.Zone, latest.TimeMs, last.HasLeft);
        return [new StoredFault(FaultSource.Link, finding, nowMs)];
    }

    private IEnumerable<StoredFault> DeviceChanges(Rig rig, List<StoredFault> open)
    {
        if (presence.Of(rig.Id)?.Report is not (int reported, long sinceMs))
        {
            yield break;
        }

        foreach (FaultCode code in Enum.GetValues<FaultCode>().Where(code => code != FaultCode.Offline))
        {
            bool isReported = (reported & FaultCodes.Bit(code)) != 0;
            StoredFault? stored = open.Find(fault => fault.Source == FaultSource.Device && fault.Code == code);
            if (isReported && stored == null)
            {
                yield return new StoredFault(FaultSource.Device, PresenceFindings.Reported(code), sinceMs);
            }
            else if (!isReported && stored != null)
            {
                yield return Cleared(stored, sinceMs);
            }
        }
    }
}
