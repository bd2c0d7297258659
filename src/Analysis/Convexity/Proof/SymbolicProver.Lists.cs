using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

// Costs that go through a list from the data.
internal sealed partial class SymbolicProver
{
    /// <summary>Sums, means and maxima of convex terms are convex.</summary>
    private Fact OverItems(Term each, Func<Term, Term> scaled, Budget budget)
    {
        // A factor can be taken into a sum, but a negative one would turn a maximum into a minimum.
        var isMax = each.Text == nameof(Enumerable.Max);
        var inner = isMax ? part => part : scaled;
        var ofItem = Convex(each[2]);
        return Fact.All(
            each[3].Op == Op.Throw ? Fact.True : Convex(each[3]),
            ofItem == Fact.True || ofItem == Fact.False
                ? ofItem
                : new ForEveryItem(each, TermKey.Of(each[0]), ofItem),
            isMax ? KeepsConvex(each.Type, scaled, budget) : Fact.True);

        Fact Convex(Term part) => AsOneFormula(inner(part), budget) is var whole && whole != Fact.False
            ? whole
            : TermByTerm(part, inner, budget);
    }

    /// <summary>Units past the last tier are free, so the range must end within the tiers.</summary>
    private Fact Tiered(Term tiers, Budget budget)
    {
        var range = Region.Of(min, max);
        var signs = new SignProver(range, budget, allowsNoise: false);
        var capacity = new Translator(range, new TermBounds(min, max), budget).Translate(tiers[2]);
        return Fact.All(
            new UserCondition(tiers[1], TermKey.Of(tiers[1]), true)
                .Stated(() => $"the prices in '{tiers.Text}' must ascend, with no gap or overlap between them"),
            signs.NotNegative(range.Starts[0]),
            signs.NotNegative(capacity - range.Ends[0])
                .Stated(() => $"'{tiers.Text}' must have a price for every unit up to the greatest amount"));
    }
}
