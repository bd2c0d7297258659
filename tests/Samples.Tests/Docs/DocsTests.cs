using System.Text.RegularExpressions;

namespace MConvex.Samples.Tests.Docs;

public sealed partial class DocsTests
{
    // Its examples are meant not to compile, and the analyzers' tests hold them to their diagnostics.
    private const string PageOfBadCode = "docs/diagnostics.md";

    private static readonly Lazy<Snippets> Sources = new(() => new(Files("*.cs").Select(Read)));

    public static TheoryData<string> Pages => [.. Files("*.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_is_the_same_as_its_source(string page) =>
        DerivedFile.Check(page, Sources.Value.Fill(Read(page)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void All_code_comes_from_a_compiled_file(string page)
    {
        int[] lines = page == PageOfBadCode ? [] : [.. Snippets.LooseBlocks(Read(page))];
        Assert.True(lines.Length == 0, $"The C# on line {string.Join(", ", lines)} of {page} names no snippet.");
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_lead_somewhere(string page) =>
        Assert.All(RelativeLink().Matches(InlineCode().Replace(Prose(page), "")), link =>
        {
            var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
            var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), $"There is no {file}.");
            if (anchor != "" && target.EndsWith(".md", StringComparison.Ordinal))
                Assert.Contains(anchor, Heading().Matches(Prose(target)).Select(AnchorOf));
        });

    private static IEnumerable<string> Files(string pattern) => Directory
        .EnumerateFiles(Repository.Root, pattern, SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Where(path => !path.Split('/').Any(folder => folder is "bin" or "obj" || IsArtifacts(folder)));

    private static bool IsArtifacts(string folder) => folder.EndsWith("artifacts", StringComparison.OrdinalIgnoreCase);

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    private static string Prose(string page) => Fence().Replace(Read(page), "");

    private static string AnchorOf(Match heading) => string.Concat(heading.Groups[1].Value
        .Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')
        .Select(letter => letter == ' ' ? '-' : char.ToLowerInvariant(letter)));

    [GeneratedRegex(@"\]\((?!\w+:)(?<file>[^)#\s]*)(#(?<anchor>[^)\s]+))?\)")]
    private static partial Regex RelativeLink();

    [GeneratedRegex(@"^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^ *```.*?^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex InlineCode();
}
