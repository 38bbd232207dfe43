namespace SolarController.Service.Store;

/// <summary>
/// What is known of one boot of a device: when it began, and which of its samples are committed. Those are kept as
/// runs of sequence numbers, so a healthy boot takes one row however long it lasts.
/// </summary>
internal sealed class BootRecord
{
    private readonly Database _database;

    public BootRecord(Database database, long rig, long boot)
    {
        _database = database;
        database.Sql("INSERT OR IGNORE INTO boots (rig, boot) VALUES (?, ?)").With(rig).With(boot).Run();
        (Key, StartedMs, IsClocked) = database
            .Sql("SELECT boot_key, started_ms, is_clocked FROM boots WHERE rig = ? AND boot = ?")
            .With(rig).With(boot)
            .Rows(row => (row.Whole(0), row.OptionalWhole(1), row.Whole(2) != 0))
            .Single();
    }

    public long Key { get; }

    /// <summary>Unix time at zero uptime.</summary>
    public long? StartedMs { get; private set; }

    /// <summary>Whether <see cref="StartedMs"/> comes from the device's clock and not from an arrival.</summary>
    public bool IsClocked { get; private set; }

    /// <summary>A later start that arrivals have shown, and since when they have. It is not stored.</summary>
    public (long StartedMs, long SinceMs)? Rival { get; set; }

    public void SetStart(long startedMs, bool isClocked)
    {
        (StartedMs, IsClocked, Rival) = (startedMs, isClocked, null);
        _database.Sql("UPDATE boots SET started_ms = ?, is_clocked = ? WHERE boot_key = ?")
            .With(startedMs).With(isClocked ? 1 : 0).With(Key).Run();
    }

    /// <summary>As <see cref="Receive"/> where none of these samples is known yet. Otherwise notes nothing.</summary>
    public bool TryReceiveWhole(long firstSeq, long seq)
    {
        long? lastKnown = _database
            .Sql("SELECT seq FROM receipts WHERE boot_key = ? AND first_seq <= ? ORDER BY first_seq DESC LIMIT 1")
            .With(Key).With(seq).Scalar();
        return !(lastKnown >= firstSeq) && Receive(firstSeq, seq) > 0;
    }

    /// <summary>Notes that these samples are committed, and returns how many of them were not before.</summary>
    public long Receive(long firstSeq, long seq)
    {
        List<(long First, long Last)> touching =
        [
            .. _database
                .Sql("SELECT first_seq, seq FROM receipts WHERE boot_key = ? AND first_seq <= ? ORDER BY 1 DESC")
                .With(Key).With(seq + 1)
                .Rows(row => (First: row.Whole(0), Last: row.Whole(1)))
                .TakeWhile(run => run.Last >= firstSeq - 1),
        ];

        long known = touching.Sum(run => Math.Max(0, Math.Min(run.Last, seq) - Math.Max(run.First, firstSeq) + 1));
        long fresh = seq - firstSeq + 1 - known;
        if (fresh == 0)
        {
            return 0;
        }

        long first = touching.Count == 0 ? firstSeq : Math.Min(firstSeq, touching[^1].First);
        long last = touching.Count == 0 ? seq : Math.Max(seq, touching[0].Last);
        if (touching.Count > 0 && touching[0].First > first)
        {
            _database.Sql("DELETE FROM receipts WHERE boot_key = ? AND first_seq > ? AND first_seq <= ?")
                .With(Key).With(first).With(last).Run();
        }

        _database.Sql("INSERT OR REPLACE INTO receipts VALUES (?, ?, ?)").With(Key).With(first).With(last).Run();
        return fresh;
    }
}
