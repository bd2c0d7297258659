using System.Numerics;

namespace MConvex.Runtime.Api;

/// <summary>
/// Unit k of a share has the price signpost(k) / weight, and the cheapest units are given out. Rounding each quota
/// at its signpost gives exactly the units up to some price, and misses the total by at most one unit a share. A heap
/// then adds or removes those, in O(n log n).
/// </summary>
internal sealed class DivisorMethod<T>(Quotas<T> quotas, SplitMethod method)
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] sizes = new T[quotas.Weights.Length];

    private IEnumerable<int> Shares => Enumerable.Range(0, sizes.Length);

    public (T[] Sizes, int[] Tied) Round()
    {
        var missing = quotas.Total;
        for (var share = 0; share < sizes.Length; share++)
        {
            var (whole, remainder) = quotas.Of(share);
            sizes[share] = remainder is { } part && ReachesSignpost(whole, part) ? whole + T.One : whole;
            missing -= sizes[share];
        }

        var steps = int.CreateChecked(T.Abs(missing));
        if (missing > T.Zero)
            Step(steps, T.One, NextUnit, Comparer<Unit>.Default);
        else if (missing < T.Zero)
            Step(steps, -T.One, LastUnit, Comparer<Unit>.Create((one, other) => other.CompareTo(one)));
        return (sizes, FindTied());
    }

    // The signpost of the next unit lies from whole to whole + 1.
    private bool ReachesSignpost(T whole, T remainder)
    {
        var down = whole * quotas.Denominator;
        return method switch
        {
            SplitMethod.DHondt => false,
            SplitMethod.SainteLague => remainder + remainder >= quotas.Denominator,
            SplitMethod.Adams => true,
            _ => (down + remainder) * (down + remainder) >= down * (down + quotas.Denominator),
        };
    }

    private void Step(int steps, T change, Func<int, Unit?> candidateOf, IComparer<Unit> order)
    {
        var heap = new PriorityQueue<int, Unit>(sizes.Length, order);
        for (var share = 0; share < sizes.Length; share++)
            Offer(share);
        for (var step = 0; step < steps; step++)
        {
            var share = heap.Dequeue();
            sizes[share] += change;
            Offer(share);
        }

        void Offer(int share)
        {
            if (candidateOf(share) is { } candidate)
                heap.Enqueue(share, candidate);
        }
    }

    // There is a tie where the dearest unit that was given costs the same as the cheapest that was not.
    private int[] FindTied()
    {
        if (Shares.Select(LastUnit).Max() is not { } dearest)
            return [];
        return Shares.Any(share => IsLevel(NextUnit(share)))
            ? [.. Shares.Where(share => IsLevel(LastUnit(share)) || IsLevel(NextUnit(share)))]
            : [];

        bool IsLevel(Unit? unit) => unit?.ComparePrice(dearest) == 0;
    }

    private Unit? NextUnit(int share) => sizes[share] < quotas.Most(share) ? UnitOf(share, sizes[share] + T.One) : null;

    private Unit? LastUnit(int share) => sizes[share] > quotas.Least(share) ? UnitOf(share, sizes[share]) : null;

    // Doubling every price, or squaring it, keeps their order and makes the signposts whole.
    private Unit UnitOf(int share, T number)
    {
        var weight = quotas.Weights[share];
        return method switch
        {
            SplitMethod.DHondt => new(share, number, weight),
            SplitMethod.SainteLague => new(share, number + number - T.One, weight),
            SplitMethod.Adams => new(share, number - T.One, weight),
            _ => new(share, number * (number - T.One), weight * weight),
        };
    }

    /// <summary>One unit of a share. Units are in order of price, and then of share.</summary>
    private readonly record struct Unit(int Share, T Signpost, T Weight) : IComparable<Unit>
    {
        public int CompareTo(Unit other) => ComparePrice(other) is not 0 and var order ? order : Share - other.Share;

        // First units that cost nothing go by weight, as they would if their signpost were just above 0.
        public int ComparePrice(Unit other) => T.IsZero(Signpost) && T.IsZero(other.Signpost)
            ? other.Weight.CompareTo(Weight)
            : (Signpost * other.Weight).CompareTo(other.Signpost * Weight);
    }
}
