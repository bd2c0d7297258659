using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.ExchangeAxiom;

/// <summary>
/// Draws pairs of feasible solutions by random walks from the start. Near pairs show a local fault, and far ones a
/// cost that bends the wrong way over a long range. Some steps make two moves at once, to cross a hole in the domain.
/// </summary>
internal sealed class Sampler<TCost>(CheckedOracle<IOracle<TCost>, TCost> oracle, long[] start, Random random)
    where TCost : struct, INumber<TCost>
{
    private const int TriesPerStep = 8;
    private const int MostNearSteps = 4;

    private long[] one = start;
    private long[] other = start;

    public (long[] X, long[] Y) NextPair()
    {
        // Two walks take turns, so each drifts away from the other.
        var moved = Step(other, isShort: false);
        other = one;
        one = moved;
        if (random.Next(2) == 0)
            return ([.. one], [.. other]);
        var near = one;
        var isShort = random.Next(2) == 0;
        for (var steps = random.Next(2, MostNearSteps + 1); steps > 0; steps--)
            near = Step(near, isShort);
        return random.Next(2) == 0 ? ([.. one], [.. near]) : ([.. near], [.. one]);
    }

    /// <summary>One of the elements of which x has more than y, if there is any.</summary>
    public int[] PickSurplus(long[] x, long[] y)
    {
        int[] surplus = [.. Enumerable.Range(0, x.Length).Where(element => x[element] > y[element])];
        return surplus.Length == 0 ? [] : [surplus[random.Next(surplus.Length)]];
    }

    /// <summary>A move within the ranges. Its length is as likely to have few digits as many.</summary>
    public (Transition Transition, long Units) NextMove(long[] point)
    {
        var (leaving, above) = PickEnd(element => point[element] - oracle.Min[element]);
        var (entering, below) = PickEnd(element => oracle.Max[element] - point[element]);
        var room = Math.Min(above, below);
        var longest = room >> random.Next(BitOperations.Log2((ulong)room) + 1);
        return (new Transition(leaving, entering), 1 + random.NextInt64(longest));
    }

    private (int End, long Room) PickEnd(Func<int, long> roomOf)
    {
        // The outside has a fixed share, or a function of many elements would hardly ever change its total.
        int[] open = [.. Enumerable.Range(0, one.Length).Where(element => roomOf(element) > 0)];
        if (open.Length == 0 || random.Next(4) == 0)
            return (Transition.Outside, long.MaxValue);
        var end = open[random.Next(open.Length)];
        return (end, roomOf(end));
    }

    private long[] Step(long[] from, bool isShort)
    {
        for (var attempt = 0; attempt < TriesPerStep; attempt++)
        {
            long[] to = [.. from];
            for (var moves = random.Next(4) == 0 ? 2 : 1; moves > 0; moves--)
            {
                var (transition, units) = NextMove(to);
                transition.ApplyTo(to, isShort ? 1 : units);
            }

            if (!to.AsSpan().SequenceEqual(from) && oracle.Evaluate(to) is not null)
                return to;
        }

        return from;
    }
}
