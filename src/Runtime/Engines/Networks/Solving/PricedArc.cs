using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>What pricing reads of an arc, side by side. In the tree, both prices are that of its piece.</summary>
internal struct PricedArc<TPrice>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    public int Tail;
    public int Head;
    public TPrice PriceAbove;
    public TPrice PriceBelow;

    /// <summary>What a unit saves in the better direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TPrice GainAt(TPrice[] potentials)
    {
        var tension = potentials[Head] - potentials[Tail];
        return TPrice.Max(tension - PriceAbove, PriceBelow - tension);
    }
}
