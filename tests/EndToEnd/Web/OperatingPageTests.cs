using Microsoft.Playwright;
using SolarController.Rigs;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Web;

/// <summary>The pages that change a rig, used on the demo's virtual one.</summary>
public sealed class OperatingPageTests(Browser browser) : IClassFixture<Browser>
{
    private const int PhonePx = 360;
    private const int DesktopPx = 1366;

    [Fact]
    public async Task AnOwnerRunsThePump_ChangesASetting_AssignsAProbe_AndAcceptsACalibration()
    {
        using var folder = new TempFolder();
        string rig = folder.Write("mine.toml", Presets.Text("forced"));
        using ChildProcess demo = Solarctl.Start("demo", "--rig", rig, "--speed", "2", "--http", Solarctl.AnyPort);
        Uri link = await demo.HttpAddressAsync();
        await demo.WaitForAsync("sunny morning");
        await using (Tab tab = await browser.OpenAsync(link))
        {
            await tab.Expect(".status .pill").ToHaveTextAsync("Live");
            await ControlAsync(tab);
            await CheckAsync(tab);
            await AssignAsync(tab);
        }

        await using (Tab tab = await browser.OpenAsync(link, PhonePx))
        {
            await tab.Page.EvaluateAsync(
                "import('./assets/scripts/language.js').then(words => words.switchLanguage())");
            await ShowOnAPhoneAsync(tab, "control", "Calentar el tanque hasta");
            await ShowOnAPhoneAsync(tab, "probes", "Asignar");
            await ShowOnAPhoneAsync(tab, "check", "Rendimiento óptico");
            IDownload report = await tab.Page.RunAndWaitForDownloadAsync(
                () => tab.Page.ClickAsync("a[href*='reports/calibration']"));
            Assert.Contains("lang=\"es\"", File.ReadAllText(await report.PathAsync()), StringComparison.Ordinal);
        }

        Assert.Equal(0, await demo.TerminateAsync());
        Assert.Equal(Presets.Text("forced"), File.ReadAllText(rig));
    }

    [Fact]
    public async Task ARigWithoutAPumpIsOfferedNoProtectionThatNeedsOne()
    {
        await using ServedRigs served =
            await ServedRigs.StartAsync(options => options with { Rigs = [Presets.Load("thermosiphon")] });
        await using Tab tab = await browser.OpenAsync(new Uri(served.Address, "#/rigs/thermosiphon/control"));

        await tab.Expect("#page").ToContainTextAsync("cannot prevent them");
        await tab.Expect("[data-settings] button.primary").ToHaveCountAsync(1);
        await tab.Expect("[data-settings] button.primary").ToBeHiddenAsync();
        await tab.Expect("[name^='control.']").ToHaveCountAsync(0);
        await tab.SaveScreenshotAsync("control-no-pump");
    }

    private static async Task ControlAsync(Tab tab)
    {
        await GoAsync(tab, "control");
        await tab.Expect(".settings-state").ToContainTextAsync("The device holds the rig file’s settings");
        await tab.Page.Locator("[data-drive=pump] button:text-is('Stop')").PressAsync("Enter");
        await tab.Expect("[data-drive=pump]").ToContainTextAsync("Confirmed by the device");
        await tab.Expect("[data-drive=pump] strong").ToHaveTextAsync("Off");
        await tab.Expect("[data-drive=pump]").ToContainTextAsync("min left");

        await tab.Page.FillAsync("[name='control.tank_max_c']", "70");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Expect(".settings-state").ToContainTextAsync("Confirmed by the device");
        await tab.SaveScreenshotAsync($"control-{DesktopPx}");
    }

    private static async Task CheckAsync(Tab tab)
    {
        await GoAsync(tab, "check");
        await tab.Expect("input[type=date] >> nth=0").Not.ToHaveValueAsync("");
        await tab.Page.ClickAsync("button:text-is('Check')");
        await tab.Expect("tr:has-text('Zero-loss efficiency') td >> nth=0").ToHaveTextAsync("0.76");
        await tab.SaveScreenshotAsync($"check-{DesktopPx}");

        await tab.Page.ClickAsync("button:text-is('Accept')");
        await tab.Expect("#page").ToContainTextAsync("Accepted. The model uses these coefficients.");
        await tab.Expect(".settings-state").ToContainTextAsync("The device holds the rig file’s settings");
    }

    private static async Task AssignAsync(Tab tab)
    {
        await GoAsync(tab, "probes");
        await tab.Expect(".probe").ToHaveCountAsync(10);
        await tab.Page.SelectOptionAsync(".probe select >> nth=0", "");
        await tab.Page.ClickAsync(".probe button >> nth=0");
        await tab.Expect("[data-zero] input").ToHaveCountAsync(9);
        await tab.Expect(".settings-state").ToContainTextAsync("The device holds the rig file’s settings");
        await tab.SaveScreenshotAsync($"probes-{DesktopPx}");
    }

    private static async Task ShowOnAPhoneAsync(Tab tab, string page, string words)
    {
        await GoAsync(tab, page);
        await tab.Expect("#page").ToContainTextAsync(words);
        await tab.SaveScreenshotAsync($"{page}-{PhonePx}");
        Assert.Equal(PhonePx, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private static async Task GoAsync(Tab tab, string page)
    {
        await tab.Expect("[data-page]").ToBeVisibleAsync();
        await tab.Page.EvaluateAsync($"location.hash = '#/rigs/forced/{page}'");
    }
}
