using System.Diagnostics;
using SolarController.Analysis.Diagnosis;
using SolarController.Shared.Signals;

namespace SolarController.Benchmarks.Diagnosis;

internal static class DiagnosisBenchmark
{
    private const int FirstSeed = 2001;
    private const int Rigs = 4;

    public static void Detection()
    {
        Markdown.Table(
            $"Abrupt faults, on {Rigs} simulated rigs of each kind of loop that can have them",
            "Code", "Fault", "Rigs", "Named", "Within a day", "Median (h)", "Slowest (h)", "Alone", "Cleared");

        foreach (Scenario scenario in AbruptScenarios.All)
        {
            Outcome[] outcomes = scenario.RunOnEachKind(FirstSeed, Rigs);
            double[] hours = [.. outcomes.Select(outcome => outcome.DetectionHours).OfType<double>().Order()];
            Markdown.Row(
                $"`{FaultCodes.Name(scenario.Code)}`",
                scenario.Name,
                $"{outcomes.Length}",
                $"{hours.Length}",
                $"{hours.Count(each => each <= 24)}",
                hours.Length == 0 ? "–" : $"{hours[hours.Length / 2]:0.0}",
                hours.Length == 0 ? "–" : $"{hours[^1]:0.0}",
                $"{outcomes.Count(outcome => outcome.IsAlone)}",
                $"{outcomes.Count(outcome => outcome.IsClearedOnceMended)}");
        }
    }

    public static void FalseAlarms()
    {
        Markdown.Table(
            $"Alarms in 365 healthy days, on {Rigs} simulated rigs of each kind",
            "Loop", "False alarms", "Their codes", "Tank truly too hot, or fluid freezing");

        foreach (LoopKind kind in Enum.GetValues<LoopKind>())
        {
            HealthyYear[] years =
                [.. ParallelEnumerable.Range(FirstSeed, Rigs).Select(seed => HealthyYear.Of(kind, seed))];
            Fault[] faults = [.. years.SelectMany(year => year.FalseAlarms)];
            IEnumerable<string> codes = faults.CountBy(fault => fault.Finding.Code)
                .Select(code => $"{code.Value} `{FaultCodes.Name(code.Key)}`");
            Markdown.Row(
                kind.ToString(),
                $"{faults.Length}",
                string.Join(", ", codes.Order()),
                $"{years.Sum(year => year.TrueHazards)}");
        }
    }

    /// <summary>A healthy month is recorded and then replayed, so that only the diagnoser is timed.</summary>
    public static void Cost()
    {
        const int Replays = 40;
        const int Days = 30;

        var rig = new SeededRig(LoopKind.PumpedAndMetered, FirstSeed);
        List<(long TimeMs, Readings Row)> rows = [];
        new DiagnosisTrial(rig) { Watch = (timeMs, row) => rows.Add((timeMs, row.Copy())) }.Run(Days);

        // The best time of each quarter of a day is kept, so that other work on the machine counts for little.
        (long TimeMs, Readings Row)[][] parts = [.. rows.Chunk(360)];
        double[] bestNs = [.. parts.Select(_ => double.MaxValue)];
        long bytes = 0;
        for (int replay = 0; replay < Replays; replay++)
        {
            var diagnoser = new Diagnoser(rig.Told);
            bytes = -GC.GetAllocatedBytesForCurrentThread();
            for (int part = 0; part < parts.Length; part++)
            {
                long ticks = Stopwatch.GetTimestamp();
                foreach ((long timeMs, Readings row) in parts[part])
                {
                    diagnoser.Step(timeMs, TimeSpan.MillisecondsPerMinute, row);
                }

                bestNs[part] = Math.Min(bestNs[part], Stopwatch.GetElapsedTime(ticks).TotalNanoseconds);
            }

            bytes += GC.GetAllocatedBytesForCurrentThread();
        }

        Markdown.Table($"Cost of diagnosis, best of {Replays}", "An observation (ns)", "Allocated in a day (bytes)");
        Markdown.Row($"{bestNs.Sum() / rows.Count:0}", $"{bytes / Days}");
    }
}
