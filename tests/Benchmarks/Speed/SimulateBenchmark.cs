using System.Diagnostics;
using SolarController.Rigs;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;
using SolarController.TestSupport;

namespace SolarController.Benchmarks.Speed;

/// <summary>SAM's residential case at Fargo, warm, from reading the files to the year's totals.</summary>
internal static class SimulateBenchmark
{
    private const string RigPath = "rigs/sam-residential.toml";
    private const string WeatherPath = "data/weather/fargo_nd_46.9_-96.8_mts1_60_tmy.csv";
    private const int CoarseStepS = 450;
    private const int WarmUps = 12;
    private const int Repeats = 7;

    public static void Run()
    {
        if (!ReferenceData.IsPresent)
        {
            SpeedBenchmark.Skip("`simulate`, a year", "1 s; 113 ms");
            return;
        }

        for (int run = 0; run < WarmUps; run++)
        {
            Year(CoarseStepS);
        }

        Outcome fine = MedianYear(SimulationOptions.FineStepS);
        SpeedBenchmark.Row(
            $"`simulate`, a year at {SimulationOptions.FineStepS} s", $"{fine}", "1 s", fine.WallMs <= 1000);

        Outcome quick = MedianYear(CoarseStepS);
        double errorPct = 100 * ((quick.SavedKwh / fine.SavedKwh) - 1);
        SpeedBenchmark.Row(
            $"The same at {CoarseStepS} s",
            $"{quick}, saving {errorPct:+0.0;-0.0} %",
            "SAM's 113 ms, within 2 %",
            quick.WallMs < 113 && Math.Abs(errorPct) <= 2);
    }

    private static Outcome MedianYear(int stepS) =>
        Enumerable.Range(0, Repeats).Select(_ => Year(stepS)).OrderBy(run => run.WallMs).ElementAt(Repeats / 2);

    private static Outcome Year(int stepS)
    {
        TimeSpan cpuBefore = Environment.CpuUsage.TotalTime;
        long started = Stopwatch.GetTimestamp();
        Rig rig = RigFile.Load(ReferenceData.PathOf(RigPath));
        WeatherYear weather = WeatherSource.Load(rig, ReferenceData.PathOf(WeatherPath));
        double savedKwh = Simulator.Run(weather, new SimulationOptions(stepS)).Totals.SavedKwh;
        TimeSpan cpu = Environment.CpuUsage.TotalTime - cpuBefore;
        return new Outcome(savedKwh, Stopwatch.GetElapsedTime(started).TotalMilliseconds, cpu.TotalMilliseconds);
    }

    private sealed record Outcome(double SavedKwh, double WallMs, double CpuMs)
    {
        public override string ToString() => $"{WallMs:F0} ms ({CpuMs:F0} ms of CPU)";
    }
}
