namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// A convex cost on each arc, as whole-number prices per unit. The flow algorithms add and compare nothing else, so
/// they are exact and always end, whatever the type of the costs.
/// </summary>
internal interface IArcPrices
{
    /// <summary>No price is further from 0.</summary>
    Int128 Steepest { get; }

    /// <summary>Whether the prices come from costs that round.</summary>
    bool Rounds { get; }

    /// <summary>Whether those costs are doubles, which keep far fewer digits than decimals.</summary>
    bool AreDoubles { get; }

    /// <summary>Whether every unit of an arc has the same price.</summary>
    bool IsStraight(int arc);

    /// <summary>The mean price of the units between two amounts. It is exact for one unit.</summary>
    Int128 Price(int arc, long low, long high);

    /// <summary>How much of the price of the unit above an amount may be rounding.</summary>
    Int128 Noise(int arc, long low);

    /// <summary>For how many units from an amount, up to the room, the price stays that of the first.</summary>
    long StraightStretch(int arc, long amount, int direction, long room);
}
