namespace SolarController.Benchmarks.Diagnosis;

internal static class SlowFaultBenchmark
{
    private const int FirstSeed = 3001;
    private const int Rigs = 8;

    public static void Run()
    {
        Markdown.Table(
            $"Faults of collector, tank and pyranometer, on {Rigs} simulated rigs of each kind of loop",
            "Fault", "Rigs", "Named", "Within four days", "Median (days)", "Slowest (days)", "Alone", "Cleared");

        foreach (Scenario scenario in SlowScenarios.All)
        {
            Outcome[] outcomes = scenario.RunOnEachKind(FirstSeed, Rigs);
            double[] days = [.. outcomes.Select(outcome => outcome.DetectionHours / 24).OfType<double>().Order()];
            Markdown.Row(
                scenario.Name,
                $"{outcomes.Length}",
                $"{days.Length}",
                $"{days.Count(each => each <= 4)}",
                days.Length == 0 ? "–" : $"{days[days.Length / 2]:0.0}",
                days.Length == 0 ? "–" : $"{days[^1]:0.0}",
                $"{outcomes.Count(outcome => outcome.IsAlone)}",
                $"{outcomes.Count(outcome => outcome.IsClearedOnceMended)}");
        }
    }
}
