namespace MConvex.Storage;

/// <summary>
/// A move log turned round: for each element, the points at which it changes. Any amount at any point is then one
/// binary search away, with no replay.
/// </summary>
internal sealed class ElementHistory
{
    private readonly int[] starts;
    private readonly int[] points;
    private readonly int[] unitsSinceFirst;

    public ElementHistory(MoveLog log)
    {
        // The starts sit two places late while counting and one while filling, which leaves them right at the end.
        starts = new int[log.First.Length + 2];
        foreach (var (element, _) in log.WayTo(log.PointCount - 1))
            starts[element + 2]++;
        for (var element = 2; element < starts.Length; element++)
            starts[element] += starts[element - 1];

        (points, unitsSinceFirst) = (new int[log.EntryCount], new int[log.EntryCount]);
        var moved = new int[log.First.Length];
        for (var point = 1; point < log.PointCount; point++)
        {
            foreach (var (element, units) in log.StepTo(point))
            {
                var slot = starts[element + 1]++;
                (points[slot], unitsSinceFirst[slot]) = (point, moved[element] = checked(moved[element] + units));
            }
        }
    }

    /// <summary>By how much the element's amount at a point exceeds that at the first.</summary>
    public int UnitsSinceFirst(int element, int point)
    {
        // An element that moves several units has as many entries at one point, and the last of them counts.
        var (first, end) = (starts[element], starts[element + 1]);
        while (first < end)
        {
            var middle = (first + end) >>> 1;
            (first, end) = points[middle] <= point ? (middle + 1, end) : (first, middle);
        }

        return end == starts[element] ? 0 : unitsSinceFirst[end - 1];
    }
}
