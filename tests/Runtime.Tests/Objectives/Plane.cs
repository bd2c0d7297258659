namespace MConvex.Tests.Objectives;

/// <summary>Fronts and hulls of points with two values to minimise, by the plainest means.</summary>
internal static class Plane
{
    /// <summary>The points that no other beats in both values, least first value first.</summary>
    public static List<(long, long)> Front(IEnumerable<(long First, long Second)> points)
    {
        List<(long, long Second)> front = [];
        foreach (var point in points.Order())
        {
            if (front.Count == 0 || point.Second < front[^1].Second)
                front.Add(point);
        }

        return front;
    }

    /// <summary>The points of the front at which its lower hull bends, and its ends.</summary>
    public static List<(long, long)> Corners(IEnumerable<(long, long)> points)
    {
        List<(long, long)> hull = [];
        foreach (var point in Front(points))
        {
            while (hull.Count >= 2 && !IsBelow(hull[^1], hull[^2], point))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(point);
        }

        return hull;
    }

    private static bool IsBelow((long X, long Y) point, (long X, long Y) from, (long X, long Y) to) =>
        (Int128)(point.Y - from.Y) * (to.X - from.X) < (Int128)(to.Y - from.Y) * (point.X - from.X);
}
