namespace MConvex.Tests.Laminar;

internal static class Seeds
{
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
