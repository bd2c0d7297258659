using MConvex.CompilerServices;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>
/// Nests the declared sets into a tree, smallest first. Each set adopts the trees that hold its members; if those have
/// more elements than it has, one of them crosses it. Nodes are numbered in that order: the elements, then the groups
/// with each after all that it holds, then the total.
/// </summary>
internal sealed class Nesting
{
    private readonly DeclaredSets sets;
    private readonly int[] groupNodes;
    private readonly int[] setsInOrder;
    private readonly int[] sizes;

    // Union-find: leads from a node towards the top of its tree so far.
    private readonly int[] tops;

    public Nesting(Target[] targets, CancellationToken cancellationToken)
    {
        Targets = targets;
        sets = new DeclaredSets(targets);
        var count = sets.Places.Length;
        sizes = SizeSets();
        setsInOrder = OrderGroups();
        groupNodes = new int[setsInOrder.Length];
        Map = new NodeMap(Array.ConvertAll(targets, sets.FirstSetOf), groupNodes, ElementCount);
        for (var node = ElementCount; node < count; node++)
            groupNodes[SetOf(node) - ElementCount] = node;

        Parent = new int[count];
        tops = new int[count];
        Array.Fill(Parent, count - 1);
        Array.Fill(tops, -1);
        Parent[count - 1] = count;
        for (var node = ElementCount; node < count - 1; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Adopt(node);
        }

        // The sets' own numbers are no longer needed, so their places can go into the order of the nodes.
        Array.ConvertAll(setsInOrder, set => sets.Places[set]).CopyTo(sets.Places, ElementCount);
    }

    public Target[] Targets { get; }

    public int ElementCount => sets.ElementCount;

    public Place[] Places => sets.Places;

    public int[] Parent { get; }

    public NodeMap Map { get; }

    private int NodeOf(int set) => set < ElementCount ? set : groupNodes[set - ElementCount];

    private int SetOf(int node) => node < ElementCount ? node : setsInOrder[node - ElementCount];

    private int SizeOf(int set) => set < ElementCount ? 1 : sizes[set - ElementCount];

    private int[] SizeSets()
    {
        var found = new int[sets.Places.Length - ElementCount];
        for (var group = 0; group < found.Length; group++)
        {
            var size = 0L;
            foreach (var member in sets.MembersOf(ElementCount + group))
                size += member < ElementCount ? 1 : found[member - ElementCount];

            // The total must sort last. A size past the number of elements is a fault already, so it may saturate.
            var isTotal = Targets[sets.Places[ElementCount + group].Target].Kind == TargetKind.Total;
            found[group] = isTotal ? int.MaxValue : (int)Math.Min(size, ElementCount + 1L);
        }

        return found;
    }

    private int[] OrderGroups()
    {
        // A key holds the size above the number of the set, so that sets of one size keep their declared order.
        var keys = new long[sizes.Length];
        for (var group = 0; group < keys.Length; group++)
            keys[group] = ((long)sizes[group] << 32) + ElementCount + group;
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    private void Adopt(int node)
    {
        var set = SetOf(node);
        var adopted = 0L;
        var members = sets.MembersOf(set);
        var membersAreTops = true;
        foreach (var member in members)
        {
            // An empty set belongs nowhere, so it stays under the total.
            if (SizeOf(member) == 0)
                continue;
            var top = TopOf(NodeOf(member));
            membersAreTops &= top == NodeOf(member);
            if (top == node)
                continue;
            Parent[top] = node;
            tops[top] = node;
            adopted += SizeOf(SetOf(top));
        }

        // Only a listed group can repeat an element, and a repeat could make up for a crossing in the count.
        if (!membersAreTops && Targets[sets.Places[set].Target].Kind == TargetKind.Group)
            RequireDisjointMembers(set);
        if (adopted != SizeOf(set))
            throw Crossing(node);
    }

    private int TopOf(int node)
    {
        var top = node;
        while (tops[top] >= 0)
            top = tops[top];

        // Shorten the path for the next search.
        while (node != top)
        {
            var next = tops[node];
            tops[node] = top;
            node = next;
        }

        return top;
    }

    private void RequireDisjointMembers(int set)
    {
        var seen = new HashSet<int>();
        foreach (var member in sets.MembersOf(set))
        {
            foreach (var element in sets.ElementsOf(member).Order())
            {
                if (!seen.Add(element))
                    throw new InvalidModelException(
                        $"{Name(set)} holds {Name(element)} twice. List each element once.");
            }
        }
    }

    private InvalidModelException Crossing(int node)
    {
        var set = SetOf(node);
        var own = sets.ElementsOf(SetOf(node));
        var (other, theirs) = Enumerable.Range(ElementCount, node - ElementCount)
            .Where(child => Parent[child] == node)
            .Select(child => (Set: SetOf(child), Elements: sets.ElementsOf(SetOf(child))))
            .First(child => !child.Elements.IsSubsetOf(own));
        return new InvalidModelException(
            $"{Name(other)} and {Name(set)} cross: both hold {Name(own.Intersect(theirs).Min())}, "
            + $"but only the first holds {Name(theirs.Except(own).Min())} "
            + $"and only the second {Name(own.Except(theirs).Min())}. "
            + "Any two groups must be nested or disjoint. For two families of groups, such as rows and columns, "
            + "use [NetworkConvex] or NetworkBuilder.");
    }

    private string Name(int set) => $"'{Targets[sets.Places[set].Target].NameOf(sets.Places[set].Item)}'";
}

/// <summary>
/// Finds the node of an item. It is apart from <see cref="Nesting"/> so that results keep only this much alive.
/// </summary>
internal sealed class NodeMap(int[] firstSets, int[] groupNodes, int elementCount)
{
    public int NodeOf(Target target, int item) => target.Kind == TargetKind.Elements
        ? firstSets[target.Index] + item
        : groupNodes[firstSets[target.Index] + item - elementCount];
}
