using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Text.Json;
using SolarController.Service;
using SolarController.TestSupport;

namespace SolarController.Benchmarks.Speed;

/// <summary>
/// From a rig's publishing a sample to the first event that shows it, or a later one, on the dashboard's stream.
/// Every rig of the fleet sends meanwhile, and the streams of some are open.
/// </summary>
internal static class LatencyBenchmark
{
    private const int RigCount = 200;
    private const int StreamCount = 50;
    private const int WarmUps = 3;
    private const int Samples = WarmUps + 10;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    public static async Task RunAsync()
    {
        string[] rigIds = Fleet.Ids(RigCount);
        using var folder = new TempFolder();
        await using Supervisor supervisor = await Workload.SuperviseAsync(folder.Root, rigIds);
        using Fleet fleet = await Fleet.ConnectAsync(supervisor.MqttEndpoint!.Port, rigIds);
        using HttpClient browser = Workload.Browser(supervisor.HttpAddress);

        ConcurrentDictionary<(string RigId, int Seq), long> sentAt = [];
        List<Task<List<double>>> watchers = [];
        foreach (string rigId in rigIds.Take(StreamCount))
        {
            Stream events = await browser.GetStreamAsync($"api/v1/rigs/{rigId}/events");
            watchers.Add(WatchAsync(events, seq => sentAt[(rigId, seq)]));
        }

        byte[][] payloads = [.. Enumerable.Range(0, Samples).Select(Workload.Message)];
        await Task.WhenAll(rigIds.Select(async (rigId, index) =>
        {
            await Task.Delay(Interval * index / RigCount);
            for (int seq = 0; seq < Samples; seq++)
            {
                sentAt[(rigId, seq)] = Stopwatch.GetTimestamp();
                await Task.WhenAll(fleet.SendAsync(rigId, payloads[seq]), Task.Delay(Interval));
            }
        }));

        List<double> delaysMs = [.. (await Task.WhenAll(watchers).WaitAsync(Eventually.Deadline)).SelectMany(ms => ms)];
        SpeedBenchmark.Latency($"Sample to {StreamCount} event streams", delaysMs);
    }

    private static async Task<List<double>> WatchAsync(Stream events, Func<int, long> sentAt)
    {
        List<double> delaysMs = [];
        await foreach (SseItem<string> item in SseParser.Create(events).EnumerateAsync())
        {
            using var latest = JsonDocument.Parse(item.Data);
            JsonElement time = latest.RootElement.GetProperty("time");
            int shown = time.ValueKind == JsonValueKind.Null ? -1 : Workload.SeqAt(time.GetDateTimeOffset());
            while (delaysMs.Count <= shown)
            {
                delaysMs.Add(Stopwatch.GetElapsedTime(sentAt(delaysMs.Count)).TotalMilliseconds);
            }

            if (delaysMs.Count == Samples)
            {
                break;
            }
        }

        await events.DisposeAsync();
        return delaysMs[WarmUps..];
    }
}
