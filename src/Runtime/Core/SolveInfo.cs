namespace MConvex;

/// <summary>How a result was found.</summary>
/// <param name="Algorithm">The algorithm that ran; never <see cref="Algorithm.Automatic"/>.</param>
/// <param name="Steps">The moves from one solution to another, and the rounds of a search that makes no moves.</param>
/// <param name="Evaluations">The calls to cost methods on the tuned path, and to the oracle otherwise.</param>
/// <param name="Convexity">The weakest ground on which any term is taken to be convex.</param>
public sealed record SolveInfo(Algorithm Algorithm, long Steps, long Evaluations, Convexity Convexity);

/// <summary>Grounds for taking a cost as convex, strongest first. The answer is exact if the cost is convex.</summary>
public enum Convexity
{
    /// <summary>Proved when the model was compiled, and any conditions on the data hold.</summary>
    Proved,

    /// <summary>Checked at every amount of its range.</summary>
    Checked,

    /// <summary>Too wide to check in full: checked at a spread of amounts, and where the solver went.</summary>
    CheckedWhereVisited,

    /// <summary>Taken on the author's word: a hand-written oracle, or a cost that is assumed to be convex.</summary>
    Vouched,
}
