namespace SolarController.Service.Store;

/// <summary>Samples of one rig, oldest first, that are due at InfluxDB.</summary>
internal sealed record OutboxPart(long Entry, long Rig, string RigId, IReadOnlyList<StoredSample> Samples);

/// <summary>A sample that InfluxDB will never take. It stays in the store.</summary>
internal sealed record Refusal(OutboxPart Part, StoredSample Sample, string Reason);

/// <summary>
/// What InfluxDB has yet to receive, as ranges of time. Each rig has one open-ended range, which takes in new samples
/// at no cost; a late or revised sample adds a range in the transaction that writes it. A range shrinks only after
/// InfluxDB has answered, so a crash can repeat a write but not lose one, and a repeated point replaces itself.
/// </summary>
internal sealed class Outbox(SampleStore store)
{
    private const long OpenEndMs = long.MaxValue;

    /// <summary>A run of late samples takes one range, at the price of sending what lies between them again.</summary>
    private const long WidestJoinedGapMs = TimeSpan.MillisecondsPerHour;

    /// <summary>Counts rows, so its cost grows with the backlog. A sample in several ranges counts once.</summary>
    public long Backlog => store.Read(database =>
    {
        long count = 0;
        foreach (IGrouping<long, Entry> ofRig in Entries(database).GroupBy(entry => entry.Rig))
        {
            long countedToMs = long.MinValue;
            foreach (Entry entry in ofRig.Where(entry => entry.ToMs > countedToMs))
            {
                count += new SampleTable(database, ofRig.Key).Count(Math.Max(entry.FromMs, countedToMs), entry.ToMs);
                countedToMs = entry.ToMs;
            }
        }

        return count;
    });

    public long Quarantined => store.Read(database => database.Sql("SELECT count(*) FROM quarantine").Scalar() ?? 0);

    /// <summary>Call inside the transaction that writes the samples.</summary>
    public static void Add(Database database, long rig, long fromMs, long toMs)
    {
        // Only a range that ends before this one may grow: a write in flight is about to move the start of any.
        int grown = database.Sql("""
            UPDATE outbox SET to_ms = ?3
            WHERE entry = (SELECT max(entry) FROM outbox WHERE rig = ?1) AND to_ms BETWEEN ?2 - ?4 AND ?2
            """).With(rig).With(fromMs).With(toMs).With(WidestJoinedGapMs).Run();

        if (grown == 0)
        {
            Insert(database, rig, fromMs, toMs);
        }
    }

    /// <summary>Gives a new rig its open-ended range.</summary>
    public static void Open(Database database, long rig) => Insert(database, rig, long.MinValue, OpenEndMs);

    /// <summary>The open-ended range must not start beyond the record, whose end a user may delete.</summary>
    public static void TakeInAllAfter(Database database, long rig, long? newestMs) =>
        database.Sql("UPDATE outbox SET from_ms = ?1 WHERE rig = ?2 AND to_ms = ?3 AND from_ms > ?1")
            .With(newestMs + 1 ?? long.MinValue).With(rig).With(OpenEndMs).Run();

    /// <summary>
    /// The next samples to send; none when all is sent. Nothing changes until <see cref="Complete"/>.
    /// </summary>
    public IReadOnlyList<OutboxPart> Peek(int mostSamples) => store.Read(database =>
    {
        List<OutboxPart> parts = [];
        foreach (Entry entry in Entries(database).TakeWhile(_ => mostSamples > 0))
        {
            List<StoredSample> samples =
                [.. new SampleTable(database, entry.Rig).Read(entry.FromMs, entry.ToMs, mostSamples)];
            if (samples.Count > 0)
            {
                parts.Add(new OutboxPart(entry.Number, entry.Rig, entry.RigId, samples));
                mostSamples -= samples.Count;
            }
        }

        return parts;
    });

    /// <summary>Notes that InfluxDB has taken these parts, all but the samples that it refused for good.</summary>
    public void Complete(IReadOnlyList<OutboxPart> parts, IReadOnlyList<Refusal> refusals) => store.Write(database =>
    {
        foreach (OutboxPart part in parts)
        {
            database.Sql("UPDATE outbox SET from_ms = ? WHERE entry = ?")
                .With(part.Samples[^1].TimeMs + 1).With(part.Entry).Run();
            database.Sql("DELETE FROM quarantine WHERE rig = ? AND time_ms BETWEEN ? AND ?")
                .With(part.Rig).With(part.Samples[0].TimeMs).With(part.Samples[^1].TimeMs).Run();
        }

        foreach (Refusal refusal in refusals)
        {
            database.Sql("INSERT OR REPLACE INTO quarantine VALUES (?, ?, ?)")
                .With(refusal.Part.Rig).With(refusal.Sample.TimeMs).With(refusal.Reason).Run();
        }

        database.Sql("DELETE FROM outbox WHERE from_ms >= to_ms").Run();
    });

    private static void Insert(Database database, long rig, long fromMs, long toMs) =>
        database.Sql("INSERT INTO outbox (rig, from_ms, to_ms) VALUES (?, ?, ?)")
            .With(rig).With(fromMs).With(toMs).Run();

    private static List<Entry> Entries(Database database) =>
    [
        .. database.Sql("SELECT entry, rig, id, from_ms, to_ms FROM outbox JOIN rigs USING (rig) ORDER BY from_ms")
            .Rows(row => new Entry(row.Whole(0), row.Whole(1), row.Text(2), row.Whole(3), row.Whole(4))),
    ];

    private sealed record Entry(long Number, long Rig, string RigId, long FromMs, long ToMs);
}
