namespace MConvex.Analysis.Convexity.Terms;

/// <summary>
/// Limits one stage of the work on one method. It counts steps, so a verdict never depends on the machine.
/// </summary>
internal sealed class Budget(long steps, CancellationToken cancellationToken)
{
    public const long Reading = 50_000;
    public const long Proving = 300_000;
    public const long Evaluating = 6_000_000;
    public const long Searching = 600_000;

    public long Left { get; private set; } = steps;

    public void Spend(int cost = 1)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if ((Left -= cost) < 0)
            throw new BudgetExceededException();
    }
}

/// <summary>Ends a stage that has used up its <see cref="Budget"/>.</summary>
internal sealed class BudgetExceededException : Exception
{
    /// <summary>Whether an exception means that the code is too large, in steps, in depth or in its numbers.</summary>
    public static bool IsLike(Exception exception) =>
        exception is BudgetExceededException or InsufficientExecutionStackException or ArithmeticException;
}
