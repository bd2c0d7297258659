using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles.Intersection;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A matroid as an oracle. It keeps the circuits of the last solution, since solvers ask much about each.
/// </summary>
internal sealed class MatroidOracle<TCost>(LinearMatroid<TCost> matroid) : IOracle<TCost>, IStructuredOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly object gate = new();
    private (long[] Amounts, Func<Transition, bool> IsFeasible)? last;

    public int ElementCount => matroid.GroundSet.ElementCount;

    public string NameOf(int element) => matroid.GroundSet.NameOf(element);

    public Bounds RangeOf(int element) => new(0, 1);

    public void GetStart(Span<long> amounts)
    {
        foreach (var element in matroid.Smallest)
            amounts[element] = 1;
    }

    public TCost? Evaluate(ReadOnlySpan<long> amounts) =>
        matroid.IsFeasible(amounts) ? matroid.SumOf(amounts).Value : null;

    public CostChange<TCost>? TransitionCost(ReadOnlySpan<long> amounts, Transition transition, long units = 1)
    {
        lock (gate)
        {
            if (last is not { } known || !amounts.SequenceEqual(known.Amounts))
            {
                var copy = amounts.ToArray();
                known = (copy, matroid.TransitionsAt(copy));
                last = known;
            }

            return units == 1 && known.IsFeasible(transition) ? matroid.Price(transition) : null;
        }
    }

    public IExchanger<TCost> CreateExchanger(long[] start, SolveContext context) =>
        new MatroidExchanger<TCost>(matroid, start, context);
}
