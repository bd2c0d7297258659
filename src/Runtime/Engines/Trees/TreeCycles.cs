using System.Numerics;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search.Cycles;

namespace MConvex.Runtime.Engines.Trees;

/// <summary>
/// The cheapest cycle through every node, in linear time. To change a node by a unit, one path must change with it
/// inside, down to an element, and one outside, to another element or out through the total.
/// </summary>
internal sealed class TreeCycles<TCost> : ICycleSearch<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int None = -1;

    private readonly LaminarTree tree;
    private readonly UnitSteps<TCost> steps;

    // For each node and direction: the cheapest path without the node's own step, and the node that it goes to first.
    private readonly Path[] inside;
    private readonly Path[] outside;

    public TreeCycles(LaminarTree tree, UnitSteps<TCost> steps)
    {
        this.tree = tree;
        this.steps = steps;
        inside = new Path[2 * tree.NodeCount];
        outside = new Path[2 * tree.NodeCount];
        for (var group = tree.ElementCount; group <= tree.Root; group++)
        {
            inside[IndexOf(group, +1)] = CheapestChild(group, +1, except: None);
            inside[IndexOf(group, -1)] = CheapestChild(group, -1, except: None);
        }

        for (var group = tree.Root; group >= tree.ElementCount; group--)
        {
            FindPathsOutOfChildren(group, +1);
            FindPathsOutOfChildren(group, -1);
        }
    }

    public CycleCost<TCost>[] CloseEach(IReadOnlyList<Overstep<TCost>> oversteps) =>
        [.. oversteps.Select(step => step.Cost + RestOfCycle(step.Part, step.Direction))];

    public List<Delta> FindCheapestLoss()
    {
        // A cycle that loses has a step that is on no free cycle, so it is the cheapest through that step.
        var least = CycleCost<TCost>.Blocked;
        Delta? found = null;
        for (var node = 0; node < tree.NodeCount; node++)
        {
            foreach (var direction in (ReadOnlySpan<int>)[-1, +1])
            {
                var cost = steps[node, direction] + RestOfCycle(node, direction);
                if (cost.SignIn(steps.Context) > 0 && IsCheaper(cost, least))
                {
                    least = cost;
                    found = new Delta(node, direction);
                }
            }
        }

        return found is var (through, units) ? Trace(through, (int)units) : [];
    }

    private static int IndexOf(int node, int direction) => (2 * node) + (direction > 0 ? 0 : 1);

    private CycleCost<TCost> RestOfCycle(int node, int direction) =>
        inside[IndexOf(node, direction)].Cost + outside[IndexOf(node, direction)].Cost;

    private bool IsCheaper(CycleCost<TCost> cost, CycleCost<TCost> other) => cost.CompareIn(steps.Context, other) < 0;

    private Path CheapestChild(int group, int direction, int except)
    {
        steps.Context.CountStep();
        var best = new Path(CycleCost<TCost>.Blocked, None);
        foreach (var child in tree.ChildrenOf(group))
        {
            var cost = steps[child, direction] + inside[IndexOf(child, direction)].Cost;
            if (child != except && IsCheaper(cost, best.Cost))
                best = new Path(cost, child);
        }

        return best;
    }

    /// <summary>A child's change is made up by a sibling in the other direction, or passed on to the group.</summary>
    private void FindPathsOutOfChildren(int group, int direction)
    {
        var upwards = new Path(steps[group, direction] + outside[IndexOf(group, direction)].Cost, group);
        var best = inside[IndexOf(group, -direction)];
        var runnerUp = CheapestChild(group, -direction, except: best.Next);
        foreach (var child in tree.ChildrenOf(group))
        {
            var sideways = child == best.Next ? runnerUp : best;
            outside[IndexOf(child, direction)] = IsCheaper(upwards.Cost, sideways.Cost) ? upwards : sideways;
        }
    }

    private List<Delta> Trace(int node, int direction)
    {
        List<Delta> cycle = [];
        Descend(node, direction);
        while (node != tree.Root)
        {
            var next = outside[IndexOf(node, direction)].Next;
            if (next != tree.Parent[node])
            {
                Descend(next, -direction);
                break;
            }

            cycle.Add(new Delta(next, direction));
            node = next;
        }

        return cycle;

        void Descend(int from, int units)
        {
            for (; from >= tree.ElementCount; from = inside[IndexOf(from, units)].Next)
                cycle.Add(new Delta(from, units));
            cycle.Add(new Delta(from, units));
        }
    }

    private readonly record struct Path(CycleCost<TCost> Cost, int Next);
}
