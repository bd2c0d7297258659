using System.Numerics;
using MConvex.Laminar.Structure;
using MConvex.Laminar.Terms;
using MConvex.Solvers;

namespace MConvex.Verifying;

/// <summary>
/// Surveys a solution of a laminar model in one pass from the elements up. A transition costs the marginals on its
/// path, so each group pairs the best ways into and out of one member with those of the members before it.
/// </summary>
internal sealed class TreeSurveyor<TCost>(TermEvaluator<TCost> terms, Ranges ranges) : ISurveyor<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree = terms.Tree;

    // By node and tier: the cheapest way to take a unit from below the node, and to give one.
    private readonly CostChange<TCost>?[,] taking = new CostChange<TCost>?[terms.Tree.NodeCount + 1, 2];
    private readonly CostChange<TCost>?[,] giving = new CostChange<TCost>?[terms.Tree.NodeCount + 1, 2];

    public Survey<TCost>? Survey(long[] amounts, Objective counted) => Survey(amounts, counted, step: 1);

    public IEnumerable<CostChange<TCost>?> CheapestLongMoves(long[] amounts)
    {
        var widest = Costs<TCost>.IsExact ? 0 : ranges.Max.Zip(ranges.Min, (max, min) => max - min).Max();
        return Amounts.LongSteps(widest)
            .Select(step => Survey(amounts, Objective.None, step)?.Cheapest[Objective.Free, Objective.Free]);
    }

    private Survey<TCost>? Survey(long[] amounts, Objective counted, long step)
    {
        var sums = new Int128[tree.NodeCount + 1];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            sums[node] += node < amounts.Length ? amounts[node] : 0;
            sums[tree.Parent[node]] += sums[node];
            if (!ranges.Holds(node, sums[node]))
                return null;
        }

        Array.Clear(taking);
        Array.Clear(giving);
        for (var element = 0; element < amounts.Length; element++)
            taking[element, counted.TierOf(element)] = giving[element, counted.TierOf(element)] =
                default(CostChange<TCost>);
        taking[tree.NodeCount, Objective.Free] = giving[tree.NodeCount, Objective.Free] = default(CostChange<TCost>);

        var survey = new Survey<TCost>(terms.Context);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var amount = (long)sums[node];
            foreach (var term in tree.TargetOf(node).Terms)
                survey.Cost += new CostChange<TCost>(TCost.Zero, terms.Value(term, node, amount));
            Join(survey, node, Marginal(node, amount, amount - step), Marginal(node, amount, amount + step));
        }

        return survey;
    }

    private void Join(Survey<TCost> survey, int node, CostChange<TCost>? down, CostChange<TCost>? up)
    {
        var parent = tree.Parent[node];
        for (var tier = 0; tier < 2; tier++)
        {
            for (var other = 0; other < 2; other++)
            {
                survey.Offer(tier, other, taking[node, tier] + down + giving[parent, other]);
                survey.Offer(other, tier, taking[parent, other] + up + giving[node, tier]);
            }
        }

        for (var tier = 0; tier < 2; tier++)
        {
            taking[parent, tier] = survey.Cheaper(taking[parent, tier], taking[node, tier] + down);
            giving[parent, tier] = survey.Cheaper(giving[parent, tier], giving[node, tier] + up);
        }
    }

    private CostChange<TCost>? Marginal(int node, long from, long to)
    {
        if (to < ranges.Min[node] || to > ranges.Max[node])
            return null;
        CostChange<TCost> change = default;
        foreach (var term in tree.TargetOf(node).Terms)
            change += Costs<TCost>.Between(terms.Value(term, node, from), terms.Value(term, node, to), from, to);
        return change;
    }
}
