using Microsoft.Playwright;
using SolarController.Rigs;
using SolarController.TestSupport;
using static SolarController.EndToEnd.Tests.Web.ServedRigs;

namespace SolarController.EndToEnd.Tests.Web;

/// <summary>What a Spanish-speaking owner is told when something cannot be done.</summary>
public sealed class RefusalPageTests(Browser browser) : IClassFixture<Browser>
{
    private const string Refusal = ".notice[data-tone=bad]";

    [Fact]
    public async Task EachRuleThatTheFormCanBreakIsExplained_AndAnyOtherCauseIsKept()
    {
        using var folder = new TempFolder();
        string text = RigText.Parse(Presets.Text("forced"), "forced").With("loop.type", "assisted").Text;
        string path = folder.Write("forced.toml", text);
        Rig rig = RigFile.Load(path) with { FilePath = path };
        await using ServedRigs served = await StartAsync(options => options with { Rigs = [rig] });
        await using Tab tab = await OpenAsync(served.SignInLink, "control");

        async Task RefuseAsync(string key, string value, string words)
        {
            ILocator input = tab.Page.Locator($"[name='control.{key}']");
            string before = await input.InputValueAsync();
            await input.FillAsync(value);
            await input.PressAsync("Enter");
            await tab.Expect(Refusal).ToContainTextAsync(words);
            await input.FillAsync(before);
        }

        await RefuseAsync("off_delta_k", "9", "debe ser mayor que la que la detiene");
        await RefuseAsync("on_delta_k", "25", "debe ser menor que control.assist_delta_k");
        await RefuseAsync("collector_stop_c", "50", "no puede ser menor que la temperatura");
        await RefuseAsync("collector_stop_c", "140", "no llega a medir ese límite");
        await tab.Expect($"{Refusal} code").ToHaveCountAsync(0);

        File.WriteAllText(path, $"misspelt = 1\n{text}");
        await RefuseAsync("tank_max_c", "70", "No se guardó nada");
        await tab.Expect($"{Refusal} code[lang=en]").ToContainTextAsync("misspelt");
        await tab.SaveScreenshotAsync("refusal");
    }

    [Fact]
    public async Task ABadPeriodAndTheWrongKindOfTokenAreExplained()
    {
        await using ServedRigs served = await StartAsync();
        await using Tab tab = await OpenAsync(served.Address, "export?from=1990-01-01&to=2026-07-01");
        await tab.Expect("form [role=status]").ToHaveTextAsync("Elija como máximo diez años cada vez.");

        await tab.Page.EvaluateAsync("location.hash = '#/rigs/forced/check'");
        await tab.Expect("[data-page=check] input >> nth=1").ToHaveValueAsync("2026-07-01");
        await tab.Page.GetByLabel("Primer día").FillAsync("2026-07-02");
        await tab.Page.ClickAsync("form button");
        await tab.Expect(Refusal).ToContainTextAsync("primero el más antiguo");

        await tab.Page.GetByLabel("Primer día").FillAsync("2026-07-01");
        await tab.Page.ClickAsync("form button");
        await tab.Page.GetByLabel("Clave de acceso").FillAsync(TestLogins.ReadToken);
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Expect($"dialog {Refusal}").ToContainTextAsync("solo lectura");

        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.Expect($"#page {Refusal}").ToHaveTextAsync("Inicie sesión para hacerlo.");
    }

    [Fact]
    public async Task TheNoticeThatSettingsCannotBeReadGoesOnceTheyAre()
    {
        await using ServedRigs served = await StartAsync();
        await using Tab tab = await OpenAsync(served.Address, "live");
        await tab.Page.RouteAsync("**/settings", route => route.AbortAsync());
        await tab.Page.EvaluateAsync("location.hash = '#/rigs/forced/control'");
        await tab.Expect(Refusal).ToHaveTextAsync("El supervisor no responde.");

        await tab.Page.UnrouteAsync("**/settings");
        await tab.Expect("[name='control.tank_max_c']").ToHaveValueAsync("75");
        await tab.Expect(Refusal).ToHaveCountAsync(0);
    }

    private async Task<Tab> OpenAsync(Uri address, string page)
    {
        Tab tab = await browser.OpenAsync(address, 360, "es-EC");
        tab.AllowsFailedRequests = true;
        await tab.Expect("[data-page]").ToBeVisibleAsync();
        await tab.Page.EvaluateAsync($"location.hash = '#/rigs/forced/{page}'");
        return tab;
    }
}
