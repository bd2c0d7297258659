using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Matroids;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>The sets of items to choose from: the independent sets of a matroid with a size in a range.</summary>
public sealed class MatroidDomain<TItem>
{
    private readonly Matroid<TItem> matroid;
    private readonly int minSize;
    private readonly int maxSize;

    internal MatroidDomain(Matroid<TItem> matroid, int minSize, int maxSize)
    {
        this.matroid = matroid;
        this.minSize = minSize;
        this.maxSize = maxSize;
    }

    /// <summary>
    /// Makes the problem in which a set costs the sum of its items. Each function is called once on each item.
    /// </summary>
    /// <param name="cost">What an item costs. A gain is a negative cost.</param>
    /// <param name="counted">For a Pareto front: whether an item counts.</param>
    /// <param name="rank">
    /// For a lexicographic front: the rank of an item, lowest most avoided, or null if it is free.
    /// </param>
    /// <exception cref="InvalidModelException">
    /// A cost is not a finite number, or one of the functions throws.
    /// </exception>
    public MatroidProblem<long, TItem> WithCost(
        Func<TItem, long> cost, Func<TItem, bool>? counted = null, Func<TItem, int?>? rank = null) =>
        Create(cost, counted, rank);

    /// <inheritdoc cref="WithCost(Func{TItem, long}, Func{TItem, bool}, Func{TItem, int?})"/>
    public MatroidProblem<decimal, TItem> WithCost(
        Func<TItem, decimal> cost, Func<TItem, bool>? counted = null, Func<TItem, int?>? rank = null) =>
        Create(cost, counted, rank);

    /// <inheritdoc cref="WithCost(Func{TItem, long}, Func{TItem, bool}, Func{TItem, int?})"/>
    public MatroidProblem<double, TItem> WithCost(
        Func<TItem, double> cost, Func<TItem, bool>? counted = null, Func<TItem, int?>? rank = null) =>
        Create(cost, counted, rank);

    private MatroidProblem<TCost, TItem> Create<TCost>(
        Func<TItem, TCost> cost, Func<TItem, bool>? counted, Func<TItem, int?>? rank)
        where TCost : struct, INumber<TCost> => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(cost);
        var items = matroid.List;
        var costs = items.Map(cost, nameof(cost));
        if (Array.FindIndex(costs, each => !TCost.IsFinite(each)) is >= 0 and var element)
        {
            throw new InvalidModelException(
                $"'{items.NameOf(element)}' costs {Text.Number(costs[element])}. A cost must be a finite number: leave "
                + "out an item that may not be chosen.");
        }

        var groundSet = new ItemGroundSet<TItem>(items)
        {
            Counted = counted is null ? null : Objective.OfCount(items.Map(counted, nameof(counted))),
            Ranked = rank is null ? null : Objective.OfRanks(items.Map(rank, nameof(rank))),
        };
        var linear = new LinearMatroid<TCost>(matroid.Rule, matroid.Basis[..minSize], maxSize, costs, groundSet);
        return new MatroidProblem<TCost, TItem>(linear, items);
    });
}
