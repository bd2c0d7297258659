using System.Text;

namespace MConvex.Generator.Core;

/// <summary>Builds indented source text with the same line ends on every platform.</summary>
internal sealed class CodeWriter
{
    private const int Width = 120;
    private const int IndentSize = 4;

    private readonly StringBuilder text = new();
    private int depth;
    private bool atBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', depth * IndentSize).Append(line).Append('\n');
        atBlockStart = false;
    }

    /// <summary>Leaves an empty line, unless nothing precedes it in the current block.</summary>
    public void Gap()
    {
        if (!atBlockStart)
            text.Append('\n');
        atBlockStart = true;
    }

    /// <summary>Writes one line if that fits, and otherwise each further part indented on a line of its own.</summary>
    public void Wrapped(string first, params string[] rest)
    {
        if (Fits($"{first} {string.Join(" ", rest)}"))
            return;

        Line(first);
        Indented(rest);
    }

    /// <summary>Writes a list between two texts: on one line if that fits, and otherwise one item a line.</summary>
    public void List(string open, IReadOnlyList<string> items, string close, string separator = ",")
    {
        if (Fits(open + string.Join(separator + " ", items) + close))
            return;

        Line(items.Count is 0 ? open + close : open);
        Indented(items.Select((item, index) => item + (index < items.Count - 1 ? separator : close)));
    }

    public void Indented(params IEnumerable<string> lines)
    {
        depth++;
        foreach (var line in lines)
            Line(line);
        depth--;
    }

    /// <summary>Starts a member with its XML summary.</summary>
    public void Summary(string summary)
    {
        Gap();
        if (Fits($"/// <summary>{summary}</summary>"))
            return;

        Line("/// <summary>");
        Line($"/// {summary}");
        Line("/// </summary>");
    }

    /// <summary>Starts a member that implements a documented one, or is like the one that is named.</summary>
    public void InheritDoc(string? from = null)
    {
        Gap();
        Line(from is null ? "/// <inheritdoc/>" : $"/// <inheritdoc cref=\"{from}\"/>");
    }

    /// <summary>Opens a brace, which disposing the result closes.</summary>
    public IDisposable Block(string? header = null)
    {
        if (header is not null)
            Line(header);
        Line("{");
        depth++;
        atBlockStart = true;
        return new Closer(this);
    }

    public override string ToString() => text.ToString();

    private bool Fits(string line)
    {
        var fits = (depth * IndentSize) + line.Length <= Width;
        if (fits)
            Line(line);
        return fits;
    }

    private sealed class Closer(CodeWriter writer) : IDisposable
    {
        public void Dispose()
        {
            writer.depth--;
            writer.Line("}");
        }
    }
}
