using System.Buffers;
using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Engines.Trees.Intersecting;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: the cost of a laminar model as an oracle. It allocates nothing and keeps no state.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LaminarFunction<TTerms, TCost> : IOracle<TCost>, IStructuredOracle<TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int MostSumsOnStack = 64;

    private readonly TermEvaluator<TCost> evaluator;
    private readonly Domain domain;
    private readonly LaminarTree tree;
    private readonly LeafOrder leaves;
    private readonly Dictionary<(int Term, int Node), ConvexHull<TCost>> hulls;

    internal LaminarFunction(TTerms terms, PreparedTree<TCost> model)
    {
        Terms = terms;
        evaluator = model.Terms;
        domain = model.Domain;
        hulls = model.Terms.Hulls;
        tree = model.Tree;
        leaves = tree.Leaves;
    }

    /// <summary>The cost methods.</summary>
    public TTerms Terms { get; }

    /// <inheritdoc/>
    public int ElementCount => tree.ElementCount;

    /// <summary>The amounts that straight-line code may handle by itself, where all elements have names.</summary>
    public ClearRanges CreateClearRanges() => new(domain);

    /// <inheritdoc/>
    public string NameOf(int element) => tree.NameOf(tree.RequireElement(element));

    /// <inheritdoc/>
    public Bounds RangeOf(int element) =>
        new(domain.Searched.Min[tree.RequireElement(element)], domain.Searched.Max[element]);

    /// <inheritdoc/>
    public void GetStart(Span<long> amounts)
    {
        tree.RequireLength(amounts);
        tree.BalancedPoint(domain.Searched).AsSpan(0, ElementCount).CopyTo(amounts);
    }

    /// <inheritdoc/>
    public TCost? Evaluate(ReadOnlySpan<long> amounts)
    {
        tree.RequireLength(amounts);
        var rented = tree.GroupCount > MostSumsOnStack ? ArrayPool<Int128>.Shared.Rent(tree.GroupCount) : null;
        var sums = rented is null ? stackalloc Int128[tree.GroupCount] : rented.AsSpan(0, tree.GroupCount);
        var cost = TrySum(amounts, sums) ? CostOf(amounts, sums) : (TCost?)null;
        if (rented is not null)
            ArrayPool<Int128>.Shared.Return(rented);
        return cost;
    }

    /// <inheritdoc/>
    public CostChange<TCost>? TransitionCost(ReadOnlySpan<long> amounts, Transition transition, long units = 1)
    {
        tree.RequireLength(amounts);
        ArgumentOutOfRangeException.ThrowIfLessThan(units, 1);
        var leaving = NodeOf(transition.Leaving);
        var entering = NodeOf(transition.Entering);
        var meeting = tree.CommonAncestor(leaving, entering);
        return PathCost(amounts, leaving, meeting, -units) is { } down
            && PathCost(amounts, entering, meeting, units) is { } up
            ? Costs<TCost>.Add(down, up)
            : null;
    }

    IExchanger<TCost> IStructuredOracle<TCost>.CreateExchanger(long[] start, SolveContext context) =>
        new TreeExchanger<TCost>(
            tree, domain.Searched, (node, from, to) => AddChange(default, node, from, to), start, context);

    private bool TrySum(ReadOnlySpan<long> amounts, Span<Int128> sums)
    {
        sums.Clear();
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var amount = node < amounts.Length ? amounts[node] : sums[node - amounts.Length];
            if (!domain.Allowed.Holds(node, amount))
                return false;
            if (node != tree.Root)
                sums[tree.Parent[node] - amounts.Length] += amount;
        }

        return true;
    }

    private TCost CostOf(ReadOnlySpan<long> amounts, ReadOnlySpan<Int128> sums)
    {
        CostSum<TCost> cost = default;
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var amount = node < amounts.Length ? amounts[node] : long.CreateSaturating(sums[node - amounts.Length]);
            domain.RequireNoOverflow(node, amount);
            foreach (var term in evaluator.TermsOf(node))
                cost.Add(TermCall.Finite<TTerms, TCost>(Terms, tree, term, node, amount));
        }

        return cost.Value;
    }

    private CostChange<TCost>? PathCost(ReadOnlySpan<long> amounts, int element, int end, long units)
    {
        CostChange<TCost> change = default;
        var amount = 0L;
        var below = element;
        for (var node = element; node != end; node = tree.Parent[node])
        {
            amount += node == element ? amounts[node] : leaves.SumBeside(below, node, amounts);
            if (!domain.Searched.Holds(node, (Int128)amount + units))
                return null;
            change = AddChange(change, node, amount, amount + units);
            below = node;
        }

        return change;
    }

    private CostChange<TCost> AddChange(CostChange<TCost> change, int node, long from, long to)
    {
        foreach (var term in evaluator.TermsOf(node))
        {
            var before = SmoothedValue(term, node, from);
            var after = SmoothedValue(term, node, to);
            change = Costs<TCost>.Add(change, Costs<TCost>.Between(before, after, from, to));
        }

        return change;
    }

    private TCost SmoothedValue(int term, int node, long amount) =>
        !Costs<TCost>.IsExact && hulls.Count > 0 && hulls.TryGetValue((term, node), out var hull)
            ? hull.ValueAt(amount)
            : TermCall.Finite<TTerms, TCost>(Terms, tree, term, node, amount);

    private int NodeOf(int end) => end == Transition.Outside ? tree.Outside : tree.RequireElement(end);
}
