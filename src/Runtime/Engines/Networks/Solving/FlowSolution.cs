namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>A circulation of least cost with its proof, or the nearest to one that the ranges allow.</summary>
/// <param name="IsFeasible">Whether it is a circulation. If not, some nodes are left with an excess.</param>
/// <param name="Flow">The amount on each arc.</param>
/// <param name="Potentials">
/// A price for each node. Along each arc they rise by no more than its next unit costs, and no less than its last did.
/// </param>
/// <param name="Tree">The tree along which the potentials were added up.</param>
/// <param name="ParentArcs">The arc from each node to its parent in that tree.</param>
internal sealed record FlowSolution(
    bool IsFeasible, long[] Flow, Int128[] Potentials, SpanningTree Tree, int[] ParentArcs)
{
    /// <summary>The parent arc of a node that hangs directly under the tree's extra root.</summary>
    public const int Artificial = -1;

    public static FlowSolution Infeasible(long[] nearest) => new(IsFeasible: false, nearest, [], new([]), []);
}
