namespace MConvex;

/// <summary>The ways to solve a problem. All give the same costs and counts; they differ in speed and reach.</summary>
public enum Algorithm
{
    /// <summary>The fastest algorithm that applies.</summary>
    Automatic,

    /// <summary>The tuned path for laminar models: it searches the tree of groups, for any question.</summary>
    Tree,

    /// <summary>A minimum by the best single transition, again and again. Its time grows with the ranges.</summary>
    SteepestDescent,

    /// <summary>A minimum by the greedy method, where every amount is 0 or 1.</summary>
    Greedy,

    /// <summary>
    /// A minimum, or one point of a Pareto front, by steps that halve, in time logarithmic in the ranges.
    /// </summary>
    Scaling,

    /// <summary>
    /// The paper's Algorithm 1: a Pareto front, or one point of it, by trying every transition at each step.
    /// </summary>
    FullScan,

    /// <summary>
    /// The paper's Algorithm 2: a Pareto front under a fixed total, trying only transitions towards its end.
    /// </summary>
    TargetedScan,

    /// <summary>
    /// Valuated matroid intersection. For a lexicographic front on 0/1 amounts it is the paper's Algorithm 3.
    /// </summary>
    Intersection,

    /// <summary>
    /// A lexicographic front, or one point of it, on any oracle, by shortest paths between the ranks.
    /// </summary>
    ShortestPaths,

    /// <summary>Gabow and Tarjan's divide and conquer: a Pareto front, or one point of it, on a matroid.</summary>
    SwapSequence,

    /// <summary>
    /// For two families of groups, or flows: the network simplex method, and shortest paths along a front.
    /// </summary>
    Network,
}
