using SolarController.Rigs;

namespace SolarController.Simulation.Weather.Series;

/// <summary>
/// Cuts a series of more than a year down to twelve calendar months: the most complete, and of those the ones whose
/// sunlight is nearest the mean of them all.
/// </summary>
internal static class YearChoice
{
    public static WeatherSeries Cut(WeatherSeries series, List<Phrase> warnings)
    {
        if (series.LengthMs <= Calendar.YearMs + TimeSpan.MillisecondsPerDay)
        {
            return series;
        }

        List<Window> windows = [.. Windows(series)];
        int fewest = windows.Min(window => window.Missing);
        windows.RemoveAll(window => window.Missing > fewest + series.StepsPerDay);
        if (windows.Exists(window => window.IsFromJanuary))
        {
            windows.RemoveAll(window => !window.IsFromJanuary);
        }

        double mean = windows.Average(window => window.MeanWPerM2);
        Window best = windows.MinBy(window => Math.Abs(window.MeanWPerM2 - mean));

        int all = series.Steps.Length;
        int dark = series.Steps.Count(LacksLight);
        int percent = (int)Math.Round(100.0 * dark / all);
        (string first, string last) = (Calendar.Spell(series.MiddleMs(0)), Calendar.Spell(series.MiddleMs(all - 1)));
        string from = Calendar.Spell(series.MiddleMs(best.First));
        warnings.Add(new Phrase(
            $"The weather runs from {first} to {last}, with sunlight missing in {dark} of {all} steps ({percent} %). "
            + $"The twelve months from {from} are used, as the most complete and typical.",
            $"Los datos van del {first} al {last}, sin irradiancia en {dark} de {all} intervalos ({percent} %). "
            + $"Se usan los doce meses desde el {from}, por ser los más completos y típicos."));
        return series with
        {
            StartMs = series.StartMs + (best.First * series.StepMs),
            Steps = series.Steps[best.First..(best.First + best.Count)],
        };
    }

    private static bool LacksLight(WeatherStep step) => (step.Global ?? (step.Normal + step.Diffuse)) == null;

    /// <summary>A month that the series enters late, or leaves early, moves its window to fit.</summary>
    private static IEnumerable<Window> Windows(WeatherSeries series)
    {
        DateTime start = Calendar.DateOf(series.MiddleMs(0));
        for (var month = new DateTime(start.Year, start.Month, 1); ; month = month.AddMonths(1))
        {
            int count = (month.AddYears(1) - month).Days * series.StepsPerDay;
            int wanted = (int)Math.Ceiling((Calendar.MsOf(month) - series.MiddleMs(0)) / (double)series.StepMs);
            int first = Math.Clamp(wanted, 0, series.Steps.Length - count);
            var steps = new ArraySegment<WeatherStep>(series.Steps, first, count);
            yield return new Window(
                first,
                count,
                month.Month == 1 && Math.Abs(first - wanted) < series.StepsPerDay,
                steps.Count(step => LacksLight(step) || step.AmbientC == null),
                steps.Average(step => step.Global ?? step.Normal) ?? 0);

            if (first + count == series.Steps.Length)
            {
                yield break;
            }
        }
    }

    private readonly record struct Window(int First, int Count, bool IsFromJanuary, int Missing, double MeanWPerM2);
}
