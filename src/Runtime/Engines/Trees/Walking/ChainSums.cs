using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>The levels of a chain from one up to but excluding another, and where a segment tree keeps them.</summary>
internal readonly record struct Levels(int Place, int From, int To)
{
    public bool IsSingle => To - From == 1;

    public Levels Near => new(2 * Place, From, (From + To) >>> 1);

    public Levels Far => new((2 * Place) + 1, (From + To) >>> 1, To);
}

/// <summary>The levels of a chain that a transition lowers (−1) or raises (+1), the last excluded.</summary>
internal readonly record struct Crossing(int From, int To, int Direction)
{
    public bool Covers(Levels levels) => From <= levels.From && levels.To <= To;

    public bool Meets(Levels levels) => From < levels.To && levels.From < To;
}

/// <summary>What some consecutive groups of a chain have together.</summary>
internal struct ChainRun<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>The steps that all of them have made, and of which the shorter runs within have yet to hear.</summary>
    public long Shift;

    /// <summary>How many steps all of them can make, and still have the same marginals.</summary>
    public long RoomDown;
    public long RoomUp;

    /// <summary>The sums of their marginals.</summary>
    public CostChange<TCost> Down;
    public CostChange<TCost> Up;

    /// <summary>In doubles, the summed magnitudes of the slopes of those that have room.</summary>
    public double Size;

    public readonly long Room(int direction) => direction < 0 ? RoomDown : RoomUp;

    public readonly CostChange<TCost> Marginal(int direction) => direction < 0 ? Down : Up;

    public void Move(long steps)
    {
        Shift += steps;
        RoomDown += steps;
        RoomUp -= steps;
    }
}

/// <summary>A segment tree of the runs of a chain.</summary>
internal sealed class ChainSums<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly ChainRun<TCost>[] runs;

    public ChainSums(int levels)
    {
        var places = 2L * BitOperations.RoundUpToPowerOf2((uint)levels);
        MemoryBudget.Require(places * Unsafe.SizeOf<ChainRun<TCost>>(), "Searching the model", "Use fewer items.");
        runs = new ChainRun<TCost>[places];
        Whole = new Levels(1, 0, levels);
    }

    public Levels Whole { get; }

    public ref ChainRun<TCost> this[Levels levels] => ref runs[levels.Place];

    /// <summary>A sum that once leaves the type stays saturated, so that it is never taken for a price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<TCost> Add(CostChange<TCost> first, CostChange<TCost> second)
    {
        var isKnown = Costs<TCost>.TryAdd(first.Amount, second.Amount, out var sum)
            && first.Amount > -Costs<TCost>.Huge;
        return new()
        {
            Amount = isKnown ? sum : Costs<TCost>.Huge,
            Scale = Costs<TCost>.Larger(first.Scale, second.Scale),
        };
    }

    /// <summary>Starts again from a run for each single level.</summary>
    public void Fill(Func<int, ChainRun<TCost>> describe) => Fill(Whole, describe);

    /// <summary>Brings the two halves of a run up to date. After a change to either, <see cref="Join"/> them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Levels Near, Levels Far) Open(Levels levels)
    {
        ref var both = ref runs[levels.Place];
        if (both.Shift != 0)
        {
            runs[2 * levels.Place].Move(both.Shift);
            runs[(2 * levels.Place) + 1].Move(both.Shift);
            both.Shift = 0;
        }

        return (levels.Near, levels.Far);
    }

    public void Join(int place)
    {
        ref var near = ref runs[2 * place];
        ref var far = ref runs[(2 * place) + 1];
        ref var both = ref runs[place];
        both.Shift = 0;
        both.RoomDown = Math.Min(near.RoomDown, far.RoomDown);
        both.RoomUp = Math.Min(near.RoomUp, far.RoomUp);
        both.Down = Add(near.Down, far.Down);
        both.Up = Add(near.Up, far.Up);
        both.Size = near.Size + far.Size;
    }

    public CostChange<TCost> Marginal(Crossing crossing) => Marginal(Whole, crossing);

    private CostChange<TCost> Marginal(Levels levels, Crossing crossing)
    {
        while (!crossing.Covers(levels))
        {
            if (!crossing.Meets(levels.Far))
                levels = levels.Near;
            else if (!crossing.Meets(levels.Near))
                levels = levels.Far;
            else
                return Add(Marginal(levels.Near, crossing), Marginal(levels.Far, crossing));
        }

        return runs[levels.Place].Marginal(crossing.Direction);
    }

    private void Fill(Levels levels, Func<int, ChainRun<TCost>> describe)
    {
        if (levels.IsSingle)
        {
            runs[levels.Place] = describe(levels.From);
            return;
        }

        Fill(levels.Near, describe);
        Fill(levels.Far, describe);
        Join(levels.Place);
    }
}
