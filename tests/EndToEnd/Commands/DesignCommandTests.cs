using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SolarController.EndToEnd.Tests.Web;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class DesignCommandTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Overflow = "Math.max(...[...document.querySelectorAll('.table')]"
        + ".map(box => box.firstElementChild.offsetWidth - box.clientWidth))";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task SizeAndPoint_AgreeOnThePump()
    {
        JsonNode size = (await JsonAsync("design size lima --max-area 100 --tilt 12 --step 3600"))["size"]!;
        string sized = $"--set collector.area_m2={size["area_m2"]} --set collector.risers={size["risers"]} "
            + $"--set loop.flow_l_min={size["flow_l_min"]} --set loop.pipe_bore_mm={size["pipe_bore_mm"]}";

        JsonNode pump = (await JsonAsync($"design point lima {sized}"))["system"]!["pump"]!;

        Assert.InRange((double)size["pump_head_m"]!, 5, 12.5);
        Assert.Equal((double)pump["head_m"]!, (double)size["pump_head_m"]!, 1e-9);
        Assert.Equal((double)pump["pump_w"]!, (double)size["pump_w"]!, 1e-9);
    }

    [Fact]
    public async Task Sweep_WritesEveryCase_AlsoThoseRefused()
    {
        string csv = _folder.PathOf("sweep.csv");

        JsonElement json = await Solarctl.JsonAsync(
            "design", "sweep", "forced", "--steady", "--vary", "collector.eta0=0.7:1.1:0.2", "--csv", csv,
            "--report", _folder.PathOf("sweep.html"));

        string[] lines = await File.ReadAllLinesAsync(csv);
        Assert.Equal(0.9, json.GetProperty("best").GetProperty("values").GetProperty("collector.eta0").GetDouble());
        Assert.Equal(["collector.eta0", "0.7", "0.9", "1.1"], lines.Select(line => line.Split(',')[0]));
        Assert.Contains("out of range", lines[3]);
    }

    [Fact]
    public async Task Cost_UsesTheRigsPrices()
    {
        JsonElement json = await Solarctl.JsonAsync(
            "design", "cost", "forced", "--solar-kwh", "980", "--set", "costs.system_price=1600",
            "--set", "costs.upkeep_per_year=0", "--report", _folder.PathOf("cost.html"));

        JsonElement electricity = json.GetProperty("fuels").GetProperty("electricity");
        Assert.Equal(10, electricity.GetProperty("payback_years").GetDouble(), 1e-6);
    }

    [Theory]
    [InlineData("design point forced --inlet NaN", "not a number from")]
    [InlineData("design sweep forced --vary tank.volume_l=1:5", "is no range")]
    [InlineData("design sweep forced --vary collector.eta0=0.7 --steady --step 60", "no --weather or --step")]
    [InlineData("design cost forced --solar-kwh 900 --step 60", "replaces the simulation")]
    [InlineData("design size loja --demand 200", "load is a room")]
    [InlineData("design size forced --set loop.type=once-through --demand 200", "demand is its flow")]
    public async Task Option_ThatIsBadOrWouldHaveNoEffect_IsRefused(string line, string cause)
    {
        (int exitCode, _, string errors) = await Solarctl.RunAsync(line.Split(' '));

        Assert.Equal(2, exitCode);
        Assert.Contains(cause, errors);
    }

    [Theory]
    [InlineData("design sweep forced --step 3600 --vary collector.tilt_deg=10 --vary control.collector_stop_c=110")]
    [InlineData("design search caracas --outlet 45 --length 2")]
    public async Task WidestTables_FitTheScreenAndThePaper(string line)
    {
        const int A4TextWidthPx = 665;

        string report = _folder.PathOf("report.html");
        await JsonAsync($"{line} --lang es", "--report", report);

        await using Tab tab = await browser.OpenAsync(new Uri(report));

        Assert.Equal(0, await tab.Page.EvaluateAsync<int>(Overflow));
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await tab.Page.SetViewportSizeAsync(A4TextWidthPx, 900);
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>(Overflow));
    }

    private static async Task<JsonNode> JsonAsync(string line, params string[] more) =>
        JsonObject.Create(await Solarctl.JsonAsync([.. line.Split(' '), .. more]))!;
}
