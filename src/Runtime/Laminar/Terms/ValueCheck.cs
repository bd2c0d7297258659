using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Solvers;

namespace MConvex.Laminar.Terms;

/// <summary>Checks a term for convexity by its values: all of a small range, and a spread of a large one.</summary>
internal sealed class ValueCheck<TCost>(TermEvaluator<TCost> terms)
    where TCost : struct, INumber<TCost>
{
    // Unchecked long arithmetic wraps without a sign. From here on strides are short, so that none jumps a wrap.
    private const double Large = 1L << 48;
    private const double AboutToWrap = 1L << 62;

    private const int LeastSamples = 32;

    private readonly Dictionary<(int Term, int Node), (long Min, long Max)> watched = [];

    public static bool IsSmall(long min, long max) => max - min <= Foothold.GridSize;

    /// <summary>Checks outward from the amount nearest 0, and returns the stretch before the values wrap.</summary>
    public (long Min, long Max) Scan(int term, int node, long min, long max)
    {
        var origin = Math.Clamp(0, min, max);
        var longest = IsSmall(min, max) ? 1 : (max - min) / LeastSamples;
        if (origin > min && origin < max && !IsVouched(term))
            Require(term, node, origin - 1, origin, origin + 1);
        (min, max) = (Advance(term, node, origin, min, longest), Advance(term, node, origin, max, longest));
        if (longest > 1 && !IsVouched(term))
            (watched[(term, node)], terms.Watcher) = ((min, max), this);
        return (min, max);
    }

    /// <summary>Checks two amounts that the solver compares against their neighbours and the range's ends.</summary>
    public void Visit(int term, int node, long low, long high)
    {
        if (low == high || !watched.TryGetValue((term, node), out var range))
            return;
        if (low > range.Min)
        {
            Require(term, node, low - 1, low, high);
            Require(term, node, range.Min, low, high);
        }

        if (high < range.Max)
        {
            Require(term, node, low, high, high + 1);
            Require(term, node, low, high, range.Max);
        }
    }

    private bool IsVouched(int term) => terms.Tree.Terms[term].Proof == Proof.Assumed;

    private long Advance(int term, int node, long origin, long end, long longest)
    {
        Sample? before = null;
        var last = Read(term, node, origin);
        while (last.Amount != end)
        {
            var size = Costs<TCost>.IsExact ? Costs<TCost>.Magnitude(last.Value) : 0;
            var stride = Math.Clamp(Math.Abs(last.Amount - origin) / (size < Large ? 1 : 16), 1, longest);
            var next = Read(term, node, last.Amount + Math.Clamp(end - last.Amount, -stride, stride));
            if (before is { } first && (end > origin ? Bulges(first, last, next) : Bulges(next, last, first)))
            {
                if (size >= AboutToWrap)
                    return last.Amount;
                if (!IsVouched(term))
                    throw end > origin
                        ? NotConvex(term, node, first, last, next)
                        : NotConvex(term, node, next, last, first);
            }

            (before, last) = (last, next);
        }

        return end;
    }

    private void Require(int term, int node, long low, long middle, long high)
    {
        var (first, second, third) = (Read(term, node, low), Read(term, node, middle), Read(term, node, high));
        if (Bulges(first, second, third))
            throw NotConvex(term, node, first, second, third);
    }

    private Sample Read(int term, int node, long amount) => new(amount, terms.Value(term, node, amount));

    /// <summary>Whether the middle value lies above the line between the other two.</summary>
    private bool Bulges(Sample low, Sample middle, Sample high)
    {
        var (left, right) = (middle.Amount - low.Amount, high.Amount - middle.Amount);
        if (Costs<TCost>.IsExact)
        {
            var centre = Int128.CreateTruncating(middle.Value);
            return (centre - Int128.CreateTruncating(low.Value)) * right
                > (Int128.CreateTruncating(high.Value) - centre) * left;
        }

        var first = Costs<TCost>.Between(low.Value, middle.Value);
        var second = Costs<TCost>.Between(middle.Value, high.Value);
        var fall = Costs<TCost>.Add(
            first.Amount / TCost.CreateTruncating(left), -second.Amount / TCost.CreateTruncating(right));
        var scale = Math.Max(
            Costs<TCost>.Magnitude(middle.Value) / Math.Min(left, right),
            Math.Max(first.Scale / left, second.Scale / right));
        return fall > terms.Context.Noise<TCost>(scale * SolveContext.RefutationMargin);
    }

    private InvalidModelException NotConvex(int term, int node, Sample low, Sample middle, Sample high)
    {
        var evidence = high.Amount - low.Amount == 2
            ? $"unit {Text.Number(middle.Amount)} costs "
                + $"{Text.Number(Costs<TCost>.Between(low.Value, middle.Value).Amount)} "
                + $"but unit {Text.Number(high.Amount)} only "
                + $"{Text.Number(Costs<TCost>.Between(middle.Value, high.Value).Amount)}"
            : $"it is {low}, {middle} and {high}";
        return new InvalidModelException(
            $"{TermCall.Describe(terms.Tree, term, node)} is not convex: {evidence}. "
            + "Each further unit must cost at least as much as the one before.");
    }

    private readonly record struct Sample(long Amount, TCost Value)
    {
        public override string ToString() => $"{Text.Number(Value)} at {Text.Number(Amount)}";
    }
}
