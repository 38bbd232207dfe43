using Microsoft.Data.Sqlite;
using NodaTime;
using SolarController.Rigs;

namespace SolarController.Service.Store;

/// <summary>Questions about one rig's stored samples. Ranges include their start and not their end.</summary>
public sealed class RigHistory
{
    private readonly SampleStore _store;
    private readonly string _rigId;

    internal RigHistory(SampleStore store, string rigId)
    {
        _store = store;
        _rigId = rigId;
    }

    public long? FirstTimeMs => Ask((database, rig) => new SampleTable(database, rig).FirstTime());

    /// <summary>How many samples the device has had to discard, by its own count.</summary>
    internal long DroppedByDevice =>
        Ask((database, rig) => database.Sql("SELECT dropped FROM rigs WHERE rig = ?").With(rig).Scalar()) ?? 0;

    /// <summary>The newest sample, unless that is dated in the future and another has come since.</summary>
    internal StoredSample? Latest => Ask((database, rig) =>
    {
        long? timeMs = database.Sql("SELECT latest_ms FROM rigs WHERE rig = ?").With(rig).Scalar();
        return timeMs is long at ? new SampleTable(database, rig).Read(at, at + 1).FirstOrDefault() : null;
    });

    /// <summary>The open faults, oldest first, without those that another repeats or explains.</summary>
    internal IReadOnlyList<StoredFault> ActiveFaults =>
        FaultPrecedence.Active(Ask((database, rig) => new FaultTable(database, rig).Open()) ?? []);

    /// <summary>What the flow estimator has saved.</summary>
    internal byte[]? Learnt => Ask((database, rig) =>
        database.Sql("SELECT learnt FROM rigs WHERE rig = ?").With(rig).Rows(row => row.Blob(0).ToArray()).Single());

    /// <summary>The spells that were in force at some time in the range, newest first.</summary>
    internal IReadOnlyList<StoredFault> Faults(long fromMs = 0, long toMs = long.MaxValue, int most = int.MaxValue) =>
        Ask((database, rig) => new FaultTable(database, rig).During(fromMs, toMs, most)) ?? [];

    /// <summary>Streams the samples, oldest first.</summary>
    public IEnumerable<StoredSample> Samples(long fromMs = long.MinValue, long toMs = long.MaxValue)
    {
        const int PageRows = 5000;

        while (Ask((database, rig) => new SampleTable(database, rig).Read(fromMs, toMs, PageRows).ToList())
            is { Count: > 0 } page)
        {
            foreach (StoredSample sample in page)
            {
                yield return sample;
            }

            fromMs = page[^1].TimeMs + 1;
        }
    }

    /// <summary>The range in about that many equal periods, or fewer. Periods without samples are left out.</summary>
    internal IReadOnlyList<Summary> Series(long fromMs, long toMs, int periods)
    {
        long widthMs = SummaryTable.UsableWidth((toMs - fromMs) / periods);
        List<(long FromMs, long ToMs)> ranges = [];
        for (long startMs = SummaryTable.StartOf(fromMs, widthMs); startMs < toMs; startMs += widthMs)
        {
            ranges.Add((startMs, startMs + widthMs));
        }

        return [.. Sum(ranges).Where(summary => summary.SampleCount > 0)];
    }

    /// <summary>Each day of the zone that has samples, from the first date to the last inclusive.</summary>
    internal IReadOnlyList<(LocalDate Date, Summary Summary)> Days(LocalDate first, LocalDate last, DateTimeZone zone)
    {
        long StartMs(LocalDate date) => SiteTime.StartOfDayMs(date, zone);

        var dates = new DateInterval(first, last);
        List<Summary> sums = Sum([.. dates.Select(date => (StartMs(date), StartMs(date.PlusDays(1))))]);
        return [.. dates.Zip(sums).Where(day => day.Second.SampleCount > 0)];
    }

    /// <summary>Brings the summaries up to date. Reads do so themselves; doing it early keeps them quick.</summary>
    internal void RefreshSummaries()
    {
        if (Ask((database, rig) => new SummaryTable(database, rig).IsStale ? rig : (long?)null) is not long staleRig)
        {
            return;
        }

        try
        {
            _store.Write(database => new SummaryTable(database, staleRig).Refresh());
        }
        catch (SqliteException error)
            when (error.SqliteErrorCode is SQLitePCL.raw.SQLITE_FULL or SQLitePCL.raw.SQLITE_IOERR)
        {
            // On a full disk charts lack their last minutes. The marks stay, so the next call tries again.
        }
    }

    private List<Summary> Sum(IReadOnlyList<(long FromMs, long ToMs)> ranges)
    {
        RefreshSummaries();
        return Ask((database, rig) =>
        {
            var table = new SummaryTable(database, rig);
            return ranges.Select(range => table.Sum(range.FromMs, range.ToMs)).ToList();
        }) ?? [];
    }

    private T? Ask<T>(Func<Database, long, T?> question) =>
        _store.Read(database => SampleStore.FindRig(database, _rigId) is long rig ? question(database, rig) : default);
}
