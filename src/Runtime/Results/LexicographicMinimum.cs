using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>The best solution under a limit on the ranked counts: one point of the lexicographic front.</summary>
public sealed class LexicographicMinimum<TCost, TSolution> : Answer<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    internal LexicographicMinimum(
        TCost[] costs, TSolution solution, Allocation amounts, SolveInfo info, Objective ranked, long[] counts)
        : base(costs, solution, amounts, info)
    {
        Counts = counts.AsReadOnly();
        Ranks = ranked.Ranks.AsReadOnly();
    }

    /// <inheritdoc cref="LexicographicPoint{TCost, TSolution}.Counts"/>
    public IReadOnlyList<long> Counts { get; }

    /// <summary>The ranks that occur, lowest first: one for each entry of <see cref="Counts"/>.</summary>
    public IReadOnlyList<int> Ranks { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Text.Costs(Costs)}, counts {Text.Counts(Counts)}: {Amounts}";
}
