using System.Numerics;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Engines.Matroids;

namespace MConvex;

/// <summary>A choice of items under the rule of a matroid, which costs the sum of the chosen items.</summary>
public sealed class MatroidProblem<TCost, TItem> : Problem<TCost, Selection<TItem>>
    where TCost : struct, INumber<TCost>
{
    private readonly LinearMatroid<TCost> matroid;

    internal MatroidProblem(LinearMatroid<TCost> matroid, ItemList<TItem> items)
        : base(
            new SingleEngineSource<TCost>(matroid.GroundSet, context => new MatroidEngine<TCost>(matroid, context)),
            amounts => new(items, amounts)) =>
        this.matroid = matroid;

    /// <summary>The cost as an oracle, for <see cref="MatroidIntersection"/> and <see cref="ExchangeCheck"/>.</summary>
    public IOracle<TCost> CreateOracle() => new MatroidOracle<TCost>(matroid);
}
