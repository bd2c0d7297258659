using PuppeteerSharp;

namespace MConvex.Reports.Tests.Page;

/// <summary>A saved page in the browser. Closing it fails if a script failed or anything else was requested.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<string> faults = [];

    public IPage Page => page;

    public async Task Load(FrontReport report, string hash)
    {
        var address = new Uri(folder.PathOf("front.html")).AbsoluteUri;
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Console += (_, logged) => faults.Add(logged.Message.Text);
        page.Request += (_, sent) =>
        {
            if (!sent.Request.Url.StartsWith(address, StringComparison.Ordinal) && sent.Request.Url != "data:,")
                faults.Add($"It requested {sent.Request.Url}");
        };
        await report.SaveAsync(folder.PathOf("front.html"));
        await page.GoToAsync(address + hash);
    }

    /// <summary>The text that a reader sees in the first element that matches.</summary>
    public Task<string> Text(string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).innerText", selector);

    /// <summary>The rows of a table, with bars between their cells.</summary>
    public Task<string[]> Rows(string selector = "#table tbody") => page.EvaluateFunctionAsync<string[]>(
        """
        selector => [...document.querySelector(selector).rows]
            .map(row => [...row.cells].map(cell => cell.textContent).join("|"))
        """,
        selector);

    /// <summary>Types over what a field holds.</summary>
    public async Task Type(string selector, string text)
    {
        await page.FocusAsync(selector);
        await page.EvaluateFunctionAsync("selector => document.querySelector(selector).select()", selector);
        await page.Keyboard.TypeAsync(text);
    }

    public async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await page.Keyboard.PressAsync(key);
    }

    /// <summary>The bytes of a file that the page's button downloads.</summary>
    public async Task<byte[]> Download(string name)
    {
        var intoFolder = new { behavior = "allow", downloadPath = folder.Root };
        await page.Client.SendAsync("Browser.setDownloadBehavior", intoFolder);
        await page.ClickAsync("#download");

        // The browser gives the file its name once it is complete.
        var file = new FileInfo(folder.PathOf(name));
        for (var tries = 0; file is not { Exists: true, Length: > 0 } && tries < 2_400; tries++, file.Refresh())
            await Task.Delay(50);
        return await File.ReadAllBytesAsync(file.FullName);
    }

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        folder.Dispose();
        Assert.Empty(faults);
    }
}
