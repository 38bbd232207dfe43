using System.Diagnostics;
using SolarController.TestSupport.Servers;

namespace SolarController.Benchmarks.Speed;

/// <summary>One run of the real command, from its start to its end. CPU time and memory are read every 10 ms.</summary>
internal sealed record CommandRun(double WallS, double CpuS, double PeakMb, string Output)
{
    private const int Repeats = 5;

    public double LongestS { get; init; }

    /// <summary>The run of median length, since a shared machine's speed varies from one to the next.</summary>
    public static async Task<CommandRun> MedianOfAsync(params string[] arguments)
    {
        List<CommandRun> runs = [];
        while (runs.Count < Repeats)
        {
            runs.Add(await OfAsync(arguments));
        }

        return runs.OrderBy(run => run.WallS).ElementAt(Repeats / 2) with { LongestS = runs.Max(run => run.WallS) };
    }

    public override string ToString() => $"{WallS:F1} s ({CpuS:F1} s of CPU; longest {LongestS:F1} s), {PeakMb:F0} MB";

    private static async Task<CommandRun> OfAsync(string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using ChildProcess command = Solarctl.Start(arguments);
        double cpuS = 0;
        long peakBytes = 0;
        while (command.Usage is { } usage)
        {
            cpuS = Math.Max(cpuS, usage.Cpu.TotalSeconds);
            peakBytes = Math.Max(peakBytes, usage.PeakBytes);
            await Task.Delay(10);
        }

        return await command.ExitCodeAsync() == 0
            ? new CommandRun(clock.Elapsed.TotalSeconds, cpuS, peakBytes / 1e6, command.Output)
            : throw new InvalidOperationException($"solarctl {arguments[0]} failed: {command.Errors}");
    }
}
