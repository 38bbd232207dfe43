using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SolarController.Rigs;
using static SolarController.EndToEnd.Tests.Web.ServedRigs;

namespace SolarController.EndToEnd.Tests.Web;

public sealed class DashboardTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task AnEmptyPageFillsInAndFollowsTheRig()
    {
        await using ServedRigs served = await StartAsync();
        await using Tab tab = await browser.OpenAsync(served.Address);
        await Assertions.Expect(tab.Page.GetByText("solar/forced/telemetry")).ToBeVisibleAsync();
        await tab.Expect("select").ToBeHiddenAsync();
        await tab.SaveScreenshotAsync("empty");

        await served.FeedAsync([Sample(Noon, ("pump_pct", 100), ("pump_reason", "collector-warm"))]);
        await tab.ExpectValue("efficiency").ToHaveTextAsync("70.9 %");
        await tab.Expect(".status").ToHaveTextAsync("Live1 July 2026, 12:00:00");
        await tab.Expect("[data-drive=pump_pct]").ToContainTextAsync("warmer than the tank");
        await tab.Expect(".drawing [data-reading=collector_out_c]").ToHaveTextAsync("40.0 °C");
        await tab.Expect(".pipe[data-circuit=loop][data-flow=forward]").ToHaveCountAsync(2);

        await served.FeedAsync([Sample(Noon.AddSeconds(10), ("irradiance_w_m2", 0), ("flow_l_min", 0))]);
        await tab.ExpectValue("heat_w").ToHaveTextAsync("0 W");
        await tab.ExpectValue("efficiency").ToHaveTextAsync("–");
        await tab.Expect("[data-figure=efficiency]").ToContainTextAsync("Too little sun");
        await tab.Expect(".pipe[data-flow=forward]").ToHaveCountAsync(0);
    }

    [Fact]
    public async Task EstimatedAndMissingValuesAreMarked()
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync([Sample(Noon, ("estimated", "flow_l_min"), ("ambient_c", null))]);
        await using Tab tab = await browser.OpenAsync(served.Address);

        await tab.ExpectValue("collector_in_c").ToHaveTextAsync("30.0 °C");
        await tab.ExpectValue("efficiency").ToHaveTextAsync("≈ 70.9 %");
        await tab.ExpectValue("ambient_c").ToHaveTextAsync("–");
        await tab.Expect("[data-figure=heat_w]").ToContainTextAsync("No expectation without: outdoor air.");
        await tab.Expect("[data-chart=heat] .legend").ToContainTextAsync("Estimated");
        await tab.SaveScreenshotAsync("estimated");
    }

    [Fact]
    public async Task AnOldSampleIsShownWithItsOwnDay()
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync(Enumerable.Range(-60, 61).Select(min => Sample(Noon.AddYears(-3).AddMinutes(min))));
        await using Tab tab = await browser.OpenAsync(served.Address);

        await tab.Expect("[role=status] .notice").ToContainTextAsync("3 years ago");
        await tab.Expect("[data-figure=heat_kwh] h2").ToHaveTextAsync("Heat on 1 July 2023");
        await tab.ExpectValue("heat_kwh").ToHaveTextAsync("2.77 kWh");
        await tab.Expect("[data-chart=heat] .xaxislayer-above").ToContainTextAsync("11:30");
        await tab.SaveScreenshotAsync("stale");
    }

    [Fact]
    public async Task ThePageNoticesASilentRigAndOutlivesARestart()
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync([Sample(Noon)]);
        await using Tab tab = await browser.OpenAsync(served.Address);
        await tab.Expect(".status .pill").ToHaveTextAsync("Live");

        served.Clock.Advance(TimeSpan.FromMinutes(10));
        await tab.Expect("[role=status] .notice").ToContainTextAsync("10 minutes ago");

        tab.AllowsFailedRequests = true;
        await served.StopAsync();
        await tab.Expect(".status .pill").ToHaveTextAsync("Disconnected");

        await served.ResumeAsync();
        await served.FeedAsync([Sample(Noon.AddMinutes(10))]);
        await tab.Expect(".status .pill").ToHaveTextAsync("Live");
        await tab.Expect("[role=status] .notice").ToHaveCountAsync(0);
    }

    [Fact]
    public async Task SeveralRigsHaveAnOverviewAndASwitch_AndANameStaysText()
    {
        const string Name = "Techo <b>sur</b> & {rig}";
        Rig forced = Presets.Load("forced");
        Rig roof = forced with { Id = "roof", Name = Name };
        await using ServedRigs served = await StartAsync(options => options with { Rigs = [forced, roof] });
        await served.FeedAsync([Sample(Noon)]);
        await served.FeedAsync([Sample(Noon, ("ambient_c", -5))], "roof");
        await using Tab tab = await browser.OpenAsync(served.Address);
        await tab.Expect(".overview h2").ToHaveTextAsync([forced.Name, Name]);
        await tab.Expect(".overview [data-name=efficiency]").ToHaveTextAsync(["70.9 %", "70.9 %"]);
        await tab.SaveScreenshotAsync("overview");

        await tab.Page.GetByLabel("Rig", new() { Exact = true }).SelectOptionAsync("roof");
        await tab.ExpectValue("ambient_c").ToHaveTextAsync("−5.0 °C");
        await tab.Page.ReloadAsync();
        await tab.Expect("h1").ToHaveTextAsync(Name);
    }

    [Fact]
    public async Task RigsOfOneNameAreToldApartByTheirIds()
    {
        Rig north = Presets.Load("forced") with { Id = "north", Name = "Roof" };
        await using ServedRigs served =
            await StartAsync(options => options with { Rigs = [north, north with { Id = "south" }] });
        await using Tab tab = await browser.OpenAsync(served.Address);

        await tab.Expect(".overview h2").ToHaveTextAsync(["Roof (north)", "Roof (south)"]);
    }

    [Theory]
    [InlineData("desktop", 1366, ColorScheme.Light)]
    [InlineData("desktop-dark", 1366, ColorScheme.Dark)]
    [InlineData("phone", 360, ColorScheme.Light)]
    public async Task AMorningIsDrawnWithItsGapAndFitsTheScreen(string name, int widthPx, ColorScheme scheme)
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync(Enumerable.Range(150, 211).Select(step => 2 * step)
            .Where(minute => minute is < 560 or > 590)
            .Select(MorningSample));
        await using Tab tab = await browser.OpenAsync(served.Address, widthPx);

        // The measured and the expected line are each broken in two.
        await tab.Expect("[data-chart=heat] .js-line").ToHaveCountAsync(4);
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await tab.Expect("[data-figure=heat_kwh]").ToContainTextAsync("% of expected");
        await tab.SaveScreenshotAsync(name);
        Assert.Equal(widthPx, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        // Every page's styles are loaded together, and none may stretch the gauge's mark over the text below it.
        const string MarkHeight = "document.querySelector('.gauge .tick').offsetHeight";
        Assert.InRange(await tab.Page.EvaluateAsync<int>(MarkHeight), 10, 26);
    }

    /// <summary>Made-up curves that have every kind of channel, with a cloud at half past ten.</summary>
    private static JsonObject MorningSample(int minuteOfDay)
    {
        double hour = minuteOfDay / 60.0;
        double cloud = 1 - (0.5 * Math.Exp(-Math.Pow((hour - 10.5) / 0.25, 2)));
        double irradiance = 950 * cloud * Math.Max(0, Math.Sin(Math.PI * (hour - 6.2) / 12));
        double tankC = 22 + Math.Pow(Math.Max(0, hour - 7), 1.8);
        bool isPumping = hour > 7.3;

        return Sample(
            Noon.AddMinutes(minuteOfDay - 720),
            ("irradiance_w_m2", irradiance),
            ("ambient_c", 5 + hour),
            ("collector_in_c", tankC),
            ("collector_out_c", tankC + (irradiance / 72) - 1.5),
            ("flow_l_min", isPumping ? 3.5 : 0),
            ("tank_top_c", 35 + (tankC / 3)),
            ("tank_bottom_c", tankC + 0.8),
            ("room_c", 17 + (hour / 3)),
            ("pump_pct", isPumping ? 100 : 0),
            ("pump_reason", isPumping ? "collector-warm" : "collector-cool"),
            ("fan_pct", 0),
            ("fan_reason", "room-warm"));
    }
}
