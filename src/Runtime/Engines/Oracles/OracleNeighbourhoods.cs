using System.Numerics;
using MConvex.Runtime.Model;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>Reads the neighbourhood of a solution by asking the oracle about every transition.</summary>
internal sealed class OracleNeighbourhoods<TOracle, TCost>(CheckedOracle<TOracle, TCost> oracle)
    : INeighbourhoods<TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    public Neighbourhood<TCost>? Read(long[] amounts, Objective counted)
    {
        if (oracle.Evaluate(amounts) is not { } cost)
            return null;
        var neighbourhood =
            new Neighbourhood<TCost>(oracle.Context, counted.RankCount + 1) { Cost = new(TCost.Zero, cost) };
        var ends = Enumerable.Range(Transition.Outside, amounts.Length + 1).ToArray();
        var gaining = Array.FindAll(ends, end => end == Transition.Outside || amounts[end] < oracle.Max[end]);
        foreach (var leaving in ends.Where(end => end == Transition.Outside || amounts[end] > oracle.Min[end]))
        {
            foreach (var entering in gaining.Where(end => end != leaving))
            {
                var change = oracle.TransitionCost(amounts, new Transition(leaving, entering), 1);
                neighbourhood.Offer(counted.CategoryOf(leaving), counted.CategoryOf(entering), change);
            }
        }

        return neighbourhood;
    }
}
