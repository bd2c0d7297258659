using Google.OrTools.Graph;

namespace MConvex.Soak;

/// <summary>
/// A circulation for OR-Tools, with one arc for each unit of each part. Counted units start at a source of their own
/// and end at the free one, so that what the counted source gives can be fixed.
/// </summary>
internal sealed class FlowPeer : IDisposable
{
    public const int CountedSource = 0;
    public const int FreeSource = 1;

    private readonly MinCostFlow flow = new();
    private readonly long[] supplies;
    private long costOfLowerBounds;

    public FlowPeer(IReadOnlyList<PeerArc> arcs)
    {
        supplies = new long[Math.Max(FreeSource, arcs.Max(arc => Math.Max(arc.From, arc.To))) + 1];
        foreach (var (part, from, to) in arcs)
            AddArcs(part, from, to);
    }

    /// <summary>Units flow up the tree of a laminar model, and back from its top.</summary>
    public static FlowPeer OfTree(CaseModel model)
    {
        Part[] sets = [.. model.Groups, model.Total];
        var nodes = sets.Index().ToDictionary(set => set.Item.Name, set => FreeSource + 1 + set.Index);
        var parents = model.Groups
            .SelectMany(group => group.Members, (group, member) => (member, nodes[group.Name]))
            .ToDictionary();
        return new(
        [
            .. model.Elements.Select(element =>
                new PeerArc(element, element.Counted ? CountedSource : FreeSource, ParentOf(element))),
            .. sets.Select(set => new PeerArc(set, nodes[set.Name], set == model.Total ? FreeSource : ParentOf(set))),
        ]);

        int ParentOf(Part part) => parents.GetValueOrDefault(part.Name, nodes[model.Total.Name]);
    }

    public long? CheapestWithCount(long count)
    {
        for (var node = 0; node < supplies.Length; node++)
            flow.SetNodeSupply(
                node, supplies[node] + node switch { CountedSource => count, FreeSource => -count, _ => 0 });
        return flow.Solve() switch
        {
            MinCostFlowBase.Status.OPTIMAL => costOfLowerBounds + flow.OptimalCost(),
            MinCostFlowBase.Status.INFEASIBLE => null,
            var status => throw new InvalidOperationException($"OR-Tools ended as {status}."),
        };
    }

    public void Dispose() => flow.Dispose();

    private void AddArcs(Part part, int from, int to)
    {
        supplies[from] -= part.Min;
        supplies[to] += part.Min;
        costOfLowerBounds += part.CostAt(part.Min);
        for (var amount = part.Min; amount < part.Max; amount++)
            flow.AddArcWithCapacityAndUnitCost(from, to, 1, part.CostAt(amount + 1) - part.CostAt(amount));
    }
}

internal readonly record struct PeerArc(Part Part, int From, int To);
