namespace MConvex.Testing;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The path of a file under <c>tests/Cases</c>.</summary>
    public static string Case(string name) => Path.Combine(Root, "tests", "Cases", name);

    /// <summary>
    /// The path of a public data set. Those belong to others and stay outside the repository, so a
    /// <c>[SkippableFact]</c> that asks for a missing one is skipped.
    /// </summary>
    public static string PublicData(string name)
    {
        var folder = Environment.GetEnvironmentVariable("MCONVEX_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        var path = Path.GetFullPath(Path.Combine(folder, name));
        Skip.IfNot(File.Exists(path), $"{name} is absent. Set MCONVEX_DATA to the folder that holds it.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Toolkit.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("Run the tests from a checkout.");
        return folder.FullName;
    }
}
