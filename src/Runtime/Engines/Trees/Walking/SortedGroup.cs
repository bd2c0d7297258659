using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// All that a step of <see cref="SortedWalk{TCost}"/> needs of a group, side by side in two cache lines' room.
/// </summary>
internal struct SortedGroup<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>Where the units after the next ones are.</summary>
    public (int Next, int End) Taken;
    public (int Next, int End) Given;

    /// <summary>The next unit that its own elements can lose, and the next that they can gain.</summary>
    public PricedPath<TCost> Take;
    public PricedPath<TCost> Give;

    public int Parent;
    public int Entrant;
    public bool HasGroups;

    private long amount;
    private long min;
    private long max;
    private CostChange<TCost> down;
    private CostChange<TCost> up;

    /// <summary>What one unit less costs at the group itself, and one more.</summary>
    public readonly (TCost Down, TCost Up) Marginals => (down.Amount, up.Amount);

    public void Start(int node, long[] point, Ranges ranges, TermEvaluator<TCost> terms)
    {
        amount = point[node];
        min = ranges.Min[node];
        max = ranges.Max[node];
        down = Read(node, -1, terms);
        up = Read(node, +1, terms);
        terms.RequireConvexAt(node, amount, 1, down, up);
    }

    /// <summary>
    /// Moves a unit, and tells its cost. The step back undoes it, so only the next step is evaluated.
    /// </summary>
    public TCost Move(int node, int direction, TermEvaluator<TCost> terms)
    {
        ref var ahead = ref direction < 0 ? ref down : ref up;
        ref var behind = ref direction < 0 ? ref up : ref down;
        var made = ahead;
        amount += direction;
        behind = made with { Amount = -made.Amount };
        ahead = Read(node, direction, terms);
        terms.RequireConvexAt(node, amount, 1, down, up);
        return made.Amount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly CostChange<TCost> Read(int node, int direction, TermEvaluator<TCost> terms) =>
        amount == (direction < 0 ? min : max)
            ? new() { Amount = Costs<TCost>.Blocked }
            : terms.Change(node, amount, amount + direction);
}
