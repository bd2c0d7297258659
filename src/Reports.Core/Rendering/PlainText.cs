using System.Globalization;
using System.Text;

namespace MConvex.Reports.Rendering;

/// <summary>Carries a user's text through OxyPlot as it is.</summary>
internal static class PlainText
{
    // OxyPlot sets a_{b} and a^{b} as mathematics and has no escape, so a noncharacter stands in for the brace.
    private const char Brace = '\uFDD0';

    /// <summary>The text on one line, with nothing that XML forbids, and less its middle if it is long.</summary>
    public static string Protect(string text, int mostLetters)
    {
        var line = new StringInfo(string.Concat(text.EnumerateRunes().Select(letter =>
            Rune.IsControl(letter) || letter.Value is Brace or 0xFFFE or 0xFFFF ? new Rune(' ') : letter)));
        var length = line.LengthInTextElements;
        var tail = mostLetters / 3;
        var shown = length <= mostLetters
            ? line.String
            : line.SubstringByTextElements(0, mostLetters - tail - 1) + "…"
                + line.SubstringByTextElements(length - tail);
        return shown.Replace('{', Brace);
    }

    public static string Restore(string text) => text.Replace(Brace, '{');
}
