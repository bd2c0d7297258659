using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Search;

/// <summary>Something that running a cost showed at one amount.</summary>
internal abstract record Finding(long Amount);

/// <summary>The unit after the amount costs less than the unit that reaches it.</summary>
internal sealed record Fall(long Amount, Value Marginal, Value NextMarginal, bool IsAtBranch) : Finding(Amount)
{
    public static Fall? Across(in Sample before, in Sample at, in Sample after) =>
        before.Cost.IsFinite && at.Cost.IsFinite && after.Cost.IsFinite && Value.Falls(before.Cost, at.Cost, after.Cost)
            ? new(
                at.Amount, at.Cost.Minus(before.Cost), after.Cost.Minus(at.Cost), before.BranchHash != after.BranchHash)
            : null;

    public static Fall? At(long amount, Term cost, Interpreter interpreter) => Across(
        Sample.Take(interpreter, cost, amount - 1),
        Sample.Take(interpreter, cost, amount),
        Sample.Take(interpreter, cost, amount + 1));
}

/// <summary>The <c>Width</c> units after the amount cost less than as many up to it.</summary>
internal sealed record WideFall(long Amount, long Width, Value Rise, Value NextRise) : Finding(Amount);

/// <summary>The amount is forbidden by an infinite cost, between two that are allowed.</summary>
internal sealed record Gap(long Amount, long AllowedBefore, long AllowedAfter) : Finding(Amount);

/// <summary>An operation gives a number that its type cannot hold.</summary>
internal sealed record Wrap(long Amount, Term Operation, double Result) : Finding(Amount);

/// <summary>The cost throws, or is NaN or negative infinity.</summary>
internal sealed record Failure(long Amount, Term? Operation, Value Result) : Finding(Amount);
