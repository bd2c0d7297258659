namespace MConvex.Samples.Tests.Docs;

/// <summary>A committed file whose content follows from the code.</summary>
internal static class DerivedFile
{
    private const string Switch = "MCONVEX_UPDATE_DOCS";

    /// <summary>Fails if the file is out of date, or rewrites it where the environment asks for that.</summary>
    public static void Check(string relativePath, string expected)
    {
        var path = Path.Combine(Repository.Root, relativePath);
        var actual = File.Exists(path) ? File.ReadAllText(path) : "";
        if (actual == expected)
            return;

        var line = actual.AsSpan(0, actual.AsSpan().CommonPrefixLength(expected)).Count('\n') + 1;
        Assert.True(
            Environment.GetEnvironmentVariable(Switch) == "1",
            $"{relativePath} is out of date from line {line}. Run the tests with {Switch}=1 to rewrite it.");
        File.WriteAllText(path, expected);
    }
}
