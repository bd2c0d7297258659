using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>What one step down and one step up cost at each node of a moving solution.</summary>
internal sealed class Marginals<TCost>(long[] point, TermEvaluator<TCost> terms, Ranges ranges)
    where TCost : struct, INumber<TCost>
{
    // A descent must end even at a tolerance of 0, so it always allows for the rounding of its own sums.
    private const double LeastDoubt = 1e-15;

    private readonly (TCost Down, TCost Up)[] costs = new (TCost, TCost)[point.Length];
    private readonly (double Down, double Up)[] scales =
        new (double, double)[Costs<TCost>.IsExact ? 0 : point.Length];
    private bool isCautious;

    public long Step { get; private set; }

    /// <param name="step">The units that each move takes.</param>
    /// <param name="cautious">Whether keys include the noise, so that a negative sum of them is a real gain.</param>
    public void UseSteps(long step, bool cautious)
    {
        Step = step;
        isCautious = cautious && !Costs<TCost>.IsExact;
    }

    /// <summary>Sets the steps as <see cref="UseSteps"/> does, and reads every node.</summary>
    public void Reset(long step, bool cautious)
    {
        UseSteps(step, cautious);
        for (var node = 0; node < point.Length; node++)
            Read(node);
    }

    public void Read(int node) => Store(node, ReadDown(node), ReadUp(node));

    /// <summary>
    /// Moves a node one step, and tells its cost. The step back undoes it, so only the next step is evaluated.
    /// </summary>
    public TCost Move(int node, int direction)
    {
        var made = direction < 0 ? Down(node) : Up(node);
        point[node] += direction * Step;
        if (direction < 0)
            Store(node, ReadDown(node), Undo(made));
        else
            Store(node, Undo(made), ReadUp(node));
        return made.Amount;
    }

    /// <summary>Gives a node one slope both ways, even at a bound, which its caller must then keep it to.</summary>
    public void Straighten(int node, TCost slope)
    {
        costs[node] = (-slope, slope);
        if (Costs<TCost>.IsExact)
            return;
        var scale = Math.Max(Down(node).Scale, Up(node).Scale);
        scales[node] = (scale, scale);
    }

    public long StepsDown(int node) => (point[node] - ranges.Min[node]) / Step;

    public long StepsUp(int node) => (ranges.Max[node] - point[node]) / Step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CostChange<TCost> Down(int node) => new()
    {
        Amount = costs[node].Down,
        Scale = Costs<TCost>.IsExact ? 0 : scales[node].Down,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CostChange<TCost> Up(int node) => new()
    {
        Amount = costs[node].Up,
        Scale = Costs<TCost>.IsExact ? 0 : scales[node].Up,
    };

    /// <summary>The costs by which a search compares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (TCost Down, TCost Up) Keys(int node) =>
        !Costs<TCost>.IsExact && isCautious ? CautiousKeys(node) : costs[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CostChange<TCost> Undo(CostChange<TCost> change) => change with { Amount = -change.Amount };

    private (TCost Down, TCost Up) CautiousKeys(int node)
    {
        var down = AtMost(Down(node));
        var up = AtMost(Up(node));

        // A step down and straight back up must never look like a gain.
        return (down, TCost.Max(up, -down));
    }

    private TCost AtMost(CostChange<TCost> change) => Costs<TCost>.IsDouble
        ? Costs<TCost>.Add(terms.Context.AtMost(change), TCost.CreateTruncating(change.Scale * LeastDoubt))
        : terms.Context.AtMost(change);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CostChange<TCost> ReadDown(int node) => point[node] - ranges.Min[node] >= Step
        ? terms.Change(node, point[node], point[node] - Step)
        : new() { Amount = Costs<TCost>.Blocked };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CostChange<TCost> ReadUp(int node) => ranges.Max[node] - point[node] >= Step
        ? terms.Change(node, point[node], point[node] + Step)
        : new() { Amount = Costs<TCost>.Blocked };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int node, CostChange<TCost> down, CostChange<TCost> up)
    {
        terms.RequireConvexAt(node, point[node], Step, down, up);
        costs[node] = (down.Amount, up.Amount);
        if (!Costs<TCost>.IsExact)
            scales[node] = (down.Scale, up.Scale);
    }
}
