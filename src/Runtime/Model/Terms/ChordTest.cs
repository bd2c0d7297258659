using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>Holds single samples of a term against chords, with the allowance for its rounding.</summary>
internal readonly struct ChordTest<TCost>(TermCurve<TCost> curve, long min, long max, bool roundsAsFloat)
    where TCost : struct, INumber<TCost>
{
    /// <summary>Whether the ends, the first unit and the middle of the range give no cause for doubt.</summary>
    public bool PassesAtEndsAndMiddle(Sample<TCost> first, Sample<TCost> last)
    {
        if (max - min < 2)
            return true;
        var middle = curve.At(min + ((max - min) / 2));
        if (max - min < 4)
            return !IsDoubtful(first, middle, last);

        // A fixed charge shows in the first unit.
        var second = curve.At(min + 1);
        return !IsDoubtful(first, second, middle) && !IsDoubtful(second, middle, last);
    }

    /// <summary>Holds two amounts against their outer neighbours and against the ends of the range.</summary>
    public void RequireAround(long low, long high)
    {
        var lower = curve.At(low);
        var upper = curve.At(high);
        if (low > min)
        {
            Require(curve.At(low - 1), lower, upper);
            Require(curve.At(min), lower, upper);
        }

        if (high < max)
        {
            Require(lower, upper, curve.At(high + 1));
            Require(lower, upper, curve.At(max));
        }
    }

    /// <summary>
    /// Holds the slopes on both sides of an amount against the ends, where a dent would lead to less.
    /// </summary>
    public void RequireEndsAboveTangentsAt(long amount)
    {
        var own = curve.At(amount);
        if (amount - min >= 2)
            Require(curve.At(min), curve.At(amount - 1), own);
        if (max - amount >= 2)
            Require(own, curve.At(amount + 1), curve.At(max));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Require(Sample<TCost> low, Sample<TCost> middle, Sample<TCost> high)
    {
        var chord = new Chord<TCost>(low, high);
        if (chord.IsBelow(middle))
            RefuseUnlessRounding(chord, middle);
    }

    private void RefuseUnlessRounding(Chord<TCost> chord, Sample<TCost> middle)
    {
        if (Costs<TCost>.IsExact || !CreateAllowance().Explains(chord, middle))
            throw curve.NotConvex(chord, middle);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDoubtful(Sample<TCost> low, Sample<TCost> middle, Sample<TCost> high)
    {
        var chord = new Chord<TCost>(low, high);
        return chord.IsBelow(middle) && (Costs<TCost>.IsExact || !CreateAllowance().ExplainsInPlace(chord, middle));
    }

    public RoundingAllowance<TCost> CreateAllowance() => new(curve, min, max, roundsAsFloat);
}
