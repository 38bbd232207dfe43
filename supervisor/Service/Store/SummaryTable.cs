namespace SolarController.Service.Store;

/// <summary>
/// Sums of one rig's samples by five minutes, hour and UTC day, so that a chart of any range reads few rows.
/// A write only marks its five minutes as stale; <see cref="Refresh"/> does the adding.
/// </summary>
internal sealed class SummaryTable(Database database, long rig)
{
    public const long FinestMs = 300_000;

    private static readonly long[] WidthsMs = [FinestMs, TimeSpan.MillisecondsPerHour, TimeSpan.MillisecondsPerDay];

    private readonly SampleTable _samples = new(database, rig);

    public bool IsStale =>
        database.Sql("SELECT 1 FROM stale_summaries WHERE rig = ? LIMIT 1").With(rig).Scalar() != null;

    public static long StartOf(long timeMs, long widthMs) => timeMs - (((timeMs % widthMs) + widthMs) % widthMs);

    /// <summary>The narrowest width that is at least the one wanted and that whole summaries can fill.</summary>
    public static long UsableWidth(long wantedMs)
    {
        long unitMs = WidthsMs.LastOrDefault(widthMs => widthMs <= 2 * wantedMs, 1000);
        return Math.Max(1, (wantedMs + unitMs - 1) / unitMs) * unitMs;
    }

    /// <summary>Counts the UTC days with samples from that time on, as of the last <see cref="Refresh"/>.</summary>
    public bool HasMoreDaysThan(int days, long fromMs) => database
        .Sql("SELECT 1 FROM summaries WHERE rig = ? AND width_ms = ? AND start_ms >= ? LIMIT 1 OFFSET ?")
        .With(rig).With(TimeSpan.MillisecondsPerDay).With(fromMs).With(days).Scalar() != null;

    public void MarkStale(long timeMs) =>
        database.Sql("INSERT OR IGNORE INTO stale_summaries VALUES (?, ?)")
            .With(rig).With(StartOf(timeMs, FinestMs)).Run();

    /// <summary>Fixes the five-minute sums that the range has, so that its samples may go.</summary>
    public void Seal(long fromMs, long toMs) => database
        .Sql("UPDATE summaries SET is_sealed = 1 WHERE rig = ? AND width_ms = ? AND start_ms >= ? AND start_ms < ?")
        .With(rig).With(FinestMs).With(fromMs).With(toMs).Run();

    /// <summary>Call inside a transaction.</summary>
    public void Refresh()
    {
        List<long> stale =
        [
            .. database.Sql("""
                SELECT start_ms FROM stale_summaries AS stale WHERE rig = ?1 AND NOT EXISTS (
                  SELECT 1 FROM summaries WHERE rig = ?1 AND width_ms = ?2 AND start_ms = stale.start_ms AND is_sealed)
                """).With(rig).With(FinestMs).Rows(row => row.Whole(0)),
        ];

        for (int level = 0; level < WidthsMs.Length; level++)
        {
            long widthMs = WidthsMs[level];
            foreach (long startMs in stale.Select(timeMs => StartOf(timeMs, widthMs)).Distinct())
            {
                var summary = new Summary(startMs, widthMs);
                AddRange(summary, startMs, startMs + widthMs, level - 1);
                if (widthMs == FinestMs)
                {
                    new HeatMeter(database, rig).Revise(before: Sum(startMs, startMs + widthMs), after: summary);
                }

                database.Sql("INSERT OR REPLACE INTO summaries VALUES (?, ?, ?, ?, 0)")
                    .With(rig).With(widthMs).With(startMs).WithBlob(summary.ToBytes()).Run();
            }
        }

        database.Sql("DELETE FROM stale_summaries WHERE rig = ?").With(rig).Run();
    }

    /// <summary>All samples from the first time up to but not including the second.</summary>
    public Summary Sum(long fromMs, long toMs)
    {
        var summary = new Summary(fromMs, toMs - fromMs);
        AddRange(summary, fromMs, toMs, WidthsMs.Length - 1);
        return summary;
    }

    /// <summary>Takes the middle of the range from this level and its ragged ends from the finer ones.</summary>
    private void AddRange(Summary summary, long fromMs, long toMs, int level)
    {
        if (fromMs >= toMs)
        {
            return;
        }

        if (level < 0)
        {
            foreach (StoredSample sample in _samples.Read(fromMs, toMs))
            {
                summary.Add(sample);
            }

            return;
        }

        long widthMs = WidthsMs[level];
        long innerFromMs = StartOf(fromMs + widthMs - 1, widthMs);
        long innerToMs = StartOf(toMs, widthMs);
        if (innerFromMs >= innerToMs)
        {
            AddRange(summary, fromMs, toMs, level - 1);
            return;
        }

        IEnumerable<Statement> rows = database
            .Sql("SELECT sums FROM summaries WHERE rig = ? AND width_ms = ? AND start_ms >= ? AND start_ms < ?")
            .With(rig).With(widthMs).With(innerFromMs).With(innerToMs)
            .Rows(row => row);
        foreach (Statement row in rows)
        {
            summary.Add(row.Blob(0));
        }

        AddRange(summary, fromMs, innerFromMs, level - 1);
        AddRange(summary, innerToMs, toMs, level - 1);
    }
}
