using System.Text.RegularExpressions;

namespace MConvex.Samples.Tests.Docs;

/// <summary>The marked regions of compiled files, and the blocks in Markdown that show them.</summary>
internal sealed partial class Snippets
{
    private readonly Dictionary<string, string> code = [];

    public Snippets(IEnumerable<string> sources)
    {
        foreach (var source in sources)
        {
            var open = new Stack<(string Name, List<string> Lines)>();
            foreach (var line in source.ReplaceLineEndings("\n").Split('\n'))
            {
                if (Begin().Match(line) is { Success: true } begin)
                    open.Push((begin.Groups[1].Value, []));
                else if (line.Trim() == "// end-snippet" && open.TryPop(out var ended))
                    Assert.True(code.TryAdd(ended.Name, Dedent(ended.Lines)), $"Two snippets are '{ended.Name}'.");
                else
                    open.ToList().ForEach(snippet => snippet.Lines.Add(line));
            }

            Assert.False(open.TryPeek(out var unended), $"The snippet '{unended.Name}' has no end.");
        }
    }

    /// <summary>The lines on which a C# block starts that names no snippet.</summary>
    public static IEnumerable<int> LooseBlocks(string page) =>
        LooseBlock().Matches(page).Select(block => page.AsSpan(0, block.Index).Count('\n') + 1);

    /// <summary>The page with the present code in each of its blocks.</summary>
    public string Fill(string page) => Block().Replace(page, block =>
    {
        var name = block.Groups["name"].Value;
        Assert.True(code.TryGetValue(name, out var text), $"No source file has a snippet '{name}'.");
        return $"<!-- snippet: {name} -->\n```csharp\n{text}\n```";
    });

    private static string Dedent(List<string> lines)
    {
        var indent = lines.Where(line => line.Trim() != "").Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line.Trim() == "" ? "" : line[indent..])).Trim('\n');
    }

    [GeneratedRegex(@"^\s*// begin-snippet: (\S+)\s*$")]
    private static partial Regex Begin();

    [GeneratedRegex(@"^<!-- snippet: (?<name>\S+) -->(\n```.*\n(.*\n)*?```$)?", RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<!^<!-- snippet: \S+ -->\n)^ *``` *(csharp|cs|c#) *$", RegexOptions.Multiline)]
    private static partial Regex LooseBlock();
}
