using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>The values of one term at a time, in ascending order of amount.</summary>
internal sealed class TermSamples<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly List<Sample<TCost>> samples = [];
    private readonly List<long> amounts = [];

    public int Count => samples.Count;

    public ReadOnlySpan<Sample<TCost>> All => CollectionsMarshal.AsSpan(samples);

    public void ReadEvery(TermCurve<TCost> curve, long min, long max)
    {
        samples.Clear();
        for (var amount = min; amount <= max; amount++)
            samples.Add(curve.At(amount));
    }

    /// <summary>Reads evenly spread amounts with their neighbours, and more near 0, where costs bend most.</summary>
    public void ReadSpread(TermCurve<TCost> curve, long min, long max, int count)
    {
        amounts.Clear();
        for (var cell = 0; cell <= count; cell++)
        {
            var amount = min + (long)((Int128)(max - min) * cell / count);
            amounts.AddRange([amount - 1, amount, amount + 1]);
        }

        var nearZero = Math.Clamp(0, min, max);
        for (var distance = 1L; distance <= (max - min) / count; distance *= 2)
            amounts.AddRange([nearZero - distance, nearZero + distance]);
        amounts.Add(nearZero);
        amounts.Sort();

        samples.Clear();
        foreach (var amount in amounts)
        {
            if (amount >= min && amount <= max && (samples.Count == 0 || amount > samples[^1].Amount))
                samples.Add(curve.At(amount));
        }
    }

    /// <summary>Halves each gap until its chord follows the term to within a share of the term's size.</summary>
    public void Refine(TermCurve<TCost> curve, double share)
    {
        var ahead = new Stack<Sample<TCost>>(Enumerable.Reverse(samples));
        samples.Clear();
        samples.Add(ahead.Pop());
        while (ahead.TryPeek(out var next))
        {
            var chord = new Chord<TCost>(samples[^1], next);
            if (chord.Width > 1)
            {
                // A convex term is nowhere more than twice as far from a chord as in its middle.
                var middle = curve.At(chord.Low.Amount + (chord.Width / 2));
                if (-chord.HeightOf(middle) > share * chord.SizeAt(middle))
                {
                    ahead.Push(middle);
                    continue;
                }

                samples.Add(middle);
            }

            samples.Add(ahead.Pop());
        }
    }

    /// <summary>
    /// Whether every value is a float, and some fraction fills one. Whole numbers say nothing, as they may be exact.
    /// </summary>
    public bool LookLikeFloats()
    {
        if (!Costs<TCost>.IsDouble)
            return false;
        var fillsAFloat = false;
        foreach (var sample in All)
        {
            var value = double.CreateTruncating(sample.Value);
            if ((float)value != value)
                return false;
            var unusedBits = BitOperations.TrailingZeroCount(BitConverter.SingleToInt32Bits((float)value));
            fillsAFloat |= unusedBits <= 1 && !double.IsInteger(value);
        }

        return fillsAFloat;
    }
}
