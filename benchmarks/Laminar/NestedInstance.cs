using System.Globalization;

namespace MConvex.Benchmarks.Laminar;

public sealed record Period(long Capacity, long LeastSoFar, long MostSoFar, double A, double B);

/// <summary>
/// Instances as in Wu, Nip and He, "A new combinatorial algorithm for separable convex resource allocation with nested
/// bound constraints": the running totals lie between two random walks, and the total is the greater of their ends.
/// </summary>
internal static class NestedInstance
{
    public static Period[] Draw(int count)
    {
        var random = new Random(1);
        var periods = new Period[count];
        var first = 0L;
        var second = 0L;
        for (var period = 0; period < count; period++)
        {
            var capacity = (long)(100 * (random.NextDouble() + 0.3));
            first += (long)(random.NextDouble() * capacity);
            second += (long)(random.NextDouble() * capacity);
            var least = period == count - 1 ? Math.Max(first, second) : Math.Min(first, second);
            periods[period] = new Period(
                capacity, least, Math.Max(first, second), random.NextDouble(), (2 * random.NextDouble()) - 1);
        }

        return periods;
    }

    /// <summary>Writes the instance as CSV, so that a solver in another language can be given the same one.</summary>
    public static void Write(Period[] periods, string path) => File.WriteAllLines(path, [
        "capacity,least so far,most so far,a,b",
        .. periods.Select(period => string.Create(
            CultureInfo.InvariantCulture,
            $"{period.Capacity},{period.LeastSoFar},{period.MostSoFar},{period.A:R},{period.B:R}")),
    ]);
}
