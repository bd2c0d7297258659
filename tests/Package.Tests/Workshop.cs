using System.Diagnostics;

namespace MConvex.Package.Tests;

/// <summary>
/// A user's machine: a clone, a feed packed from it, and room for projects. The clone is a copy of the sources, so
/// nothing here touches the checkout's own build.
/// </summary>
public sealed class Workshop : IDisposable
{
    private static readonly string[] PackageIds = ["mconvex", "mconvex.reports", "mconvex.reports.core"];

    private readonly ScratchFolder folder = new();

    public Workshop()
    {
        var sources = Directory.EnumerateFiles(Path.Combine(Repository.Root, "src"), "*", SearchOption.AllDirectories)
            .Concat(Directory.EnumerateFiles(Repository.Root))
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git"))
            .ToList();
        foreach (var path in sources)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Clone, path))!);
            File.Copy(Path.Combine(Repository.Root, path), Path.Combine(Clone, path));
        }

        var projects = sources.Where(path => Path.GetExtension(path) == ".csproj")
            .Select(path => $"<Project Path='{path}' />");
        folder.Write("clone/Shipped.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
        folder.Write("work/nuget.config", $"""
            <configuration><packageSources><add key="local" value="{Feed}" /></packageSources></configuration>
            """);
        Run(Clone, ["pack", "Shipped.slnx", .. CloneOptions]).Succeeded();
    }

    /// <summary>New on each run, or NuGet's cache would serve an earlier build.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Clone => folder.PathOf("clone");

    /// <summary>Builds with the same options share the clone's output. The style rules ran in the checkout.</summary>
    public string[] CloneOptions => ["--configuration", "Release", $"-p:Version={Version}", "-p:RunAnalyzers=false"];

    private string Feed => Path.Combine(Clone, "artifacts", "packages");

    public static string Sample(string path) => File.ReadAllText(Path.Combine(Repository.Root, "samples", path));

    /// <summary>Runs <c>dotnet</c> without the settings that this test run's build left in the environment.</summary>
    internal static Outcome Run(string directory, params string[] arguments)
    {
        var start = new ProcessStartInfo(Dotnet.Host, arguments) { WorkingDirectory = directory };
        foreach (var name in start.Environment.Keys.Where(IsBuildSetting).ToList())
            start.Environment.Remove(name);

        // A worker that stayed alive would hold the output pipe open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return Dotnet.Run(start);

        static bool IsBuildSetting(string name) =>
            name.TrimStart('_').StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
    }

    public string PackagePath(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    public string Reference(string id) =>
        $"<ItemGroup><PackageReference Include='{id}' Version='{Version}' /></ItemGroup>";

    /// <summary>A folder from which the feed is in reach.</summary>
    public string NewFolder(string name) => Directory.CreateDirectory(folder.PathOf($"work/{name}")).FullName;

    /// <summary>Writes a console project with one more line in its project file, and returns its folder.</summary>
    public string NewProject(string name, string line, params (string Name, string Text)[] files)
    {
        folder.Write($"work/{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              </PropertyGroup>
              {line}
            </Project>
            """);
        foreach (var file in files)
            folder.Write($"work/{name}/{file.Name}", file.Text);
        return NewFolder(name);
    }

    public void Dispose()
    {
        var cache = Run(Clone, "nuget", "locals", "global-packages", "--list").Succeeded().Split(": ", 2)[1].Trim();
        try
        {
            foreach (var path in PackageIds.Select(id => Path.Combine(cache, id, Version)).Where(Directory.Exists))
                Directory.Delete(path, recursive: true);
            folder.Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server may still hold an analyzer open.
        }
    }
}

[CollectionDefinition(nameof(Workshop))]
public sealed class WorkshopUsers : ICollectionFixture<Workshop>;
