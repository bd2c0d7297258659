namespace MConvex.Benchmarks;

/// <summary>A ratio means nothing unless both sides agree, so each benchmark checks that in its setup.</summary>
internal static class Agreement
{
    public static void Require<T>(IEnumerable<T> product, IEnumerable<T> peer)
    {
        if (!product.SequenceEqual(peer))
            throw new InvalidOperationException("The product and its peer give different answers.");
    }
}
