namespace SolarController.Benchmarks.Speed;

/// <summary>Makes the parts of the speed table, which print under one heading however many of them run.</summary>
internal static class SpeedBenchmark
{
    private static bool _hasHeading;

    public static Action Of(Func<Task> part) => () => part().GetAwaiter().GetResult();

    public static void Row(string work, string measured, string target, bool isMet)
    {
        if (!_hasHeading)
        {
            _hasHeading = true;
            Markdown.Table("Speed", "Work", "Measured", "Target", "Met");
        }

        Markdown.Row(work, measured, target, isMet ? "yes" : "**no**");
    }

    public static void Latency(string work, IReadOnlyCollection<double> delaysMs)
    {
        (double worstMs, double medianMs) = (delaysMs.Quantile(0.99), delaysMs.Quantile(0.5));
        Row($"{work}, 99th percentile", $"{worstMs:F0} ms (median {medianMs:F0} ms)", "250 ms", worstMs <= 250);
    }

    public static void Skip(string work, string target) => Row(work, "skipped: no reference data", target, false);

    /// <summary>The least value that this share of the values does not exceed.</summary>
    public static double Quantile(this IReadOnlyCollection<double> values, double share) =>
        values.Order().ElementAt((int)Math.Ceiling(share * values.Count) - 1);
}
