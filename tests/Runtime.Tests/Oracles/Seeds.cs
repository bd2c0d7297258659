namespace MConvex.Tests.Oracles;

internal static class Seeds
{
    private static readonly int Factor =
        int.TryParse(Environment.GetEnvironmentVariable("MCONVEX_SEED_FACTOR"), out var factor) ? factor : 1;

    /// <summary>
    /// Runs a property on that many seeds, times MCONVEX_SEED_FACTOR if that is set, and names one that fails.
    /// </summary>
    public static void ForEach(int count, Action<Random> property)
    {
        for (var seed = 0; seed < count * Factor; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", failure);
            }
        }
    }
}
