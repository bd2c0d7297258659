namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>The arc between a node of the simplex tree and its parent, with the room left in its piece.</summary>
internal struct Link
{
    /// <summary>How much more can go from the node to its parent.</summary>
    public long RoomUp;

    public long RoomDown;

    /// <summary>The least amount of the piece.</summary>
    public long Low;

    public int Arc;

    /// <summary>Whether the arc's head is the parent.</summary>
    public bool PointsUp;

    public readonly long Flow => Low + (PointsUp ? RoomDown : RoomUp);

    public static Link Of(int arc, bool pointsUp, long flow, long low, long high) => new()
    {
        Arc = arc,
        PointsUp = pointsUp,
        Low = low,
        RoomUp = pointsUp ? high - flow : flow - low,
        RoomDown = pointsUp ? flow - low : high - flow,
    };

    /// <summary>An artificial arc that takes a node's excess to the root, or makes up its shortfall.</summary>
    public static Link Carrying(long excess) =>
        Of(FlowSolution.Artificial, pointsUp: excess >= 0, Math.Abs(excess), 0, long.MaxValue);

    public void SendUp(long units)
    {
        RoomUp -= units;
        RoomDown += units;
    }

    /// <summary>The same arc as seen from the parent.</summary>
    public readonly Link Reversed() => this with { PointsUp = !PointsUp, RoomUp = RoomDown, RoomDown = RoomUp };
}
