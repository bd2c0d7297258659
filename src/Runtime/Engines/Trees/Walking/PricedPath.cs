using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// A transition, or the half of one that takes or gives a unit, with its cost. Two halves add up to a whole. Paths are
/// ordered by cost, then by the leaving element, then by the entering one, so no tie depends on the shape of a search.
/// </summary>
/// <param name="Cost">The sum of the marginals along it.</param>
/// <param name="Ends">
/// One more than the leaving element in the upper half, and than the entering one in the lower.
/// </param>
internal readonly record struct PricedPath<TCost>(TCost Cost, long Ends) : IComparable<PricedPath<TCost>>
    where TCost : struct, INumber<TCost>
{
    public static PricedPath<TCost> Blocked => new(Costs<TCost>.Blocked, 0);

    public bool IsOpen => Cost < Costs<TCost>.Blocked;

    public Transition Transition => new((int)(Ends >> 32) - 1, (int)Ends - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PricedPath<TCost> operator +(PricedPath<TCost> take, PricedPath<TCost> give) =>
        new(Costs<TCost>.Add(take.Cost, give.Cost), take.Ends + give.Ends);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PricedPath<TCost> operator +(PricedPath<TCost> path, TCost marginal) =>
        new(Costs<TCost>.Add(path.Cost, marginal), path.Ends);

    public static PricedPath<TCost> From(int element) => new(TCost.Zero, (element + 1L) << 32);

    public static PricedPath<TCost> To(int element) => new(TCost.Zero, element + 1L);

    /// <summary>
    /// Which one wins is as good as random, so this picks by masks: a branch would be guessed wrong half the time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PricedPath<TCost> Cheaper(PricedPath<TCost> best, PricedPath<TCost> other)
    {
        if (!Costs<TCost>.IsExact && !Costs<TCost>.IsDouble)
            return other.Cost < best.Cost || (other.Cost == best.Cost && other.Ends < best.Ends) ? other : best;
        var bestBits = Unsafe.BitCast<TCost, long>(best.Cost);
        var otherBits = Unsafe.BitCast<TCost, long>(other.Cost);

        // −1 if the other path wins a tie, else 0. Added to a whole cost, it turns < into ≤.
        var isEarlier = (other.Ends - best.Ends) >> 63;
        var mask = Costs<TCost>.IsExact
            ? Mask(otherBits + isEarlier < bestBits)
            : Mask(other.Cost < best.Cost) | (Mask(other.Cost <= best.Cost) & isEarlier);
        return new(
            Unsafe.BitCast<long, TCost>(bestBits ^ ((bestBits ^ otherBits) & mask)),
            best.Ends ^ ((best.Ends ^ other.Ends) & mask));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(PricedPath<TCost> other) =>
        Cost == other.Cost ? Ends.CompareTo(other.Ends) : Cost < other.Cost ? -1 : +1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Mask(bool isSet) => -Unsafe.BitCast<bool, byte>(isSet);
}
