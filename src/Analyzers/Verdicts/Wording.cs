using MConvex.Analysis.Convexity;
using MConvex.Analysis.Convexity.Search;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;
using static System.FormattableString;

namespace MConvex.Analyzers.Verdicts;

/// <summary>The parts of the messages on costs: what was found, with numbers, and what to do.</summary>
internal static class Wording
{
    public const string CurveCure = "Check the sign of this term, or narrow the range to where it curves upward";
    public const string GapCure = "Forbid amounts only at the ends of the range, or solve each stretch on its own";

    public static string Describe(AmountRange range, long min) =>
        range.Max is { } max ? Invariant($"{min}..{max}") : Invariant($"amounts from {min}");

    public static string Describe(Fall fall)
    {
        var digits = 6;
        while (digits < 17 && fall.Marginal.Format(digits) == fall.NextMarginal.Format(digits))
            digits++;
        return Invariant($"unit {fall.Amount} costs {fall.Marginal.Format(digits)} ")
            + Invariant($"but unit {fall.Amount + 1} only {fall.NextMarginal.Format(digits)}");
    }

    public static string Describe(WideFall wide) =>
        Invariant($"the {wide.Width} units up to {wide.Amount} cost {wide.Rise.Format(9)} ")
        + Invariant($"but the next {wide.Width} only {wide.NextRise.Format(9)}");

    public static string Describe(Gap gap) =>
        Invariant($"it is infinite at {gap.Amount} but finite at {gap.AllowedBefore} and at {gap.AllowedAfter}");

    public static string Describe(Wrap wrap)
    {
        var result = Value.Of(wrap.Result).Format(15);
        return Invariant($"at {wrap.Amount}, '{wrap.Operation.Quote()}' comes to {result}, ")
            + $"which does not fit '{wrap.Operation.Type.Keyword()}'";
    }

    public static string Describe(Failure failure) => failure.Operation is { } operation
        ? Invariant($"'{operation.Quote()}' throws at {failure.Amount}")
        : Invariant($"it is {(double.IsNaN(failure.Result.Real) ? "NaN" : "minus infinity")} at {failure.Amount}");

    public static string Trial(Term cost, long value)
    {
        var names = new List<string>();
        Collect(cost);
        return Invariant($"with {string.Join(" and ", names.Distinct())} at {value}");

        void Collect(Term term)
        {
            if (term.Op == Op.Data)
                names.Add($"'{term.Quote()}'");
            else
                Array.ForEach(term.Operands, Collect);
        }
    }

    public static string AnyData(Term cost, long value) => $"{Trial(cost, value)}; other data leaves the same fall";

    public static string Cure(Wrap wrap) => wrap.Operation.Type == NumberType.Long
        ? "Narrow the range, or compute in 'decimal' or 'double'"
        : "Compute in 'long', or narrow the range";

    public static string Cure(Fall fall, Term blamed) => blamed switch
    {
        var part when part.Find(IsStep) is not null =>
            "Rounding makes steps, so compute in 'decimal' or 'double' and round the answer",
        { Op: Op.If } when fall.Amount == 1 =>
            "Remove the fixed charge, or solve once with the amount at 0 and once above",
        { Op: not Op.Abs } when fall.IsAtBranch => "Remove the discount, or solve each price band on its own",
        _ => CurveCure,
    };

    public static (Term? Part, string Reason) Unproved(CostProof proof)
    {
        if (proof.Cost.Find(part => part.Op is Op.Opaque or Op.Table) is { } opaque)
            return (opaque, opaque.Syntax is null ? $"it {opaque.Text}" : $"'{opaque.Quote()}' {opaque.Text}");
        if (proof.Unguarded is { } unguarded)
            return (unguarded, $"'{unguarded.Quote()}' may overflow");
        if (proof.RoundsTooCoarsely)
            return (null, "its rounding error may be large enough to hide a fall");

        return proof.Obstacle switch
        {
            { Op: Op.Loop } loop =>
                (loop, $"the loop '{loop.Quote()}' is no plain sum, and cannot be run for every amount"),
            { Syntax: not null } part => (part, $"no rule shows that '{part.Quote()}' curves the right way"),
            _ => (null, proof.WasCutShort ? $"it {Term.TooLong}" : "no rule shows that it curves upward"),
        };
    }

    private static bool IsStep(Term term) => !term.IsFixed && (term.Op == Op.Function
        ? MathFunctions.IsRounding(term.Text)
        : term.IsTruncation || (term.Op is Op.Divide or Op.Remainder or Op.ShiftRight && term.Type.IsInteger()));
}
