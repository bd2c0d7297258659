using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// A feasible solution that moves, and knows its cheapest transitions between the categories of an objective. The walks
/// along a front are written on this, so that each runs on a plain oracle and on a laminar tree alike.
/// </summary>
internal abstract class Cursor<TCost>(long[] point, GroundSet groundSet, Objective objective, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    /// <summary>The current amounts. The elements come first; a cursor may keep more after them.</summary>
    public long[] Point { get; } = point;

    public GroundSet GroundSet { get; } = groundSet;

    public Objective Objective { get; } = objective;

    public SolveContext Context { get; } = context;

    /// <summary>
    /// Finds the cheapest feasible transition from an element of one category to an element of another.
    /// </summary>
    public abstract bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition);

    /// <summary>What a feasible transition costs.</summary>
    public abstract CostChange<TCost> Price(Transition transition);

    /// <summary>At least how many times in a row a feasible transition can be made at its present price.</summary>
    public virtual long StraightUnits(Transition transition) => 1;

    /// <summary>Makes a feasible transition.</summary>
    public abstract void Move(Transition transition);

    /// <summary>Makes several changes at once, and returns their cost, or null if the result is not feasible.</summary>
    public abstract CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas);

    /// <summary>The cost of the current solution, computed afresh.</summary>
    public abstract TCost Evaluate();

    /// <summary>The same for a solution that is only being tried, and may not be fit for an answer.</summary>
    public virtual TCost Probe() => Evaluate();

    /// <summary>The summed magnitudes of the last probed cost's terms, or 0 if unknown. Terms can cancel.</summary>
    public virtual double SizeOfTerms() => 0;

    /// <summary>
    /// The cost of the current solution, given what it cost to get here since this or <see cref="Evaluate"/> ran.
    /// </summary>
    public virtual TCost CostAfter(TCost price) => Evaluate();
}
