using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Search.Cycles;

/// <summary>What some steps cost at every priority. The default costs nothing.</summary>
/// <param name="Lowest">The change at the lowest priority.</param>
/// <param name="Higher">Those at the others, highest first, or null if there are none or all are 0.</param>
internal readonly record struct CycleCost<TCost>(CostChange<TCost> Lowest, CostChange<TCost>[]? Higher)
    where TCost : struct, INumber<TCost>
{
    /// <summary>A step that the bounds forbid. No sum with it is allowed.</summary>
    public static CycleCost<TCost> Blocked => new() { Kind = CostKind.Blocked };

    /// <summary>A step whose cost cannot be evaluated. It may be cheaper than any other.</summary>
    public static CycleCost<TCost> Unknown => new() { Kind = CostKind.Unknown };

    public CostKind Kind { get; private init; }

    public bool IsKnown => Kind == CostKind.Known;

    public bool IsSaturated => Costs<TCost>.IsSaturated(Lowest.Amount)
        || (Higher is not null && Array.Exists(Higher, change => Costs<TCost>.IsSaturated(change.Amount)));

    public static CycleCost<TCost> operator +(CycleCost<TCost> left, CycleCost<TCost> right)
    {
        if (!left.IsKnown || !right.IsKnown)
            return left.Kind == CostKind.Blocked || right.Kind == CostKind.Blocked ? Blocked : Unknown;
        var higher = left.Higher is null || right.Higher is null
            ? left.Higher ?? right.Higher
            : [.. left.Higher.Zip(right.Higher, Costs<TCost>.Add)];
        return new(Costs<TCost>.Add(left.Lowest, right.Lowest), higher);
    }

    public static CycleCost<TCost> operator -(CycleCost<TCost> cost) => cost with
    {
        Lowest = Negative(cost.Lowest),
        Higher = cost.Higher is null ? null : Array.ConvertAll(cost.Higher, Negative),
    };

    /// <summary>The sign at the highest priority that changes by more than rounding.</summary>
    public int SignIn(SolveContext context)
    {
        if (!IsKnown)
            return (int)Kind;
        foreach (var change in Higher ?? [])
        {
            if (context.Sign(change) is not 0 and var sign)
                return sign;
        }

        return context.Sign(Lowest);
    }

    public int CompareIn(SolveContext context, CycleCost<TCost> other) =>
        IsKnown && other.IsKnown ? (this + -other).SignIn(context) : ((int)Kind).CompareTo((int)other.Kind);

    /// <summary>The change at each priority, highest first, with 0 for one that may be rounding.</summary>
    public TCost[] ToAmounts(int priorityCount, SolveContext context)
    {
        CostChange<TCost>[] changes = [.. Higher ?? new CostChange<TCost>[priorityCount - 1], Lowest];
        return Array.ConvertAll(changes, change => context.Sign(change) == 0 ? TCost.Zero : change.Amount);
    }

    private static CostChange<TCost> Negative(CostChange<TCost> change) => change with { Amount = -change.Amount };
}

/// <summary>In the order of their costs.</summary>
internal enum CostKind
{
    Unknown = -1,
    Known = 0,
    Blocked = 1,
}
