using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Engines.Trees.Structure;
using MConvex.Model;

namespace MConvex.Engines.Trees.Walking;

/// <summary>
/// For each group, the cheapest way through its children to an element of one category. Children with none stay out.
/// </summary>
internal sealed class PathsToCategory<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int Absent = -1;

    private readonly int firstGroup;
    private readonly int[] entrants;
    private readonly Tournaments<TCost> tournaments;

    public PathsToCategory(LaminarTree tree, Chains chains, Objective objective, int category)
    {
        firstGroup = tree.ElementCount;
        entrants = new int[tree.NodeCount];
        var counts = new int[tree.GroupCount];
        var reaches = new bool[tree.GroupCount];
        for (var node = 0; node < tree.Root; node++)
        {
            var parent = tree.Parent[node] - firstGroup;
            var leadsToCategory = node < firstGroup ? objective.CategoryOf(node) == category : reaches[node - firstGroup];
            reaches[parent] |= leadsToCategory;
            entrants[node] = leadsToCategory && !chains.IsSkipped(node) ? counts[parent]++ : Absent;
        }

        tournaments = new Tournaments<TCost>(counts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int node) => entrants[node] != Absent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PricedPath<TCost> Cheapest(int group) => tournaments.Winner(group - firstGroup);

    /// <summary>Sets the way through a child. Unless it is an update, <see cref="PlayAll"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int group, int child, PricedPath<TCost> way, bool isUpdate)
    {
        if (isUpdate)
            tournaments.Update(group - firstGroup, entrants[child], way);
        else
            tournaments.Enter(group - firstGroup, entrants[child], way);
    }

    public void PlayAll(int group) => tournaments.PlayAll(group - firstGroup);
}
