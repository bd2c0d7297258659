using MConvex.Runtime.Core;

namespace MConvex.Runtime.Verifying;

/// <summary>What can be wrong with the counts of a Pareto front, whatever the engine.</summary>
internal static class FrontFaults
{
    public const string Empty = "The front is empty.";

    /// <summary>What is wrong with the count of one point, to follow its name, or null.</summary>
    public static string? OfCount(long claimed, long actual, long? countBefore)
    {
        if (actual != claimed)
            return $"claims a count of {Text.Number(claimed)}, but its solution has {Text.Number(actual)}";
        return countBefore is { } before && claimed != before - 1
            ? $"has a count of {Text.Number(claimed)}, but {Text.Number(before - 1)} must come next"
            : null;
    }

    public static string EndsEarly(long lastCount) =>
        $"The front ends early: a count below {Text.Number(lastCount)} is feasible.";
}
