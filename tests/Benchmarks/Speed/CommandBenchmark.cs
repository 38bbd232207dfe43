using System.Text.Json;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.Benchmarks.Speed;

/// <summary>The time and memory of the real <c>solarctl</c> process, with its start and compilation.</summary>
internal static class CommandBenchmark
{
    private const int MinuteMs = 60_000;
    private const int MinutesInYear = Workload.DaysInYear * 1440;

    /// <summary>After an hour's samples and a visit to the dashboard, so that the parts in use are loaded.</summary>
    public static async Task IdleAsync()
    {
        const int Samples = 360;

        string rigId = Workload.Rig.Id;
        using var folder = new TempFolder();
        using ChildProcess service = Solarctl.Start(
            "run", RigFileIn(folder), "--data", folder.PathOf("data"),
            "--http", Solarctl.AnyPort, "--mqtt-listen", Solarctl.AnyPort);
        using HttpClient browser = Workload.Browser(await service.HttpAddressAsync());
        using Fleet fleet = await Fleet.ConnectAsync(await service.MqttPortAsync(), [rigId]);

        await fleet.FloodAsync([.. Enumerable.Range(0, Samples).Select(Workload.Message)]);
        await Eventually.TrueAsync(() => fleet.Acknowledged == Samples);
        string[] visited = ["", "api/v1/rigs", $"api/v1/rigs/{rigId}/latest", $"api/v1/rigs/{rigId}/series"];
        foreach (string path in visited)
        {
            await browser.GetByteArrayAsync(path);
        }

        await Task.Delay(TimeSpan.FromSeconds(2));
        double residentMb = (service.Usage ?? throw new InvalidOperationException(service.Errors)).ResidentBytes / 1e6;
        SpeedBenchmark.Row("Idle `run` with one rig", $"{residentMb:F0} MB resident", "150 MB", residentMb <= 150);
    }

    public static async Task ValidateAsync()
    {
        Readings first = Workload.Day[0];
        Channel[] channels = [.. Channels.FromRig.Where(first.Has)];
        string header = $"time,{string.Join(',', channels.Select(Glossary.Name))}";
        string[] rows =
        [
            .. Workload.Simulate(MinuteMs).Take(MinutesInYear)
                .Select(readings => string.Join(',', channels.Select(channel => Workload.Text(readings, channel)))),
        ];

        CommandRun year = await ValidateAsync(header, rows, years: 1);
        SpeedBenchmark.Row(
            $"`validate`, a year of 1-minute rows of {channels.Length} channels",
            $"{year}",
            "4 s, 300 MB",
            year.WallS <= 4 && year.PeakMb <= 300);

        CommandRun decade = await ValidateAsync(header, rows, years: 10);
        (double time, double memory) = (decade.WallS / year.WallS, decade.PeakMb / year.PeakMb);
        SpeedBenchmark.Row(
            "The same with ten times the rows",
            $"{time:F1} × the time, {memory:F1} × the memory: {decade}",
            "12 ×, 2 ×",
            time <= 12 && memory <= 2);
    }

    public static async Task CalibrateAsync()
    {
        const string Work = "`calibrate`, four Almería days";

        if (!ReferenceData.IsPresent)
        {
            SpeedBenchmark.Skip(Work, "3 s");
            return;
        }

        using var folder = new TempFolder();
        string[] days = ["0505", "0511", "0629", "0703"];
        CommandRun run = await CommandRun.MedianOfAsync(
        [
            "calibrate", ReferenceData.PathOf("rigs/almeria.toml"),
            .. days.Select(day => ReferenceData.PathOf($"data/almeria/psa_2023{day}.csv")),
            "--out", folder.PathOf("fitted.toml"),
        ]);
        SpeedBenchmark.Row(Work, $"{run}", "3 s", run.WallS <= 3);
    }

    private static async Task<CommandRun> ValidateAsync(string header, string[] yearOfRows, int years)
    {
        using var folder = new TempFolder();
        string log = folder.PathOf("log.csv");
        DateTime start = DateTime.UnixEpoch.AddMilliseconds(Workload.StartMs);
        int count = years * yearOfRows.Length;
        File.WriteAllLines(log, Enumerable.Range(0, count)
            .Select(minute => $"{start.AddMinutes(minute + 1):s}Z,{yearOfRows[minute % yearOfRows.Length]}")
            .Prepend(header));

        CommandRun run = await CommandRun.MedianOfAsync("validate", RigFileIn(folder), log, "--json");
        using var result = JsonDocument.Parse(run.Output);
        int read = result.RootElement.GetProperty("rows").GetProperty("read").GetInt32();
        return read == count ? run : throw new InvalidOperationException($"validate read {read} rows of {count}.");
    }

    private static string RigFileIn(TempFolder folder) => folder.Write("rig.toml", Presets.Text(Presets.DefaultName));
}
