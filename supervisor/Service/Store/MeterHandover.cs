using Microsoft.Data.Sqlite;

namespace SolarController.Service.Store;

/// <summary>
/// Settles the heat meters of a restored store. A backup's readings are stale, and showing them would take heat back.
/// So a meter goes on from the replaced store's, where that is readable and no older, and else starts again at zero.
/// </summary>
internal static class MeterHandover
{
    /// <summary>False if one of the backup's meters has to start again.</summary>
    public static bool Settle(Database restored, string replacedPath)
    {
        List<Meter> backedUp = MetersOf(restored);
        List<Meter> carried = MetersIn(replacedPath).FindAll(meter => !backedUp.Exists(meter.IsBehind));

        restored.RunScript("DELETE FROM meters");
        foreach (Meter meter in carried)
        {
            restored.Sql("INSERT INTO meters VALUES (?1, ?2, ?3, ?4, ?5, ?4, ?5)")
                .With(SampleStore.FindOrAddRig(restored, meter.RigId))
                .With(meter.ResetMs)
                .With(meter.CountedToMs)
                .With(meter.GainedJ)
                .With(meter.LostJ)
                .Run();
        }

        return !backedUp.ExceptBy(carried.Select(meter => meter.RigId), meter => meter.RigId).Any();
    }

    private static List<Meter> MetersIn(string path)
    {
        try
        {
            using var database = new Database(path, SqliteOpenMode.ReadOnly);
            return Schema.IsReadable(database) ? MetersOf(database) : [];
        }
        catch (SqliteException)
        {
            // A store that is missing or damaged is the usual reason for a restore.
            return [];
        }
    }

    private static List<Meter> MetersOf(Database database) =>
    [
        .. database.Sql("""
            SELECT id, reset_ms, max(since_ms, coalesce(latest_ms, 0)),
              max(gained_j, shown_gained_j), max(lost_j, shown_lost_j)
            FROM meters JOIN rigs USING (rig)
            """).Rows(row => new Meter(row.Text(0), row.Whole(1), row.Whole(2), row.Whole(3), row.Whole(4))),
    ];

    private sealed record Meter(string RigId, long ResetMs, long CountedToMs, long GainedJ, long LostJ)
    {
        public bool IsBehind(Meter other) => RigId == other.RigId
            && (ResetMs == other.ResetMs ? GainedJ < other.GainedJ || LostJ < other.LostJ : ResetMs < other.ResetMs);
    }
}
