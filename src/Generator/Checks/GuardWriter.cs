using MConvex.Analysis.Convexity.Guards;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Generator.Core;

namespace MConvex.Generator.Checks;

/// <summary>Writes a <see cref="Guard"/>: the cost's own arithmetic, done on the runtime's ranges.</summary>
/// <param name="bounds">What each term can come to.</param>
/// <param name="terms">Writes the data.</param>
/// <param name="least">Code for the least amount to cover.</param>
/// <param name="rules">Says which operands have ranges.</param>
internal sealed class GuardWriter(TermBounds bounds, TermWriter terms, string least, RangeRules rules)
{
    private const string Greatest = Placeholders.Max;
    private const string Range = Spelling.Services + "IntegerRange";

    private readonly MagnitudeWriter magnitudes = new(terms, least);

    public string Write(Guard guard) => guard switch
    {
        RangeFits fits => RangeOf(fits.Operation) + ".Fits",
        BranchGuard branch => $"(!{MayBe(branch.Condition, branch.Value)} || {Write(branch.Inner)})",
        ItemGuard items => terms.ForAll(items.Each, Write(items.Inner)),
        _ => string.Join(" && ", ((AllGuards)guard).Parts.Select(Write).Distinct()),
    };

    private string RangeOf(Term term) => RangeOf(term, new SharedParts(term, terms.NewName));

    private string RangeOf(Term term, SharedParts shared) => shared.Write(term, () => RangeOfOperation(term, shared));

    private string RangeOfOperation(Term term, SharedParts shared)
    {
        // Data is one number, unless the proof may have looked inside its arithmetic.
        if (term.IsFixed && !(RangeRules.IsArithmetic(term) && term.Operands.All(rules.HasRange)))
            return $"(({Range}){terms.Write(term)})";

        var code = term.Op switch
        {
            Op.Throw => $"default({Range})",
            Op.Amount => $"new {Range}({least}, {Greatest})",
            Op.If => $"{Range}.Union({MayBe(term[0], true)} ? {InBranch(term[1])} : default, "
                + $"{MayBe(term[0], false)} ? {InBranch(term[2])} : default)",
            Op.Tiers => $"{Range}.UpTo({magnitudes.Write(term)})",
            Op.Each => OverItems(),
            Op.Convert when term.IsTruncation => $"{Range}.UpTo({magnitudes.Write(term[0])})",
            Op.Convert => Inner(term[0]),
            Op.ShiftLeft => $"({Inner(term[0])} * {Range}.PowersOfTwo({Inner(term[1])}))",
            Op.Negate => $"(0L - {Inner(term[0])})",
            Op.ShiftRight =>
                $"({Inner(term[0])} / {terms.Write(Term.Of(NumberType.Long, 1L << (int)term[1].Constant.Integer))})",
            Op.Abs or Op.Max or Op.Min => $"{Range}.{term.Op}({string.Join(", ", term.Operands.Select(Inner))})",
            _ => $"({Inner(term[0])} {TermWriter.Symbol(term.Op)} {Inner(term[1])})",
        };
        return Narrowed(code);

        string Narrowed(string range) => term.Type == NumberType.Long || !bounds.MayWrap(term)
            ? range
            : $"{range}.Within({term.Type.Keyword()}.MinValue, {term.Type.Keyword()}.MaxValue)";

        string OverItems()
        {
            var item = TermWriter.ItemName(term);
            var start = Inner(term[3]);
            var step = term.Text == nameof(Enumerable.Sum)
                ? Narrowed($"({item}Range + {InBranch(term[2])})")
                : $"{Range}.Union({item}Range, {InBranch(term[2])})";
            var list = terms.Write(term[0]);
            return $"{ListQueryWriter.Linq}Aggregate({list}, {start}, ({item}Range, {item}) => {step})";
        }

        string Inner(Term operand) => RangeOf(operand, shared);

        string InBranch(Term operand) => shared.Branch(() => Inner(operand));
    }

    /// <summary>
    /// Code that is true if the condition has the value at some amount of the range, and exact on a single one.
    /// </summary>
    private string MayBe(Term condition, bool value)
    {
        var not = value ? "" : "!";
        if (condition.IsFixed)
            return $"({not}{terms.Write(condition)})";
        if (condition.Op == Op.Not)
            return MayBe(condition[0], !value);
        if (condition.Op == Op.If)
        {
            return $"({MayBe(condition[0], true)} && {MayBe(condition[1], value)} "
                + $"|| {MayBe(condition[0], false)} && {MayBe(condition[2], value)})";
        }

        // A comparison of the amount with a fixed value changes once, so the two ends decide it.
        var isMonotone = condition.Op is Op.Less or Op.LessOrEqual
            && condition.Operands.All(side => side.IsFixed || IsAmount(side));
        var elsewhere = isMonotone ? not + terms.Write(condition, Greatest) : $"{least} != {Greatest}";
        return $"({not}{terms.Write(condition, least)} || {elsewhere})";
    }

    private bool IsAmount(Term term) =>
        term.Op == Op.Amount || (term.Op == Op.Convert && !bounds.MayWrap(term) && IsAmount(term[0]));
}
