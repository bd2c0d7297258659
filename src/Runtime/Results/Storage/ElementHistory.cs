using MConvex.Runtime.Core;

namespace MConvex.Runtime.Results;

/// <summary>
/// A move log turned round: for each element, the points at which it changes. Any amount at any point is then one
/// binary search away, with no replay.
/// </summary>
internal sealed class ElementHistory
{
    private readonly Buckets changes;
    private readonly int[] points;
    private readonly int[] unitsSinceFirst;

    public ElementHistory(MoveLog log)
    {
        changes = new Buckets(log.First.Length);
        foreach (var (element, _) in log.AllUpTo(log.PointCount - 1))
            changes.Count(element);
        points = new int[changes.Arrange()];
        unitsSinceFirst = new int[points.Length];

        var moved = new int[log.First.Length];
        for (var point = 1; point < log.PointCount; point++)
        {
            foreach (var (element, units) in log.StepTo(point))
            {
                moved[element] = checked(moved[element] + units);
                var slot = changes.Claim(element);
                points[slot] = point;
                unitsSinceFirst[slot] = moved[element];
            }
        }
    }

    /// <summary>By how much the element's amount at a point exceeds that at the first.</summary>
    public int UnitsSinceFirst(int element, int point)
    {
        // An element that moves several units has as many entries at one point, and the last of them counts.
        var first = changes.StartOf(element);
        var end = changes.EndOf(element);
        while (first < end)
        {
            var middle = (first + end) >>> 1;
            if (points[middle] <= point)
                first = middle + 1;
            else
                end = middle;
        }

        return end == changes.StartOf(element) ? 0 : unitsSinceFirst[end - 1];
    }
}
