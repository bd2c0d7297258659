using MConvex.Reports.Output;

namespace MConvex.Reports.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly FrontReport report = Fronts.Pair(units => units * units);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("front.csv", ReportFormat.Csv)]
    [InlineData("front.JSON", ReportFormat.Json)]
    [InlineData("front.svg", ReportFormat.Svg)]
    [InlineData("front.png", ReportFormat.Png)]
    [InlineData("front.html", ReportFormat.Html)]
    public void The_extension_chooses_the_format(string name, ReportFormat format)
    {
        var path = folder.Write(name, "old");
        report.Save(path);
        Assert.Equal(Fronts.Bytes(report.Write, format), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("front.csv", "old");
        var error = Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal($"Cannot save '{path}': The disk is full.", error.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void A_path_that_cannot_work_says_why()
    {
        Assert.Contains("in .csv or .json or .svg or .png or .html", Refusal(() => report.Save("a.xlsx")));
        Assert.Contains("in .svg or .png", Refusal(() => report.SaveAllocationChart("a.csv")));
        Assert.Throws<DirectoryNotFoundException>(() => report.Save(folder.PathOf("none/a.csv")));

        static string Refusal(Action save) => Assert.Throws<ArgumentException>(save).Message;
    }

    [SkippableFact]
    public void A_link_and_the_permissions_survive()
    {
        if (OperatingSystem.IsWindows())
            throw new SkipException("Links need a privilege on Windows.");
        var (path, mode) = (folder.Write("private.csv", "old"), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.SetUnixFileMode(path, mode);
        report.Save(File.CreateSymbolicLink(folder.PathOf("link.csv"), path).FullName);
        Assert.StartsWith("Cost,", File.ReadAllText(path));
        Assert.Equal(mode, File.GetUnixFileMode(path));
    }
}
