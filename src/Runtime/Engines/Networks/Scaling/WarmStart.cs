using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>A circulation near a minimum, from which the simplex method has little left to do.</summary>
/// <param name="IsFeasible">Whether it is a circulation. If not, no excess can get to a shortfall.</param>
/// <param name="Flow">The amount on each arc.</param>
/// <param name="WaysUp">For each node, the way to its parent in a tree, or null under the extra root.</param>
/// <param name="PieceLength">About how far the flow on a curved arc may still be from the minimum.</param>
internal sealed record WarmStart(bool IsFeasible, long[] Flow, ResidualArc?[] WaysUp, long PieceLength);
