using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>Follows a series of solutions, from all zeros, and tells what changes from each to the next.</summary>
internal sealed class SolutionReader(int elementCount)
{
    private Allocation previous;

    public long[] Amounts { get; } = new long[elementCount];

    /// <summary>The next point of one front knows what has changed. Any other solution is read in full.</summary>
    public Delta[] MoveTo(Allocation solution)
    {
        var follows = solution.Source == previous.Source && solution.Stamp.Index == previous.Stamp.Index + 1;
        var changes = follows && solution.Source is { } source
            ? source.DeltasAt(solution.Stamp)
            : Delta.Between(Amounts, solution, Amounts.Length);
        foreach (var (element, units) in changes)
            Amounts[element] += units;
        previous = solution;
        return changes;
    }
}
