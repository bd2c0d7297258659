namespace MConvex.Runtime.Core;

/// <summary>Refuses a large allocation that the heap cannot take, before it fails half way.</summary>
internal static class MemoryBudget
{
    private const long TooSmallToCheck = 4 << 20;

    // The collector needs room of its own, and large arrays fragment the heap.
    private const double UsableShare = 0.8;

    public static bool Allows(long bytes) =>
        bytes < TooSmallToCheck || bytes <= Free(collect: false) || bytes <= Free(collect: true);

    public static void Require(long bytes, string job, string advice)
    {
        if (!Allows(bytes))
        {
            throw new ProblemTooLargeException(
                $"{job} needs about {Text.Number(bytes >> 20)} MB, "
                + $"but only {Text.Number(Free(collect: false) >> 20)} MB are free. {advice}");
        }
    }

    /// <summary>
    /// Many small allocations pass every estimate, so a job can still run out. That is the same refusal.
    /// </summary>
    public static TResult Guard<TResult>(Func<TResult> job)
    {
        try
        {
            return job();
        }
        catch (OutOfMemoryException)
        {
            var limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
            throw new ProblemTooLargeException(
                $"The problem needs more than the {Text.Number(limit >> 20)} MB that this process may use. "
                + "Use fewer items or ranks, or allow more memory.");
        }
    }

    private static long Free(bool collect) =>
        Math.Max(0, (long)(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes * UsableShare) - GC.GetTotalMemory(collect));
}
