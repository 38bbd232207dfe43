using SolarController.Rigs.Physics;
using SolarController.Shared.Signals;

namespace SolarController.Service.Store;

/// <param name="ResetMs">When the meter stood at zero. A meter that takes another's place has another time.</param>
internal sealed record HeatTotals(double GainedKwh, double LostKwh, long ResetMs);

/// <summary>
/// One rig's heat since the meter was first read. Each five minutes count as a gain or as a loss. A late sample can
/// revise the count downwards; the reading then stands still until the count has caught up, so it never falls.
/// Use it inside a write, so that a reading is on the disk before anyone sees it.
/// </summary>
internal sealed class HeatMeter(Database database, long rig)
{
    private const double JoulesPerWh = 3600;

    /// <summary>
    /// Books the change in one period. Those before the meter's start, as in an old log, do not count.
    /// </summary>
    public void Revise(Summary before, Summary after)
    {
        (long oldJ, long newJ) = (Joules(before), Joules(after));
        database.Sql("UPDATE meters SET gained_j = gained_j + ?, lost_j = lost_j + ? WHERE rig = ? AND since_ms <= ?")
            .With(Math.Max(0, newJ) - Math.Max(0, oldJ))
            .With(Math.Max(0, -newJ) - Math.Max(0, -oldJ))
            .With(rig).With(after.StartMs).Run();
    }

    public HeatTotals Read(long nowMs)
    {
        // A start that lies ahead of both the clock and the samples came from a wrong date, and would stop the count.
        long latestMs = database.Sql("SELECT latest_ms FROM rigs WHERE rig = ?").With(rig).Scalar() ?? nowMs;
        long presentMs = Math.Max(nowMs, latestMs);
        database.Sql("UPDATE meters SET since_ms = ? WHERE rig = ? AND since_ms > ?")
            .With(SummaryTable.StartOf(presentMs, SummaryTable.FinestMs)).With(rig).With(presentMs).Run();

        new SummaryTable(database, rig).Refresh();
        database.Sql("INSERT OR IGNORE INTO meters VALUES (?, ?, ?, 0, 0, 0, 0)")
            .With(rig).With(nowMs).With(SummaryTable.StartOf(nowMs, SummaryTable.FinestMs)).Run();

        return database.Sql("""
            UPDATE meters SET shown_gained_j = max(shown_gained_j, gained_j), shown_lost_j = max(shown_lost_j, lost_j)
            WHERE rig = ? RETURNING shown_gained_j, shown_lost_j, reset_ms
            """)
            .With(rig)
            .Rows(row => new HeatTotals(row.Whole(0) / Energy.JPerKwh, row.Whole(1) / Energy.JPerKwh, row.Whole(2)))
            .Single();
    }

    private static long Joules(Summary period) =>
        (long)Math.Round(JoulesPerWh * (period.IntegralHours(Channel.Heat) ?? 0));
}
