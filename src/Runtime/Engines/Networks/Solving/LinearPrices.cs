namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>One price on some arcs and none on the rest: 1 minimises a count, and -1 maximises it.</summary>
internal sealed class LinearPrices(Func<int, bool> isCounted, int price = 1) : IArcPrices
{
    /// <summary>No price at all, under which any feasible flow is a minimum.</summary>
    public static LinearPrices None { get; } = new(static _ => false);

    public Int128 Steepest => 1;

    public bool Rounds => false;

    public bool AreDoubles => false;

    public bool IsStraight(int arc) => true;

    public Int128 Price(int arc, long low, long high) => isCounted(arc) ? price : 0;

    public Int128 Noise(int arc, long low) => 0;

    public long StraightStretch(int arc, long amount, int direction, long room) => room;
}
