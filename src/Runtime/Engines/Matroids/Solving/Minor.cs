namespace MConvex.Runtime.Engines.Matroids;

/// <summary>What is left of a matroid when some ends are fixed in the solution and others are ruled out.</summary>
/// <param name="Open">For each category the ends that are neither, cheapest first.</param>
/// <param name="FixedCount">How many ends are fixed. They lie at the bottom of the cursor's set.</param>
/// <param name="FixedPadding">How many of those are copies of the outside.</param>
internal sealed record Minor(int[][] Open, int FixedCount = 0, int FixedPadding = 0)
{
    public int Size { get; } = Open.Sum(ends => ends.Length);
}
