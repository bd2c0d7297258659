using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// The second function in a subproblem of Algorithm 3: it costs nothing where each ranked count is within its limits,
/// and is not feasible elsewhere. There are no limits at first.
/// </summary>
internal sealed class CountLimits<TCost> : IExchanger<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Objective objective;
    private readonly Category[] categories;

    public CountLimits(long[] point, Objective objective)
    {
        Point = point;
        this.objective = objective;
        var members = Enumerable.Range(0, point.Length).ToLookup(objective.CategoryOf);
        var numbers = Enumerable.Range(0, objective.RankCount + 1);
        categories = [.. numbers.Select(number => new Category([.. members[number]], point))];
    }

    public long[] Point { get; }

    public CostChange<TCost>? TryPrice(Transition transition)
    {
        var (leaving, entering) = transition;
        if ((leaving != Transition.Outside && Point[leaving] == 0)
            || (entering != Transition.Outside && Point[entering] == 1))
            return null;
        var loses = categories[objective.CategoryOf(leaving)];
        var gains = categories[objective.CategoryOf(entering)];
        return loses == gains || (loses.Count > loses.Least && gains.Count < gains.Most)
            ? default(CostChange<TCost>)
            : null;
    }

    public CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        foreach (var (element, units) in deltas)
            Shift(element, units);
        return Array.TrueForAll(categories, category => category.IsWithinLimits) ? default(CostChange<TCost>) : null;
    }

    /// <summary>
    /// Sets the limits of a category, and moves to the solution within them whose potential is least. The solution has
    /// the category's elements of lowest potential already, so only their number has to change.
    /// </summary>
    public void Limit(int category, long least, long most, ExchangeGraph<TCost> graph)
    {
        var limited = categories[category];
        limited.Least = least;
        limited.Most = most;
        while (limited.Count > most)
            Shift(Having(1).MaxBy(PotentialOf, graph.Order), -1);
        while (limited.Count < most)
        {
            var cheapest = Having(0).MinBy(PotentialOf, graph.Order);

            // Past the lower limit, an element joins only if it lowers the potential.
            if (limited.Count >= least && graph.Order.Compare(PotentialOf(cheapest), graph.Zero) >= 0)
                return;
            Shift(cheapest, +1);
        }

        IEnumerable<int> Having(long amount) => limited.Members.Where(element => Point[element] == amount);
        Weight<TCost> PotentialOf(int element) => graph.PotentialOf(element);
    }

    private void Shift(int element, long units)
    {
        Point[element] += units;
        categories[objective.CategoryOf(element)].Count += units;
    }

    private sealed class Category(int[] members, long[] point)
    {
        public int[] Members { get; } = members;

        public long Count { get; set; } = members.Sum(element => point[element]);

        public long Least { get; set; } = long.MinValue;

        public long Most { get; set; } = long.MaxValue;

        public bool IsWithinLimits => Least <= Count && Count <= Most;
    }
}
