using PuppeteerSharp;

namespace MConvex.Reports.Tests.Page;

/// <summary>One headless browser for all the tests of the page. They are skipped where none is installed.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const string Setting = "MCONVEX_BROWSER";
    private const int Patience = 180_000;

    private static readonly string[] Programs = ["chromium", "google-chrome", "chrome.exe", "msedge.exe"];

    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (Find() is not { } path)
            return;
        browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = path,
            Timeout = Patience,

            // Chromium does not start as root with its sandbox.
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--no-first-run",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }

    internal async Task<Tab> Open(FrontReport report, string hash = "", int width = 1280)
    {
        Skip.If(browser is null, $"There is no Chromium on the PATH. Install one, or name it in {Setting}.");
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = Patience;
        await page.SetViewportAsync(new() { Width = width, Height = 900 });
        var tab = new Tab(page);
        await tab.Load(report, hash);
        return tab;
    }

    private static string? Find() => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } named
        ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Programs.Select(program => Path.Combine(folder, program)))
            .FirstOrDefault(File.Exists);
}

[CollectionDefinition(nameof(Chromium))]
public sealed class ChromiumUsers : ICollectionFixture<Chromium>;
