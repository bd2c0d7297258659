using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MConvex.Package.Tests;

/// <summary>Each way in that docs/install.md shows, from a folder outside the checkout.</summary>
[Collection(nameof(Workshop))]
public sealed class InstallTests(Workshop workshop)
{
    private const string StaffingFront = "881/8 884/7 894/6 915/5 941/4 977/3";

    private const string PrintStaffing = """
        var front = new Staffing().ParetoFront();
        Console.WriteLine(string.Join(" ", front.Select(point => $"{point.Cost}/{point.Count}")));
        """;

    private static readonly (string, string) Staffing = ("Staffing.cs", Workshop.Sample("Staffing/Staffing.cs"));

    [Fact]
    public void The_package_alone_runs_a_named_model_and_one_from_data()
    {
        var project = workshop.NewProject(
            "Examples", workshop.Reference("MConvex"), Staffing, ("Clinics.cs", Workshop.Sample("Clinics/Clinics.cs")),
            ("Program.cs", PrintStaffing + """
                County[] counties = [new("A", "City", 900_000), new("B", "Town", 20_000), new("B", "Village", 10_000)];
                Console.WriteLine(string.Join(" ", new Clinics(counties, 2_100).Minimize().Solution.Counties));
                """));

        // The city reaches its state's limit, and the rest goes in proportion to the people.
        Assert.Equal($"{StaffingFront}\n1800 200 100\n", Workshop.Run(project, "run").Succeeded());
    }

    [Fact]
    public void The_reports_package_brings_the_generator_and_draws()
    {
        var project = workshop.NewProject("Charts", workshop.Reference("MConvex.Reports"), Staffing, ("Program.cs", """
            using MConvex.Reports;
            new Staffing().ParetoFront().ToReport().Save("front.png");
            """));
        Workshop.Run(project, "run", "-p:UseCurrentRuntimeIdentifier=true").Succeeded();
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(Path.Combine(project, "front.png"))[1..4]);
    }

    [Fact]
    public void A_clone_works_through_one_import()
    {
        var import = $"<Import Project='{Path.Combine(workshop.Clone, "MConvex.props")}' />";
        var project = workshop.NewProject("FromSource", import, Staffing, ("Program.cs", PrintStaffing));

        // A compiler server that outlived an earlier run would look for the analyzers in that run's deleted clone.
        string[] arguments = ["run", .. workshop.CloneOptions, "-p:UseSharedCompilation=false"];
        Assert.Equal($"{StaffingFront}\n", Workshop.Run(project, arguments).Succeeded());
    }

    [Fact]
    public void The_template_runs_and_also_self_contained_on_the_dotnet_8_runtime()
    {
        var folder = workshop.NewFolder("Templated");
        string[] hive = ["--debug:custom-hive", Path.Combine(folder, "hive")];
        Workshop.Run(folder, ["new", "install", workshop.PackagePath("MConvex.Templates"), .. hive]).Succeeded();

        Workshop.Run(folder, ["new", "mconvex", "--output", "Plan", .. hive]).Succeeded();
        var output = Workshop.Run(folder, "run", "--project", "Plan").Succeeded();

        // By hand: two pallets from each plant cost 68 and 62, and eight imported cost 304.
        Assert.StartsWith("Cost Imported North South Change\n 434 8 2 2\n", Regex.Replace(output, " +", " "));

        Workshop.Run(folder, ["new", "mconvex", "--output", "Old", "--framework", "net8.0", .. hive]).Succeeded();
        Workshop.Run(folder, "publish", "Old", "--output", "out", "--self-contained", "-warnaserror").Succeeded();
        Assert.Contains("\"version\": \"8.", File.ReadAllText(Path.Combine(folder, "out", "Old.runtimeconfig.json")));
        Assert.Equal(output, Dotnet.Run(new ProcessStartInfo(Path.Combine(folder, "out", "Old"))).Succeeded());
    }

    [Fact]
    public void The_build_shows_diagnostics_and_the_formatter_applies_a_fix()
    {
        var project = workshop.NewProject("Mistakes", workshop.Reference("MConvex"), ("Program.cs", """
            using MConvex;

            Console.WriteLine();

            [LaminarConvex]
            class Whole
            {
                [Element(0, 8)] public int Staff { get; set; }
                [Cost(nameof(Staff))] static long Pay(int staff) => 5L * staff;
            }

            [LaminarConvex]
            partial class Discount
            {
                [Element(0, 200)] public int Tons { get; set; }
                [Cost(nameof(Tons))] static long Freight(int tons) => Math.Min(10L * tons, 332 + 6L * tons);
            }
            """));
        var build = Workshop.Run(project, "build");
        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("Program.cs(6,7): error MCX001", build.Output);
        Assert.Contains("error MCX012: 'Freight' is not convex", build.Output);

        Workshop.Run(project, "format", "analyzers", "--diagnostics", "MCX001", "--no-restore").Succeeded();
        Assert.Contains("partial class Whole", File.ReadAllText(Path.Combine(project, "Program.cs")));
    }
}
