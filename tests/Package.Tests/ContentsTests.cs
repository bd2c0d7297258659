using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace MConvex.Package.Tests;

[Collection(nameof(Workshop))]
public sealed class ContentsTests(Workshop workshop)
{
    [Fact]
    public void The_main_package_has_the_runtime_the_compiler_parts_and_no_dependencies()
    {
        using var package = ZipFile.OpenRead(workshop.PackagePath("MConvex"));
        Assert.Equal(
            [
                "analyzers/dotnet/cs/MConvex.Analysis.dll",
                "analyzers/dotnet/cs/MConvex.Analyzers.dll",
                "analyzers/dotnet/cs/MConvex.CodeFixes.dll",
                "analyzers/dotnet/cs/MConvex.Generator.dll",
                "lib/net10.0/MConvex.dll",
                "lib/net10.0/MConvex.xml",
                "lib/net8.0/MConvex.dll",
                "lib/net8.0/MConvex.xml",
            ],
            package.Entries.Select(entry => entry.FullName)
                .Where(name => Path.GetExtension(name) is ".dll" or ".xml" && name.Contains('/'))
                .Order(StringComparer.Ordinal));
        Assert.NotNull(package.GetEntry("buildTransitive/MConvex.props"));
        Assert.Empty(Metadata(package, "dependency"));
    }

    [Theory]
    [InlineData("MConvex", "MIT")]
    [InlineData("MConvex.Reports", "MIT AND OFL-1.1")]
    [InlineData("MConvex.Reports.Core", "MIT")]
    [InlineData("MConvex.Templates", "MIT")]
    public void Each_package_has_its_licence_readme_and_symbols(string id, string licence)
    {
        using var package = ZipFile.OpenRead(workshop.PackagePath(id));
        Assert.Equal(licence, Assert.Single(Metadata(package, "license")));
        Assert.NotNull(package.GetEntry(Assert.Single(Metadata(package, "readme"))));
        Assert.All(package.Entries.Where(entry => Path.GetExtension(entry.Name) == ".dll"), entry =>
        {
            using var image = new MemoryStream();
            using (var packed = entry.Open())
                packed.CopyTo(image);
            image.Position = 0;
            using var assembly = new PEReader(image);
            Assert.Contains(
                assembly.ReadDebugDirectory(), part => part.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        });
    }

    private static IEnumerable<string> Metadata(ZipArchive package, string name)
    {
        using var manifest = package.Entries.Single(entry => Path.GetExtension(entry.Name) == ".nuspec").Open();
        return XDocument.Load(manifest).Descendants()
            .Where(node => node.Name.LocalName == name).Select(node => node.Value);
    }
}
