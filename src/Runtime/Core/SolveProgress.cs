namespace MConvex;

/// <summary>How far a solve has come.</summary>
/// <param name="Stage">What the solver is doing.</param>
/// <param name="Points">The points of the front found so far.</param>
/// <param name="TotalPoints">The points that the front has, where that is known.</param>
/// <param name="Evaluations">The evaluations so far, which grow in every stage.</param>
public readonly record struct SolveProgress(SolveStage Stage, long Points, long? TotalPoints, long Evaluations);

/// <summary>The stages of a solve or of a check.</summary>
public enum SolveStage
{
    /// <summary>Checking the model and finding the cheapest solution.</summary>
    Minimizing,

    /// <summary>Going along the front.</summary>
    Walking,

    /// <summary>Finished.</summary>
    Done,

    /// <summary>Checking an answer.</summary>
    Verifying,
}
