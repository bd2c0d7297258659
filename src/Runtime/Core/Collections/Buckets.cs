namespace MConvex.Runtime.Core;

/// <summary>
/// The places of many lists that lie end to end in one array. First <see cref="Count"/> each entry, then
/// <see cref="Arrange"/> once, and then <see cref="Claim"/> a place for each entry.
/// </summary>
internal readonly struct Buckets(int count)
{
    // The starts sit two places late while counting and one while claiming, which leaves them right at the end.
    private readonly int[] starts = new int[count + 2];

    /// <summary>Lists of known sizes, which need no counting or claiming.</summary>
    public static Buckets OfSizes(ReadOnlySpan<int> sizes)
    {
        var buckets = new Buckets(sizes.Length);
        sizes.CopyTo(buckets.starts.AsSpan(1));
        buckets.Arrange();
        return buckets;
    }

    /// <summary>How many entries there are in all, once they are arranged.</summary>
    public int Total => starts[^1];

    /// <summary>Starts the counting again.</summary>
    public void Clear() => Array.Clear(starts);

    public void Count(int bucket) => starts[bucket + 2]++;

    /// <summary>Ends the counting, and tells how many entries there are in all.</summary>
    public int Arrange()
    {
        var total = 0;
        foreach (ref var start in starts.AsSpan())
        {
            total = checked(total + start);
            start = total;
        }

        return total;
    }

    public int Claim(int bucket) => starts[bucket + 1]++;

    public int StartOf(int bucket) => starts[bucket];

    public int EndOf(int bucket) => starts[bucket + 1];

    public Span<T> Of<T>(int bucket, T[] entries) =>
        entries.AsSpan(starts[bucket], starts[bucket + 1] - starts[bucket]);
}
