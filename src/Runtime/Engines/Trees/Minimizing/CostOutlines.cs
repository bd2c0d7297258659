using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>
/// Each node's cost as a few straight pieces. One that has few kinks is outlined exactly. Any other is a curve, and
/// gets chords that are short beside the node's amount and longer further out. Those close in as the amount settles.
/// </summary>
internal sealed class CostOutlines<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int MostExactPieces = 16;
    private const int MostSplits = 5;
    private const int FirstChords = 8;
    private const int Shrinking = 4;

    private readonly TermEvaluator<TCost> terms;
    private readonly Ranges ranges;
    private readonly List<Piece> exact = [];
    private readonly int[] exactStarts;
    private readonly List<Piece> outline = [];

    // For a curve, the length of its shortest chords. For an exact outline, 0.
    private readonly long[] spacings;

    public CostOutlines(TermEvaluator<TCost> terms, Ranges ranges)
    {
        this.terms = terms;
        this.ranges = ranges;
        spacings = new long[ranges.Min.Length];
        exactStarts = new int[spacings.Length + 1];
        for (var node = 0; node < spacings.Length; node++)
        {
            outline.Clear();
            if (TryTrace(node, ranges.Min[node], ranges.Max[node]))
                exact.AddRange(CollectionsMarshal.AsSpan(outline));
            else
                spacings[node] = Math.Max(1, (ranges.Max[node] - ranges.Min[node]) / FirstChords);
            exactStarts[node + 1] = exact.Count;
        }
    }

    public bool HaveCurves => spacings.AsSpan().ContainsAnyExcept(0);

    // Where the chords of a curve end, in spacings from its amount.
    private static ReadOnlySpan<int> ChordEnds => [-16, -4, -2, -1, 0, 1, 2, 4, 16];

    /// <summary>The pieces over a node's whole range, which last until the next call.</summary>
    public ReadOnlySpan<Piece> Of(int node, long amount)
    {
        if (spacings[node] == 0)
            return CollectionsMarshal.AsSpan(exact)[exactStarts[node]..exactStarts[node + 1]];
        outline.Clear();
        var from = ranges.Min[node];
        foreach (var end in ChordEnds)
        {
            var to = amount + (end * spacings[node]);
            if (to <= from || to >= ranges.Max[node])
                continue;
            Append(Chord(node, from, to));
            from = to;
        }

        Append(Chord(node, from, ranges.Max[node]));
        return CollectionsMarshal.AsSpan(outline);
    }

    /// <summary>
    /// Fits the chords to how far each curve's amount has moved. Returns how many units the amounts may still be off in
    /// all, as far as that shows.
    /// </summary>
    public double Refine(long[] before, long[] after)
    {
        var doubt = 0.0;
        for (var node = 0; node < spacings.Length; node++)
        {
            if (spacings[node] == 0)
                continue;
            var moved = Math.Abs(after[node] - before[node]);
            doubt += Math.Max(spacings[node] - 1, moved - 1);
            spacings[node] = Math.Max(1, Math.Max(moved, spacings[node]) / Shrinking);
        }

        return doubt;
    }

    private bool TryTrace(int node, long from, long to) =>
        from == to || TryTrace(node, from, to, Unit(node, from), Unit(node, to - 1), MostSplits);

    /// <summary>Splits where the tangents at the two ends meet, which is the kink if there is only one.</summary>
    private bool TryTrace(int node, long from, long to, CostChange<TCost> first, CostChange<TCost> last, int splitsLeft)
    {
        var bend = Costs<TCost>.Add(last, first with { Amount = -first.Amount });
        if (to - from == 1 || terms.Context.Sign(bend) <= 0)
        {
            Append(Costs<TCost>.IsExact ? new Piece(to - from, Rough(first)) : Chord(node, from, to));
            return outline.Count <= MostExactPieces;
        }

        if (splitsLeft == 0)
            return false;
        var share = (Rough(last) - Chord(node, from, to).Slope) / Rough(bend);
        var kink = from + Math.Clamp(long.CreateSaturating(Math.Round(share * (to - from))), 1, to - from - 1);
        return TryTrace(node, from, kink, first, Unit(node, kink - 1), splitsLeft - 1)
            && TryTrace(node, kink, to, Unit(node, kink), last, splitsLeft - 1);
    }

    /// <summary>Joins pieces that are in line, or that rounding has put out of order.</summary>
    private void Append(Piece piece)
    {
        while (outline is [.., var last] && last.Slope >= piece.Slope)
        {
            var length = last.Length + piece.Length;
            piece = new Piece(length, piece.Slope + ((last.Slope - piece.Slope) * last.Length / length));
            outline.RemoveAt(outline.Count - 1);
        }

        outline.Add(piece);
    }

    private Piece Chord(int node, long from, long to) =>
        new(to - from, Rough(terms.Change(node, from, to)) / (to - from));

    private CostChange<TCost> Unit(int node, long amount) => terms.Change(node, amount, amount + 1);

    private static double Rough(CostChange<TCost> change) => double.CreateTruncating(change.Amount);
}
