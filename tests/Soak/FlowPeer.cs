using Google.OrTools.Graph;

namespace MConvex.Soak;

/// <summary>
/// A laminar model as a circulation for OR-Tools. Units flow from a counted and a free source up the tree, over one arc
/// for each unit of each part, and back from the top to the free source; what the counted source gives is fixed.
/// </summary>
internal sealed class FlowPeer : IDisposable
{
    private const int CountedSource = 0;
    private const int FreeSource = 1;

    private readonly MinCostFlow flow = new();
    private readonly long[] supplies;
    private long costOfLowerBounds;

    public FlowPeer(CaseModel model)
    {
        Part[] sets = [.. model.Groups, model.Total];
        var nodes = sets.Index().ToDictionary(set => set.Item.Name, set => FreeSource + 1 + set.Index);
        var parents = model.Groups
            .SelectMany(group => group.Members, (group, member) => (member, nodes[group.Name]))
            .ToDictionary();
        supplies = new long[FreeSource + 1 + sets.Length];
        foreach (var element in model.Elements)
            AddArcs(element, element.Counted ? CountedSource : FreeSource, ParentOf(element));
        foreach (var set in sets)
            AddArcs(set, nodes[set.Name], set == model.Total ? FreeSource : ParentOf(set));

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
