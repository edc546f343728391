using PuppeteerSharp;

namespace Orthobar.Reports.Tests.Html;

/// <summary>One headless browser for a class of tests: the one that CHROMIUM names, or one on PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];
    private static readonly string[] Flags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IBrowser browser;

    public async Task InitializeAsync()
    {
        string path = Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named ? named
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(_ => Names, Path.Combine)
            .FirstOrDefault(File.Exists);

        // Chromium refuses to start as root with its sandbox on.
        if (path is not null)
            browser = await Puppeteer.LaunchAsync(
                new() { ExecutablePath = path, Headless = true, Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags });
    }

    /// <summary>Skips the calling test where there is no browser.</summary>
    public async Task<IPage> NewPageAsync()
    {
        Skip.If(browser is null, "Chromium is not on PATH, and CHROMIUM is not set");
        var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 1300, Height = 900 });
        return page;
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }
}
