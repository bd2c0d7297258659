using System.Net;
using System.Text;
using MConvex.Reports.Views;

namespace MConvex.Reports.Page;

/// <summary>Joins the files of <c>Assets</c> and a front's data into one page that loads nothing else.</summary>
internal static class HtmlPage
{
    // They share one scope. Each uses only those before it.
    private static readonly string[] Scripts =
    [
        "dom.js", "exact.js", "numbers.js", "front.js", "plan.js", "address.js", "chart.js", "picker.js", "limits.js",
        "summary.js", "plan-table.js", "plan-grid.js", "download.js", "plan-panel.js", "main.js",
    ];

    public static IEnumerable<byte[]> Chunks(Figure figure)
    {
        var halves = Asset("page.html").Split("{{data}}");
        var title = WebUtility.HtmlEncode(figure.Title ?? "Choose a plan");

        // The user's text goes in last, so that nothing in it is taken for a placeholder.
        var head = halves[0].Replace("{{styles}}", Asset("page.css")).Replace("{{title}}", title);
        var tail = halves[1].Replace("{{scripts}}", string.Join('\n', Scripts.Select(Asset)));
        return PageData.Of(figure).Chunks().Prepend(Encoding.UTF8.GetBytes(head)).Append(Encoding.UTF8.GetBytes(tail));
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
