using MConvex.Reports.Rendering;
using MConvex.Reports.Scales;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Annotations;

namespace MConvex.Reports.Charts;

/// <summary>Small print below a chart.</summary>
internal sealed class Footnotes(IEnumerable<string> notes, int width) : Annotation
{
    private const int Size = 11;
    private const int LineHeight = 15;
    private const double LetterWidth = 6.2;

    private readonly string[] lines =
        [.. notes.SelectMany(note => Wrap(note, (int)((width - (2 * Theme.Margin)) / LetterWidth)))];

    public int Height => lines.Length * LineHeight;

    /// <summary>What every chart of the cost says: the front's caveats, and the costs that are held.</summary>
    public static IEnumerable<string> Of(Figure figure)
    {
        var held = figure.Front.HeldCosts.Select(cost => $"{cost.Name} {NumberText.Brief(cost.At(0))}").ToArray();
        return held is [] ? figure.Caveats : figure.Caveats.Append($"Held at the minimum: {string.Join(", ", held)}.");
    }

    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public override void Render(IRenderContext rc)
    {
        var top = PlotModel.Height - Height - (Theme.Margin / 2);
        for (var line = 0; line < lines.Length; line++)
            rc.DrawText(new(Theme.Margin, top + (line * LineHeight)), lines[line], Theme.Muted, ActualFont, Size);
    }

    private static IEnumerable<string> Wrap(string note, int mostLetters)
    {
        var line = "";
        foreach (var word in PlainText.Protect(note, 3 * mostLetters).Split(' '))
        {
            if (line != "" && line.Length + word.Length >= mostLetters)
            {
                yield return line;
                line = "";
            }

            line = line == "" ? word : $"{line} {word}";
        }

        yield return line;
    }
}
