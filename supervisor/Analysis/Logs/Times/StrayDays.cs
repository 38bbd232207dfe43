using System.Runtime.InteropServices;

namespace SolarController.Analysis.Logs.Times;

/// <summary>Finds the days of one log that a faulty clock or a garbled date put far from the rest.</summary>
internal sealed class StrayDays
{
    private const int FarDays = 30;
    private const int VeryFarDays = 366;

    /// <summary>2000-01-01, where clock chips restart when their battery is flat.</summary>
    private const int RestartDay = 10_957;

    private readonly Dictionary<int, long> _rowsByDay = [];

    public static int DayOf(long timeMs) => (int)(timeMs / TimeSpan.MillisecondsPerDay);

    public void Add(long timeMs) => CollectionsMarshal.GetValueRefOrAddDefault(_rowsByDay, DayOf(timeMs), out _)++;

    public IEnumerable<int> Find()
    {
        List<List<int>> periods = [];
        foreach (int day in _rowsByDay.Keys.Order())
        {
            if (periods.Count == 0 || day - periods[^1][^1] > FarDays)
            {
                periods.Add([]);
            }

            periods[^1].Add(day);
        }

        long mostRows = periods.Select(CountRows).DefaultIfEmpty().Max();
        foreach ((int index, List<int> days) in periods.Index())
        {
            int gapBefore = index == 0 ? int.MaxValue : days[0] - periods[index - 1][^1];
            int gapAfter = index + 1 == periods.Count ? int.MaxValue : periods[index + 1][0] - days[^1];
            long rows = CountRows(days);
            bool isLone = rows == 1 && mostRows >= 10;
            bool isRestart = Math.Abs(days[0] - RestartDay) <= 1 && periods.Count > 1;
            bool isFew = (rows == 1 && mostRows > 1) || 100 * rows < mostRows;
            if (isLone || (Math.Min(gapBefore, gapAfter) > VeryFarDays && (isRestart || isFew)))
            {
                foreach (int day in days)
                {
                    yield return day;
                }
            }
        }
    }

    private long CountRows(List<int> days) => days.Sum(day => _rowsByDay[day]);
}
