using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// Finds the corners of a front that has a point at every count. It takes each straight stretch in one move where the
/// walk can, and joins the stretches of one price.
/// </summary>
internal sealed class WalkedCorners<TCost>(FrontWalk<TCost> walk, int elementCount, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    // What has changed since the last corner, and at what price.
    private Dictionary<int, long> moved = [];
    private CostSum<TCost> price;

    /// <summary>
    /// How many stretches of one price to take before giving up. Two cheapest moves can take turns at a narrow limit,
    /// and then the stretches are as many as the units.
    /// </summary>
    public long MostStretches { get; init; } = long.MaxValue;

    public bool HasGivenUp { get; private set; }

    public IEnumerable<Corner<TCost>> Find()
    {
        var fromZero = Delta.Between(new long[elementCount], walk.Point, elementCount);
        yield return new(walk.Cost, TCost.Zero, walk.Counts[0], fromZero);

        var cost = walk.Cost;
        var count = walk.Counts[0];
        var slope = TCost.Zero;
        var stretches = 0L;
        while (!HasGivenUp && walk.MoveStraightOn())
        {
            var unitPrice = walk.Price / TCost.CreateChecked(count - walk.Counts[0]);
            if (stretches > 0 && IsSteeper(unitPrice, slope))
            {
                yield return Close(cost, count);
                stretches = 0;
            }

            // Each stretch is held against the first, so that small rises cannot add up unseen.
            if (stretches == 0)
                slope = unitPrice;
            HasGivenUp = ++stretches > MostStretches;
            AddStretch();
            cost = walk.Cost;
            count = walk.Counts[0];
        }

        if (stretches > 0)
            yield return Close(cost, count);
    }

    private bool IsSteeper(TCost unitPrice, TCost slope) =>
        unitPrice - slope > context.Noise<TCost>(Costs<TCost>.Magnitude(slope) * Costs<TCost>.MostLeverage);

    private void AddStretch()
    {
        price.Add(walk.Price);
        foreach (var (element, units) in walk.Deltas)
            moved[element] = moved.GetValueOrDefault(element) + units;
    }

    private Corner<TCost> Close(TCost cost, long count)
    {
        var deltas = Delta.InOrder(moved.Select(change => new Delta(change.Key, change.Value)));
        var corner = new Corner<TCost>(cost, price.Value, count, deltas);

        moved = [];
        price = default;
        return corner;
    }
}
