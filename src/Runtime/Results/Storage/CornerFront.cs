using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Results;

/// <summary>Keeps the corners of a front. Any amount at any corner is one binary search away.</summary>
internal sealed class CornerFront<TCost> : FrontStore<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly List<Corner<TCost>> corners = [];

    // For each element that is ever other than 0: the corners at which it changes, and its amounts there.
    private readonly List<(int Corner, long Amount)>?[] histories;

    public CornerFront(IEnumerable<Corner<TCost>> found, GroundSet groundSet, Objective objective, SolveContext context)
        : base(groundSet, objective, context.Options.Tolerance)
    {
        histories = new List<(int, long)>?[groundSet.ElementCount];
        var limit = context.Options.MaxStoredPoints;
        foreach (var corner in found)
        {
            if (Count == 0)
                context.Enter(SolveStage.Walking);
            if (Count == limit)
            {
                throw new ProblemTooLargeException(
                    $"The front has more corners than SolveOptions.MaxStoredPoints, which is {Text.Number(limit)}. "
                    + "Ask for the single point that you need.");
            }

            Add(corner);
            context.Points = Count;
        }
    }

    /// <summary>Whether the counts between two corners may have no point on the line between them.</summary>
    public bool MayHaveGaps { get; init; }

    public override int Count => corners.Count;

    public override TCost CostAt(int index) => corners[index].Cost;

    public override TCost PriceAt(int index) => corners[index].Price;

    public override long CountAt(int index) => corners[index].Count;

    public override long AmountAt(Stamp stamp, int element)
    {
        // No amount is the greatest long, so the search ends just after the last change up to this corner.
        var history = histories[element];
        var changes = ~history?.BinarySearch(((int)stamp.Index, long.MaxValue)) ?? 0;
        return history is null || changes == 0 ? 0 : history[changes - 1].Amount;
    }

    public override Delta[] DeltasAt(Stamp stamp) => stamp.Index == 0 ? [] : corners[(int)stamp.Index].Deltas;

    public override long[] CountsAt(Stamp stamp) => Objective.RankCount == 0 ? [] : [CountAt((int)stamp.Index)];

    private void Add(Corner<TCost> corner)
    {
        foreach (var (element, units) in corner.Deltas)
        {
            var history = histories[element] ??= [];
            history.Add((Count, units + (history is [.., var last] ? last.Amount : 0)));
        }

        corners.Add(corner);
    }
}
