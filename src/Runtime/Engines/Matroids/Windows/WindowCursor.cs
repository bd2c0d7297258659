using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A cursor for <see cref="ShortestPathWalk{TCost}"/> that searches only the ends that are near to moving. Each point
/// of the front is a minimum under some toll on each category, and the tolls change slowly. So it keeps nested windows
/// of tolls, each with the minor that is open within it, and searches the innermost that has tolls for every path that
/// the walk needs. Invariant: every swap on a shortest path is the one that a search of the whole matroid finds;
/// another may be dearer or missing. A minor of k ends costs O(m²k log k) tests and tends to last for about k points.
/// </summary>
internal sealed class WindowCursor<TCost> : MatroidCursor<TCost>
    where TCost : struct, INumber<TCost>
{
    // A minor with no more ends than this for each category is quicker to search than to reduce.
    private const int FewEnds = 12;

    // Sums of tolls round whatever the options say.
    private const double LeastTolerance = 4e-15;

    private readonly Stack<(Minor Minor, TollWindow<TCost> Window)> levels = new();
    private readonly List<WindowMargin> margins = [];
    private readonly Transition?[,] swaps;
    private readonly TollSearch<TCost> tollSearch;
    private readonly MinorReduction<TCost> reduction;
    private readonly double farthest;

    // By source: the tolls for its path.
    private readonly TCost[][] tolls;
    private readonly long[] countChanges;
    private bool hasMoved = true;

    // The walk keeps its paths from the categories before the one whose count has just fallen.
    private int firstSource;

    private WindowCursor(LinearMatroid<TCost> matroid, Objective ranked, SolveContext context, double largestCost)
        : base(matroid, ranked, context)
    {
        var categoryCount = ranked.RankCount + 1;
        var rounding = Costs<TCost>.Noise(
            largestCost * SolveContext.RefutationMargin, Math.Max(context.Options.Tolerance, LeastTolerance));
        farthest = FarthestPath(largestCost, ranked);
        swaps = new Transition?[categoryCount, categoryCount];
        tollSearch = new TollSearch<TCost>(categoryCount, TCost.CreateSaturating(farthest), rounding);

        // Tolls may be out by the rounding at either end of a swap, and once more for the path.
        reduction = new MinorReduction<TCost>(Bases, Set, Point, rounding + rounding + rounding);
        tolls = [.. Enumerable.Range(0, ranked.RankCount).Select(_ => new TCost[categoryCount])];
        countChanges = new long[ranked.RankCount];
        levels.Push((Bases.Whole, new TollWindow<TCost>(categoryCount, TCost.CreateSaturating(4 * farthest))));
        margins.Add(new WindowMargin(TypicalSpread(Bases.Of(0)) / 16));
    }

    /// <summary>Gives a plain cursor if tolls could overflow, or if the rule may be no matroid.</summary>
    public static MatroidCursor<TCost> Start(LinearMatroid<TCost> matroid, Objective ranked, SolveContext context)
    {
        var largestCost =
            matroid.ItemCosts.Select(Costs<TCost>.Magnitude).Where(cost => cost > 0).DefaultIfEmpty(1).Max();
        var largestSum =
            FarthestPath(largestCost, ranked) * Math.Pow(ranked.RankCount + 2, 2) * SolveContext.RefutationMargin;
        return matroid.Rule.IsProved && ranked.RankCount > 0 && largestSum < double.CreateChecked(Costs<TCost>.Huge)
            ? new WindowCursor<TCost>(matroid, ranked, context, largestCost)
            : new MatroidCursor<TCost>(matroid, ranked, context);
    }

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        if (hasMoved)
            FindAllSwaps();
        transition = swaps[leavingCategory, enteringCategory].GetValueOrDefault();
        return swaps[leavingCategory, enteringCategory] is not null;
    }

    public override CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        var price = base.Apply(deltas);
        hasMoved = true;
        Array.Clear(countChanges);
        foreach (var (element, units) in deltas)
            Objective.Tally(countChanges, element, units);
        firstSource = Math.Max(countChanges.AsSpan().IndexOfAnyExcept(0), 0);

        // A path that was found at an earlier point can lead out of the minors made since.
        while (levels.Count > 1 && !IsOpen(levels.Peek().Minor, deltas))
            levels.Pop();
        return price;
    }

    /// <summary>More than twice the cost of any path of swaps that visits each category once.</summary>
    private static double FarthestPath(double largestCost, Objective ranked) =>
        4 * largestCost * (ranked.RankCount + 2);

    /// <summary>The spread of the middle half of some costs, which a few huge ones do not distort.</summary>
    private double TypicalSpread(ReadOnlySpan<int> ends) => ends.IsEmpty
        ? farthest
        : Costs<TCost>.Magnitude(Bases.LevelOf(ends[^(1 + (ends.Length / 4))]) - Bases.LevelOf(ends[ends.Length / 4]));

    private bool IsOpen(Minor minor, ReadOnlySpan<Delta> deltas)
    {
        foreach (var (element, _) in deltas)
        {
            if (!minor.Open[Objective.CategoryOf(element)].AsSpan().Contains(element))
                return false;
        }

        var openPadding = minor.Open[Objective.Free].AsSpan().Count(Transition.Outside);
        return Padding >= minor.FixedPadding && Padding <= minor.FixedPadding + openPadding;
    }

    private void FindAllSwaps()
    {
        hasMoved = false;
        while (true)
        {
            ReadSwaps(levels.Peek().Minor);
            if (TryFindTolls(levels.Peek().Window))
            {
                NarrowAroundTolls();
                return;
            }

            // The whole matroid needs no tolls to vouch for its swaps.
            if (levels.Count == 1)
                return;
            levels.Pop();
        }
    }

    private void ReadSwaps(Minor minor)
    {
        SearchWithin(minor);
        for (var leaving = 0; leaving <= Objective.Free; leaving++)
        {
            for (var entering = 0; entering <= Objective.Free; entering++)
            {
                Transition swap = default;
                var exists = leaving != entering && base.TryFindCheapest(leaving, entering, out swap);
                swaps[leaving, entering] = exists ? swap : null;
                tollSearch.Prices[leaving, entering] = exists ? Bases.PriceOf(swap) : null;
            }
        }
    }

    /// <summary>Whether a window has tolls for every path that the walk needs.</summary>
    private bool TryFindTolls(TollWindow<TCost> window)
    {
        for (var source = firstSource; source < Objective.RankCount; source++)
        {
            if (!tollSearch.TryFind(source, window, tolls[source]))
                return false;
        }

        return true;
    }

    private void NarrowAroundTolls()
    {
        while (levels.Peek() is var (outer, outerWindow) && outer.Size > FewEnds * outer.Open.Length)
        {
            if (margins.Count < levels.Count)
                margins.Add(new WindowMargin(margins[^1].Width / 4));
            var margin = margins[levels.Count - 1];
            if (!margin.TakeTurn())
                return;
            var window =
                outerWindow.Around(tolls.AsSpan(firstSource), TCost.CreateSaturating(Math.Min(margin.Width, farthest)));
            var inner = reduction.Reduce(outer, window, Padding);
            if (!margin.Judge(outer, inner))
                return;
            levels.Push((inner, window));
        }
    }
}
