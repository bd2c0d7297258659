using MConvex.Analyzers.Convexity.Terms;

namespace MConvex.Analyzers.Convexity.Emit;

/// <summary>
/// Writes the run-time test that no integer in a term wraps: the term's own arithmetic, done on ranges, for the
/// operations that interval analysis could not clear. On a single amount the test is exact.
/// </summary>
/// <param name="bounds">What each term can come to.</param>
/// <param name="terms">Writes the data.</param>
/// <param name="least">Code for the least amount to cover.</param>
/// <param name="budget">Pays for each operation.</param>
internal sealed class FitsWriter(TermBounds bounds, TermWriter terms, string least, Budget budget)
{
    private const string Greatest = Placeholders.Max;
    private const string Range = "global::MConvex.CompilerServices.IntegerRange";

    private readonly HashSet<(Term Part, bool IsCovered)> needNoTest = [];

    /// <summary>An operation that may wrap and that the test leaves out, if any.</summary>
    public Term? Untested { get; private set; }

    public string? Write(Term cost) => Tests(cost, isCovered: false) is { } code ? $"unchecked({code})" : null;

    /// <param name="term">A part of the cost.</param>
    /// <param name="isCovered">
    /// Whether it is an operand of a range that is already tested, which carries its overflow.
    /// </param>
    private string? Tests(Term term, bool isCovered)
    {
        // A part that is used many times is walked once.
        if (needNoTest.Contains((term, isCovered)))
            return null;

        var tests = TestsOfOperation(term, isCovered);
        if (tests is null)
            needNoTest.Add((term, isCovered));
        return tests;
    }

    private string? TestsOfOperation(Term term, bool isCovered)
    {
        budget.Spend();
        if (term.Op is Op.Data or Op.Loop or Op.Table || (term.IsFixed && !IsArithmetic(term)))
            return null;

        if (term.Op == Op.If)
        {
            return All(
                Tests(term[0], isCovered: false),
                Guarded(term[0], true, Tests(term[1], isCovered)),
                Guarded(term[0], false, Tests(term[2], isCovered)));
        }

        string? own = null;
        if (!isCovered && bounds.MayWrap(term))
        {
            isCovered = HasRange(term);
            own = isCovered ? RangeOf(term) + ".Fits" : null;
            Untested ??= isCovered ? null : term;
        }

        // A size says nothing about the integers inside it.
        isCovered &= !term.IsTruncation && term.Op != Op.Tiers;
        if (term.Op == Op.Each)
        {
            var ofItem = Tests(term[2], isCovered);
            return All(Tests(term[3], isCovered), ofItem is null ? null : terms.ForAll(term, ofItem), own);
        }

        return All([.. term.Operands.Select(operand => Tests(operand, isCovered)), own]);
    }

    private static string? All(params string?[] tests) =>
        string.Join(" && ", tests.OfType<string>().Distinct()) is { Length: > 0 } code ? code : null;

    private string? Guarded(Term condition, bool value, string? tests)
    {
        if (tests is not null && IsWritable(condition))
            return $"(!{MayBe(condition, value)} || {tests})";

        Untested ??= tests is null ? null : condition;
        return null;
    }

    /// <summary>
    /// Whether a proof may have computed with the operands of this term, and not only with its result.
    /// </summary>
    private static bool IsArithmetic(Term term) => term.Op switch
    {
        Op.Convert => !term.IsTruncation,
        _ => term.Op is Op.Add or Op.Subtract or Op.Multiply or Op.Negate or Op.Divide or Op.Function,
    };

    private string? Size(Term term) => new SizeWriter(terms, least, budget).Write(term);

    private static bool IsWritable(Term term) => (term.Uses & (Uses.Opaque | Uses.Statements)) == Uses.Nothing;

    private bool HasRange(Term term)
    {
        budget.Spend();
        return term.Op == Op.Throw || (term.Type.IsInteger() && term.Op switch
        {
            Op.Amount or Op.Data when IsWritable(term) => true,
            _ when term.IsFixed => true,
            _ when term.IsTruncation => Size(term[0]) is not null,
            Op.Tiers => Size(term) is not null,
            Op.Each => HasRange(term[2]) && HasRange(term[3]),
            Op.If => IsWritable(term[0]) && HasRange(term[1]) && HasRange(term[2]),
            Op.ShiftRight => term[1] is { Op: Op.Constant, Constant.Integer: >= 0 and < 31 } && HasRange(term[0])
                && bounds.Of(term[0]).Low >= 0,
            Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Negate or Op.Convert or Op.Abs or Op.Max or Op.Min
                or Op.ShiftLeft or Op.Remainder => term.Operands.All(HasRange),
            _ => false,
        });
    }

    private string RangeOf(Term term) => RangeOf(term, new SharedParts(term, terms.NewName));

    private string RangeOf(Term term, SharedParts shared) => shared.Write(term, () => RangeOfOperation(term, shared));

    private string RangeOfOperation(Term term, SharedParts shared)
    {
        budget.Spend(5);
        if (term.IsFixed && !(IsArithmetic(term) && term.Operands.All(HasRange)))
            return $"(({Range}){terms.Write(term)})";

        var code = term.Op switch
        {
            Op.Throw => $"default({Range})",
            Op.Amount => $"new {Range}({least}, {Greatest})",
            Op.If => $"{Range}.Union({MayBe(term[0], true)} ? {InBranch(term[1])} : default, "
                + $"{MayBe(term[0], false)} ? {InBranch(term[2])} : default)",
            Op.Tiers => $"{Range}.UpTo({Size(term)})",
            Op.Each => OverItems(),
            Op.Convert when term.IsTruncation => $"{Range}.UpTo({Size(term[0])})",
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
            return $"global::System.Linq.Enumerable.Aggregate({list}, {start}, ({item}Range, {item}) => {step})";
        }

        string Inner(Term operand) => RangeOf(operand, shared);

        string InBranch(Term operand) => shared.Branch(() => Inner(operand));
    }

    /// <summary>
    /// Code that is true if the condition has the value at some amount of the range, and exact on a single one.
    /// </summary>
    private string MayBe(Term condition, bool value)
    {
        budget.Spend(5);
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

        var isMonotone = condition.Op is Op.Less or Op.LessOrEqual
            && condition.Operands.All(side => side.IsFixed || IsAmount(side));
        var elsewhere = isMonotone ? not + terms.Write(condition, Greatest) : $"{least} != {Greatest}";
        return $"({not}{terms.Write(condition, least)} || {elsewhere})";
    }

    private bool IsAmount(Term term) =>
        term.Op == Op.Amount || (term.Op == Op.Convert && !bounds.MayWrap(term) && IsAmount(term[0]));
}
