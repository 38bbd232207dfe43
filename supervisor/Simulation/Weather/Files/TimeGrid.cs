using SolarController.Analysis.Tables;
using SolarController.Rigs;
using SolarController.Simulation.Weather.Series;

namespace SolarController.Simulation.Weather.Files;

internal readonly record struct WeatherRow(long TimeMs, int Line, WeatherStep Step);

/// <summary>Lays a file's rows on even steps by their times, so that an absent row shifts nothing.</summary>
internal static class TimeGrid
{
    private const int MostSteps = 4_000_000;

    public static WeatherSeries Lay(Table table, FileLayout layout, List<WeatherRow> rows, List<Phrase> warnings)
    {
        long stepMs = StepMs(table, layout, rows);
        long toMiddleMs = (Stamp.Middle - layout.Stamp) * stepMs / 2;
        long[] middles = [.. rows.Select(row => row.TimeMs + toMiddleMs)];
        long?[] times = IsTypicalYear(middles)
            ? Array.ConvertAll(middles, InTypicalYear)
            : Array.ConvertAll(middles, middle => (long?)middle);

        long firstMs = times.Min() ?? 0;
        long count = (((times.Max() ?? 0) - firstMs + (stepMs / 2)) / stepMs) + 1;
        if (count > MostSteps)
        {
            int line = rows[Array.IndexOf(times, times.Max())].Line;
            throw table.Refuse(line, $"the rows span more than {MostSteps} steps", "check their years, or give fewer");
        }

        var steps = new WeatherStep[count];
        bool[] isTaken = new bool[count];
        List<int> repeats = [];
        for (int index = 0; index < times.Length; index++)
        {
            if ((times[index] - firstMs + (stepMs / 2)) / stepMs is not { } step)
            {
                continue;
            }

            if (isTaken[step])
            {
                repeats.Add(rows[index].Line);
                continue;
            }

            (steps[step], isTaken[step]) = (rows[index].Step, true);
        }

        if (repeats.Count > 0)
        {
            warnings.Add(new Phrase(
                $"Rows left out for repeating an earlier time: {repeats.Count}, the first at line {repeats[0]}.",
                $"Filas omitidas por repetir una hora: {repeats.Count}, la primera en la línea {repeats[0]}."));
        }

        return new WeatherSeries(firstMs - (stepMs / 2), stepMs, steps) { Plane = layout.Plane };
    }

    /// <summary>The median time from one row to the next.</summary>
    private static long StepMs(Table table, FileLayout layout, List<WeatherRow> rows)
    {
        long[] times = [.. rows.Select(row => row.TimeMs)];
        Array.Sort(times);
        long[] gaps = [.. times.Skip(1).Zip(times, (later, earlier) => later - earlier).Where(gap => gap > 0)];
        if (gaps.Length == 0)
        {
            throw table.Refuse(
                layout.HeaderLine,
                $"fewer than two rows with a readable time follow this {layout.Format} header",
                "download the file again");
        }

        Array.Sort(gaps);
        long stepMs = gaps[(gaps.Length - 1) / 2];
        return stepMs >= TimeSpan.MillisecondsPerMinute && TimeSpan.MillisecondsPerHour % stepMs == 0
            ? stepMs
            : throw table.Refuse(
                rows[0].Line,
                $"the rows are {stepMs / 1000} s apart",
                "give a row for each hour, or for each even part of one down to a minute");
    }

    /// <summary>Months of different years that never overlap, or a leap year less its leap day.</summary>
    private static bool IsTypicalYear(long[] middles)
    {
        (long firstMs, long lastMs) = (middles.Min(), middles.Max());
        if (lastMs - firstMs > Calendar.YearMs + TimeSpan.MillisecondsPerDay)
        {
            return middles.Select(InTypicalYear).Distinct().Count() > 0.99 * middles.Distinct().Count();
        }

        (DateTime first, DateTime last) = (Calendar.DateOf(firstMs), Calendar.DateOf(lastMs));
        return first.Year == last.Year && DateTime.IsLeapYear(first.Year) && first.Month <= 2 && last.Month > 2
            && Array.TrueForAll(middles, middle => InTypicalYear(middle) != null);
    }

    /// <summary>Null on 29 February.</summary>
    private static long? InTypicalYear(long ms)
    {
        DateTime time = Calendar.DateOf(ms);
        return time is { Month: 2, Day: 29 } ? null : Calendar.MsOf(time.AddYears(Calendar.TypicalYear - time.Year));
    }
}
