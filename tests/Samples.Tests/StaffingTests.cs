using System.Text.RegularExpressions;
using MConvex.Reports;
using MConvex.Samples.Tests.Docs;

namespace MConvex.Samples.Tests;

public sealed class StaffingTests
{
    [Fact]
    public void The_sample_prints_the_front() => Assert.Equal(
        ["Cost Agency", "881 8", "884 7", "894 6", "915 5", "941 4", "977 3"],
        BuiltSample.Run("Staffing").Succeeded().TrimEnd().Split('\n')
            .Select(line => string.Join(' ', Regex.Split(line.Trim(), " +")[..2])));

    [Fact]
    public void The_readme_shows_what_the_sample_prints() => Assert.Contains(
        BuiltSample.Run("Staffing").Succeeded(),
        File.ReadAllText(Path.Combine(Repository.Root, "README.md")),
        StringComparison.Ordinal);

    [Fact]
    public void The_charts_in_the_docs_are_up_to_date()
    {
        using var folder = new ScratchFolder();
        Save(folder.Root);
        foreach (var name in new[] { "staffing.svg", "staffing-shifts.svg" })
            DerivedFile.Check($"docs/images/{name}", File.ReadAllText(folder.PathOf(name)).ReplaceLineEndings("\n"));
    }

    private static void Save(string folder)
    {
        // begin-snippet: reports-staffing
        var front = new Staffing().ParetoFront();
        var report = front.ToReport() with { CountName = "Agency staff", Width = 640, Height = 340 };

        report.Save(Path.Combine(folder, "staffing.html"));
        report.Save(Path.Combine(folder, "staffing.csv"));
        report.Save(Path.Combine(folder, "staffing.json"));
        report.Save(Path.Combine(folder, "staffing.svg"));
        report.SaveAllocationChart(Path.Combine(folder, "staffing-shifts.svg"));
        // end-snippet
    }
}
