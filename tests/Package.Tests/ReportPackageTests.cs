using System.Diagnostics;
using System.IO.Compression;

namespace MConvex.Package.Tests;

/// <summary>What the two packages of reports put in a user's output folder.</summary>
[Collection(nameof(Workshop))]
public sealed class ReportPackageTests(Workshop workshop)
{
    private static readonly (string, string)[] Sources =
    [
        ("Staffing.cs", Workshop.Sample("Staffing/Staffing.cs")),
        ("Program.cs", """
            using MConvex.Reports;

            var report = new Staffing().ParetoFront().ToReport();
            foreach (var name in args)
                report.Save(name);
            """),
    ];

    [Fact]
    public void The_core_is_small_and_lacks_only_png_which_a_built_program_takes_without_a_rebuild()
    {
        var light = Build("Light", "MConvex.Reports.Core", "build");
        Assert.InRange(Files(light).Sum(file => file.Length), 1, 5_000_000);
        Run(light, "front.html", "front.csv", "front.json", "front.svg").Succeeded();
        Assert.Contains("A PNG needs the package MConvex.Reports", Run(light, "front.png").Error);

        var full = Build("Full", "MConvex.Reports", "publish");
        Assert.Contains(Files(full), file => file.Name == "libSkiaSharp.dll");
        Assert.DoesNotContain(Files(Path.GetDirectoryName(full)!), file => file.Name == "libSkiaSharp.pdb");

        // A program built against version 0.1 lists Skia, but not the assembly that now draws with it.
        var manifest = Path.Combine(full, "Full.deps.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("Reports.Png.dll", "Reports.dll"));
        Run(full, "front.png").Succeeded();
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(Path.Combine(full, "front.png"))[1..4]);
    }

    [Fact]
    public void A_build_for_windows_alone_has_no_symbols_of_skia_either()
    {
        var output = Build("Windows", "MConvex.Reports", "build", "--runtime", "win-x64", "-p:UseAppHost=false");
        Assert.Equal("libSkiaSharp.dll", Path.GetFileName(Assert.Single(Directory.GetFiles(output, "libSkia*"))));
    }

    [Fact]
    public void The_font_comes_with_its_licence()
    {
        using var package = ZipFile.OpenRead(workshop.PackagePath("MConvex.Reports"));
        Assert.NotNull(package.GetEntry("LiberationSans-LICENSE.txt"));
    }

    private static FileInfo[] Files(string folder) =>
        new DirectoryInfo(folder).GetFiles("*", SearchOption.AllDirectories);

    private static Outcome Run(string output, params string[] files)
    {
        var program = Directory.GetFiles(output, "*.deps.json").Single().Replace(".deps.json", ".dll");
        return Dotnet.Run(new ProcessStartInfo(Dotnet.Host, [program, .. files]) { WorkingDirectory = output });
    }

    /// <summary>Builds the program against a package, and returns its output folder.</summary>
    private string Build(string name, string package, params string[] command)
    {
        var project = workshop.NewProject(name, workshop.Reference(package), Sources);
        Workshop.Run(project, [.. command, "--output", "out"]).Succeeded();
        return Path.Combine(project, "out");
    }
}
