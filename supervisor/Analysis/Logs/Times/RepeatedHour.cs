using NodaTime;
using SolarController.Analysis.Logs.Series;

namespace SolarController.Analysis.Logs.Times;

/// <summary>One log's rows in an hour that comes twice as the clocks go back.</summary>
internal sealed class RepeatedHour(Offset before, Offset after)
{
    /// <summary>A smaller step back is a row out of order.</summary>
    private const long LeastStepBackMs = 15 * TimeSpan.MillisecondsPerMinute;

    /// <summary>In local time, oldest first as the log has them.</summary>
    public List<Sample> Rows { get; } = [];

    public long ToUtcMs(in Sample row, bool isFirstPass) => row.TimeMs - (isFirstPass ? before : after).Milliseconds;

    /// <summary>How many rows come before the clocks go back; null where the log does not show it.</summary>
    /// <param name="firstMs">With <paramref name="lastMs"/>, the span of the log's other rows.</param>
    public int? CountFirstPass(long firstMs, long lastMs)
    {
        bool StepsBack(int index) => Rows[index - 1].TimeMs - Rows[index].TimeMs >= LeastStepBackMs;

        int[] stepsBack = [.. Enumerable.Range(1, Rows.Count - 1).Where(StepsBack)];
        if (stepsBack.Length > 0)
        {
            return stepsBack.Length == 1 ? stepsBack[0] : null;
        }

        if (Rows is [var first, var second] && first.TimeMs == second.TimeMs)
        {
            return 1;
        }

        // A log that ends in the hour runs into its first pass, and one that starts there runs out of its second.
        if (Rows.Count > 1 && firstMs <= lastMs)
        {
            long stepMs = Math.Abs(Rows[1].TimeMs - Rows[0].TimeMs);
            if (Math.Abs(ToUtcMs(Rows[0], isFirstPass: true) - lastMs) <= 2 * stepMs)
            {
                return Rows.Count;
            }

            if (Math.Abs(firstMs - ToUtcMs(Rows[^1], isFirstPass: false)) <= 2 * stepMs)
            {
                return 0;
            }
        }

        return null;
    }
}
