namespace MConvex;

/// <summary>The job needs more than <see cref="SolveOptions.MaxStoredPoints"/>, or more memory than there is.</summary>
public sealed class ProblemTooLargeException : MConvexException
{
    internal ProblemTooLargeException(string message)
        : base(message)
    {
    }
}
