using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// The lexicographic front by shortest paths. Each category has a candidate: the cheapest solution with one unit less
/// in it and the same counts in those before. The next point is the cheapest candidate, of the first category on a
/// tie. Candidates before it stay valid, and the rest are found again, so a point costs at most m paths for m ranks.
/// </summary>
internal sealed class ShortestPathWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Cursor<TCost> cursor;
    private readonly CategoryGraph<TCost> graph;
    private readonly Candidate[] candidates;
    private readonly List<Transition> path;
    private readonly List<Delta> move = new(capacity: 16);
    private int firstStale;

    /// <param name="cursor">A cursor on the minimum with the least counts.</param>
    public ShortestPathWalk(Cursor<TCost> cursor)
        : base(cursor.Point, cursor.Objective)
    {
        this.cursor = cursor;
        graph = new CategoryGraph<TCost>(cursor);
        path = new List<Transition>(Objective.RankCount + 1);
        candidates = [.. Enumerable.Range(0, Objective.RankCount).Select(_ => new Candidate())];
        Cost = cursor.Evaluate();
    }

    public override bool MoveNext()
    {
        FindStaleCandidates();
        firstStale = CheapestCategory();
        if (firstStale == Objective.Free)
            return false;

        var chosen = candidates[firstStale];
        move.Clear();
        foreach (var (element, units) in chosen.Difference)
            move.Add(new Delta(element, units));
        move.Sort(Delta.LossesFirst);
        var price = Make(chosen.Price);

        Arrive(cursor.CostAfter(price.Amount), price.Amount);
        foreach (var (element, units) in move)
            Record(element, units);

        // The candidates that stay are the same solutions, now seen from the new point.
        for (var category = 0; category < firstStale; category++)
            candidates[category].Rebase(move, price);
        return true;
    }

    private void FindStaleCandidates()
    {
        graph.ReadArcs(Objective.RankCount - 1);
        for (var category = Objective.RankCount - 1; category >= firstStale; category--)
            candidates[category].Set(graph.FindPath(category, path), path);
    }

    private int CheapestCategory()
    {
        var best = Objective.Free;
        for (var category = 0; category < Objective.RankCount; category++)
        {
            if (!candidates[category].Exists)
                continue;
            if (best == Objective.Free || cursor.Context.Sign(candidates[category].Price - candidates[best].Price) < 0)
                best = category;
        }

        return best;
    }

    private CostChange<TCost> Make(CostChange<TCost> expected)
    {
        var context = cursor.Context;

        // On an M♮-convex function the transitions of a shortest path add up, so a mismatch disproves it.
        if (cursor.Apply(CollectionsMarshal.AsSpan(move)) is not { } price)
            throw GroundSet.NotConvex($"the moves on {MovedNames()} are each feasible, but not together");
        if (context.Refutes(price - expected) || context.Refutes(expected - price))
        {
            throw GroundSet.NotConvex(
                $"the moves on {MovedNames()} cost {Text.Number(expected.Amount)} one by one, "
                + $"but {Text.Number(price.Amount)} together");
        }

        if (context.Refutes(price) || (Costs<TCost>.IsExact && price.Amount == TCost.Zero))
            throw GroundSet.NotConvex($"the moves on {MovedNames()} improve on what had to be a point of the front");
        return price;
    }

    private string MovedNames() => Text.List([.. move.Select(delta => $"'{cursor.GroundSet.NameOf(delta.Element)}'")]);

    /// <summary>A solution, held as its difference from the current one.</summary>
    private sealed class Candidate
    {
        private CostSum<TCost> price;
        private double scale;

        public bool Exists { get; private set; }

        public Dictionary<int, long> Difference { get; } = new(capacity: 16);

        public CostChange<TCost> Price => new() { Amount = price.Value, Scale = scale };

        public void Set(CostChange<TCost>? pathCost, List<Transition> path)
        {
            Exists = pathCost is not null;
            price = default;
            scale = pathCost?.Scale ?? 0;
            price.Add(pathCost?.Amount ?? TCost.Zero);
            Difference.Clear();
            foreach (var (leaving, entering) in path)
            {
                Shift(leaving, -1);
                Shift(entering, +1);
            }
        }

        public void Rebase(List<Delta> move, CostChange<TCost> movePrice)
        {
            if (!Exists)
                return;
            price.Add(-movePrice.Amount);
            scale = Math.Max(scale, movePrice.Scale);
            foreach (var (element, units) in move)
                Shift(element, -units);
        }

        private void Shift(int element, long units)
        {
            if (element == Transition.Outside)
                return;
            ref var difference = ref CollectionsMarshal.GetValueRefOrAddDefault(Difference, element, out _);
            difference += units;
            if (difference == 0)
                Difference.Remove(element);
        }
    }
}
