using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Says why two functions share no solution. No arc leaves what a surplus can reach, so there the first solution holds
/// the least that its function allows, and the second the most; yet the first holds more. What can reach a shortfall
/// gives the same the other way round, and the smaller of the two sets is the one to tell.
/// </summary>
internal static class IntersectionConflict
{
    private static readonly string[] SideNames = ["first", "second"];

    /// <param name="graph">A graph in which no path leads from a surplus to a shortfall.</param>
    public static InfeasibleException Explain<TCost>(ExchangeGraph<TCost> graph)
        where TCost : struct, INumber<TCost>
    {
        var (surpluses, shortfalls) = graph.FindDisputed();
        var ahead = new Closure<TCost>(graph, outward: true).From(surpluses[^1]);
        var behind = new Closure<TCost>(graph, outward: false).From(shortfalls[^1]);
        var isInSet = ahead.Count(isIn => isIn) <= behind.Count(isIn => isIn) ? ahead : behind;

        int[] set = [.. Enumerable.Range(0, graph.ElementCount).Where(element => isInSet[element])];
        var names = Text.List(Array.ConvertAll(set, element => $"'{graph.GroundSet.NameOf(element)}'"));
        var sums = Array.ConvertAll(graph.Sides, side => set.Sum(element => side.Point[element]));
        var needing = sums[0] > sums[1] ? 0 : 1;
        var conflict = new List<ConflictingBound>();
        var need = Describe(needing, isLower: true);
        var allowance = Describe(1 - needing, isLower: false);
        return new InfeasibleException(
            $"No solution is feasible for both functions. Of {names}, the {need}, but the {allowance}.", conflict);

        string Describe(int side, bool isLower)
        {
            var claim =
                $"{SideNames[side]} {(isLower ? "needs at least" : "allows at most")} {Text.Number(sums[side])}";
            if (graph.Sides[side].LimitsOn(isInSet, isLower) is not [_, ..] limits)
            {
                var bounds = isLower ? Bounds.AtLeast(sums[side]) : Bounds.AtMost(sums[side]);
                conflict.Add(new ConflictingBound(SideNames[side], null, names, bounds));
                return claim;
            }

            conflict.AddRange(limits);
            return $"{claim} ({Text.List(limits.ConvertAll(Phrase))})";
        }
    }

    private static string Phrase(ConflictingBound limit) => limit.Bounds.Min is { } least
        ? $"'{limit.Name}' needs {Text.Number(least)}"
        : $"'{limit.Name}' allows {Text.Number(limit.Bounds.Max.GetValueOrDefault())}";

    /// <summary>The ends that one end can reach, or that can reach it.</summary>
    private sealed class Closure<TCost>(ExchangeGraph<TCost> graph, bool outward) : ITransitionSink<TCost>
        where TCost : struct, INumber<TCost>
    {
        private readonly HashSet<int> reached = [];
        private readonly HashSet<(int Side, int Junction)> passed = [];
        private readonly Stack<int> pending = new();
        private int side;

        /// <summary>The elements on the other side of the cut from the outside.</summary>
        public bool[] From(int start)
        {
            Take(start, default);
            while (pending.TryPop(out var end))
            {
                for (side = 0; side < 2; side++)
                    graph.ListArcs(side, end, this, outward);
            }

            var hasOutside = reached.Contains(Transition.Outside);
            var elements = Enumerable.Range(0, graph.ElementCount);
            return [.. elements.Select(element => reached.Contains(element) != hasOutside)];
        }

        public bool Wants(int other) => !reached.Contains(other);

        public bool Passes(int junction, CostChange<TCost> price) => passed.Add((side, junction));

        public void Take(int other, CostChange<TCost> price)
        {
            if (reached.Add(other))
                pending.Push(other);
        }
    }
}
