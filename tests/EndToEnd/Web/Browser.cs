using Microsoft.Playwright;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Web;

/// <summary>The system's Chromium, shared by the tests of a class.</summary>
public sealed class Browser : IAsyncLifetime
{
    private const float PatienceMs = 60_000;

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(PatienceMs);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.FindProgram() });
    }

    /// <summary>The browser's zone is far from every test site's, so that a page that used it would show.</summary>
    internal async Task<Tab> OpenAsync(Uri address, int widthPx = 1366, string locale = "en-GB")
    {
        IBrowser browser = _browser ?? throw new InvalidOperationException("The browser has not started.");
        IBrowserContext context = await browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = widthPx, Height = 900 },
            Locale = locale,
            TimezoneId = "Asia/Tokyo",
        });
        context.SetDefaultTimeout(PatienceMs);
        return await Tab.OpenAsync(context, address);
    }

    public async Task DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}
