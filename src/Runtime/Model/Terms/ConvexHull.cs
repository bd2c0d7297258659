using System.Numerics;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// The greatest convex function below the samples of a term. Where rounding roughens a term, the search reads this in
/// its place: it differs from the term by no more than the rounding, and its marginals never fall.
/// </summary>
internal sealed class ConvexHull<TCost>(Sample<TCost>[] corners)
    where TCost : struct, INumber<TCost>
{
    /// <summary>Lists the corners of the hull of samples in ascending order (Andrew's monotone chain).</summary>
    public static void FindCorners(ReadOnlySpan<Sample<TCost>> samples, List<Sample<TCost>> corners)
    {
        corners.Clear();
        foreach (var sample in samples)
        {
            while (corners.Count >= 2 && new Chord<TCost>(corners[^2], sample).IsBelow(corners[^1]))
                corners.RemoveAt(corners.Count - 1);
            corners.Add(sample);
        }
    }

    public TCost ValueAt(long amount)
    {
        var low = 0;
        var high = corners.Length - 1;
        while (high - low > 1)
        {
            var middle = (low + high) >>> 1;
            if (corners[middle].Amount <= amount)
                low = middle;
            else
                high = middle;
        }

        if (amount == corners[low].Amount)
            return corners[low].Value;
        return amount == corners[high].Amount
            ? corners[high].Value
            : new Chord<TCost>(corners[low], corners[high]).ValueAt(amount);
    }
}
