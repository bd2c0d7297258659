using System.Globalization;

namespace MConvex.Analysis.Convexity.Terms;

/// <summary>Gives a term a text that is equal only for terms that compute the same.</summary>
internal sealed class TermKey
{
    // A part of more operations than this is spelled once, which keeps a key as short as the code it came from.
    private const int Small = 16;

    private readonly Dictionary<Term, int> uses;
    private readonly Dictionary<Term, string> labels = [];

    private TermKey(Term whole) => uses = whole.Size > 2 * Small ? whole.Parts() : [];

    public static string Of(Term term) => new TermKey(term).Spell(term);

    private string Spell(Term term)
    {
        if (labels.TryGetValue(term, out var label))
            return label;

        var text = SpellOperation(term, Array.ConvertAll(term.Operands, Spell));
        if (term.Size <= Small || !uses.TryGetValue(term, out var count) || count < 2)
            return text;

        label = "#" + labels.Count.ToString(CultureInfo.InvariantCulture);
        labels[term] = label;
        return $"({text} as {label})";
    }

    private static string SpellOperation(Term term, string[] operands) => term.Op switch
    {
        Op.Data when ListQuery.Is(term) => $"({Fill(term.Text, operands)})",
        Op.Data => Fill(term.Text, operands),
        Op.Constant => $"{Spell(term.Constant)}:{term.Type}",
        _ => $"({string.Join(", ", operands)} {term.Op}{term.Text}:{term.Type})",
    };

    private static string Fill(string template, string[] operands) =>
        string.Format(CultureInfo.InvariantCulture, template, operands);

    private static string Spell(Value value) => value.Kind switch
    {
        ValueKind.Integer => value.Integer.ToString(CultureInfo.InvariantCulture),
        ValueKind.Real => value.Real.ToString("R", CultureInfo.InvariantCulture),
        _ => value.Decimal.ToString(CultureInfo.InvariantCulture),
    };
}
