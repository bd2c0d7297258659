using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Laminar.Structure;
using MConvex.Solvers;

namespace MConvex.Laminar.Terms;

/// <summary>
/// The cost methods as one solve on the tree uses them: counted, and watched where they are not known to be convex.
/// </summary>
internal sealed class TermEvaluator<TCost>(LaminarTree tree, ITerms<TCost> terms, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    public LaminarTree Tree { get; } = tree;

    public ITerms<TCost> Terms { get; } = terms;

    public SolveContext Context { get; } = context;

    /// <summary>Checks each change the solver asks about, where a range was too wide to check beforehand.</summary>
    public ValueCheck<TCost>? Watcher { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost Value(int term, int node, long amount)
    {
        Context.CountEvaluations(1);
        return TermCall.Finite<ITerms<TCost>, TCost>(Terms, Tree, term, node, amount);
    }

    /// <summary>The rise in a node's terms. Each is differenced on its own, so a large one blurs no other.</summary>
    public CostChange<TCost> Change(int node, long from, long to)
    {
        CostChange<TCost> change = default;
        foreach (var term in Tree.TargetOf(node).Terms)
        {
            var (before, after) = (Value(term, node, from), Value(term, node, to));
            change = Costs<TCost>.Add(change, Costs<TCost>.Between(before, after, from, to));
            Watcher?.Visit(term, node, Math.Min(from, to), Math.Max(from, to));
        }

        return change;
    }

    /// <summary>The changes of a run of single units, with one evaluation of each term for each unit.</summary>
    public void Sweep(int node, long from, int direction, Span<CostChange<TCost>> changes)
    {
        changes.Clear();
        foreach (var term in Tree.TargetOf(node).Terms)
        {
            var (amount, before) = (from, Value(term, node, from));
            foreach (ref var change in changes)
            {
                var next = amount + direction;
                var after = Value(term, node, next);
                change = Costs<TCost>.Add(change, Costs<TCost>.Between(before, after, amount, next));
                Watcher?.Visit(term, node, Math.Min(amount, next), Math.Max(amount, next));
                (amount, before) = (next, after);
            }
        }
    }

    /// <summary>Refuses a node whose steps down and up from an amount show that its cost is not convex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireConvexAt(int node, long amount, long step, CostChange<TCost> down, CostChange<TCost> up)
    {
        if (Context.Refutes(Costs<TCost>.Add(down, up)))
            throw NotConvex(node, amount, step, down.Amount, up.Amount);
    }

    /// <summary>The cost of a solution, from every node's amount, and its terms' summed sizes if they round.</summary>
    public TCost Total(ReadOnlySpan<long> point, out double size)
    {
        CostSum<TCost> cost = default;
        size = 0;
        for (var node = 0; node < Tree.NodeCount; node++)
        {
            foreach (var term in Tree.TargetOf(node).Terms)
            {
                var value = Value(term, node, point[node]);
                cost.Add(value);
                size += Costs<TCost>.ScaleOf(TCost.Zero, value);
            }
        }

        return cost.Value;
    }

    private InvalidModelException NotConvex(int node, long amount, long step, TCost down, TCost up) => new(
        $"The cost of '{Tree.NameOf(node)}' is not convex: "
        + $"going from {Text.Number(amount - step)} to {Text.Number(amount)} "
        + $"costs {Text.Number(-down)}, but going on to {Text.Number(amount + step)} only {Text.Number(up)}. "
        + "Each further unit must cost at least as much as the one before.");
}
