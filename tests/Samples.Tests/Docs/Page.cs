namespace MConvex.Samples.Tests.Docs;

internal static class Page
{
    /// <summary>Fails unless a page shows what the code printed.</summary>
    public static void Require(string relativePath, string output) => Assert.True(
        File.ReadAllText(Path.Combine(Repository.Root, relativePath))
            .Contains(output.ReplaceLineEndings("\n"), StringComparison.Ordinal),
        $"{relativePath} does not show:\n{output}");
}
