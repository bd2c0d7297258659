using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>A problem whose solutions are plain lists of amounts.</summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public sealed class Problem<TCost> : Problem<TCost, Allocation>
    where TCost : struct, INumber<TCost>
{
    internal Problem(IEngineSource<TCost> engines)
        : base(engines, static amounts => amounts)
    {
    }

    /// <summary>Makes a problem of any M♮-convex function. Its convexity is taken on trust.</summary>
    /// <param name="oracle">The function.</param>
    /// <param name="counted">For a Pareto front: whether the element at a position counts.</param>
    /// <param name="rank">For a lexicographic front: the rank at a position, or null for a free element.</param>
    [SuppressMessage(
        "Design",
        "CA1000",
        Justification = "C# cannot infer the cost type from the oracle, but can infer the oracle's.")]
    public static Problem<TCost> FromOracle<TOracle>(
        TOracle oracle, Func<int, bool>? counted = null, Func<int, int?>? rank = null)
        where TOracle : IOracle<TCost> => MemoryBudget.Guard(() =>
    {
        if (oracle is null)
            throw new ArgumentNullException(nameof(oracle));
        var elements = Enumerable.Range(0, oracle.ElementCount);
        var groundSet = new NamedGroundSet(oracle.ElementCount, element => oracle.NameOf(element))
        {
            Counted = counted is null ? null : Objective.OfCount([.. elements.Select(counted)]),
            Ranked = rank is null ? null : Objective.OfRanks([.. elements.Select(rank)]),
        };
        return new Problem<TCost>(new SingleEngineSource<TCost>(
            groundSet, context => new OracleEngine<TOracle, TCost>(new(oracle, groundSet, context))));
    });
}
