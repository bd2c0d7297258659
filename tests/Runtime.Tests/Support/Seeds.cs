namespace MConvex.Tests.Support;

internal static class Seeds
{
    private static readonly int Factor =
        int.TryParse(Environment.GetEnvironmentVariable("MCONVEX_SEED_FACTOR"), out var factor) ? factor : 1;

    /// <summary>Checks a property on that many seeds, times MCONVEX_SEED_FACTOR if that is set.</summary>
    public static void ForEach(int count, Action<Random> property) =>
        Check(count * Factor, seed => property(new Random(seed)));

    /// <summary>Runs a check for each seed, and says which one failed.</summary>
    public static void Check(int count, Action<int> check, int first = 0)
    {
        for (var seed = first; seed < first + count; seed++)
        {
            try
            {
                check(seed);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", failure);
            }
        }
    }
}
