using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SolarController.Service;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.Benchmarks.Speed;

/// <summary>
/// From a rig's publishing a sample until Chromium has drawn it on the live page, while a fleet sends at its usual
/// pace. Each sample carries its number as its irradiance.
/// </summary>
internal static class DashboardBenchmark
{
    private const int RigCount = 200;
    private const int WarmUps = 10;
    private const int Samples = WarmUps + 200;
    private const string Irradiance = ".value[data-name='irradiance_w_m2']";

    /// <summary>A task that is queued from an animation frame runs once that frame is drawn.</summary>
    private const string NoteWhenDrawn = """
        selector => {
          window.drawnAtMs = [];
          new MutationObserver(() => {
            const shown = parseInt(document.querySelector(selector).textContent);
            requestAnimationFrame(() => setTimeout(() => {
              while (window.drawnAtMs.length <= shown) {
                window.drawnAtMs.push(Date.now());
              }
            }));
          }).observe(document.body, { subtree: true, childList: true, characterData: true });
        }
        """;

    public static async Task RunAsync()
    {
        string[] rigIds = Fleet.Ids(RigCount);
        using var folder = new TempFolder();
        await using Supervisor supervisor = await Workload.SuperviseAsync(folder.Root, rigIds);
        using Fleet fleet = await Fleet.ConnectAsync(supervisor.MqttEndpoint!.Port, rigIds);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser =
            await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.FindProgram() });
        IPage page = await browser.NewPageAsync(new()
        {
            ExtraHTTPHeaders = [new("Authorization", $"Bearer {TestLogins.ReadToken}")],
        });

        await fleet.SendAsync(rigIds[0], Numbered(0));
        await page.GotoAsync($"{supervisor.HttpAddress}#/rigs/{rigIds[0]}");
        await page.WaitForSelectorAsync(Irradiance);
        await page.EvaluateAsync(NoteWhenDrawn, Irradiance);

        long[] sentAtMs = await SendAsync(fleet, rigIds);
        await Eventually.TrueAsync(async () => await page.EvaluateAsync<int>("window.drawnAtMs.length") == Samples);
        double[] drawnAtMs = await page.EvaluateAsync<double[]>("window.drawnAtMs");

        double[] delaysMs = [.. drawnAtMs.Zip(sentAtMs, (drawn, sent) => drawn - sent).Skip(WarmUps)];
        SpeedBenchmark.Latency("Sample to the page in Chromium", delaysMs);
    }

    /// <summary>The watched rig sends at uneven times, and with each sample a twentieth of the others do.</summary>
    private static async Task<long[]> SendAsync(Fleet fleet, string[] rigIds)
    {
        const int Turns = 20;

        var random = new Random(1);
        long[] sentAtMs = new long[Samples];
        for (int seq = 1; seq < Samples; seq++)
        {
            await Task.Delay(random.Next(300, 700));
            byte[] payload = Numbered(seq);
            IEnumerable<string> others = rigIds.Skip(1).Where((_, index) => index % Turns == seq % Turns);

            sentAtMs[seq] = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
            await Task.WhenAll(others.Append(rigIds[0]).Select(rigId => fleet.SendAsync(rigId, payload)));
        }

        return sentAtMs;
    }

    private static byte[] Numbered(int seq)
    {
        JsonNode message = JsonNode.Parse(Workload.Message(seq))!;
        message["irradiance_w_m2"] = seq;
        return JsonSerializer.SerializeToUtf8Bytes(message);
    }
}
