using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A solution that was asked for on its own, with its cost and how it was found.</summary>
public abstract class Answer<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    private protected Answer(TCost[] costs, TSolution solution, Allocation amounts, SolveInfo info)
    {
        Costs = costs.AsReadOnly();
        Solution = solution;
        Amounts = amounts;
        Info = info;
    }

    /// <summary>The cost of the solution. Where there are several priorities, it is that of the lowest.</summary>
    public TCost Cost => Costs[^1];

    /// <summary>The cost of each priority, highest first.</summary>
    public IReadOnlyList<TCost> Costs { get; }

    /// <summary>The solution.</summary>
    public TSolution Solution { get; }

    /// <summary>The solution as a plain list of amounts.</summary>
    public Allocation Amounts { get; }

    /// <summary>How the solution was found.</summary>
    public SolveInfo Info { get; }
}

/// <summary>The cheapest solution.</summary>
public sealed class Minimum<TCost, TSolution> : Answer<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    internal Minimum(TCost[] costs, TSolution solution, Allocation amounts, SolveInfo info, bool isUnique)
        : base(costs, solution, amounts, info) => IsUnique = isUnique;

    /// <summary>
    /// Whether no other solution is as cheap. If one is, this is the one with the least total, and then with the most
    /// for the first element, for the second, and so on.
    /// </summary>
    public bool IsUnique { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Text.Costs(Costs)}{(IsUnique ? "" : " (tied)")}: {Amounts}";
}

/// <summary>The best solution under a limit on the count or on the cost.</summary>
public sealed class CountedMinimum<TCost, TSolution> : Answer<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    internal CountedMinimum(TCost[] costs, TSolution solution, Allocation amounts, SolveInfo info, long count)
        : base(costs, solution, amounts, info) => Count = count;

    /// <summary>The sum of the counted amounts, or the moves from the baseline.</summary>
    public long Count { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Text.Costs(Costs)}, count {Text.Number(Count)}: {Amounts}";
}
