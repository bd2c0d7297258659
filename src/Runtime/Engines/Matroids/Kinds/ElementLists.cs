using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>The elements under each of some keys, such as the edges at each vertex, in order.</summary>
internal sealed class ElementLists
{
    private readonly Buckets buckets;
    private readonly int[] elements;

    public ElementLists(int keyCount, int elementCount, Func<int, int[]> keysOf)
    {
        buckets = new Buckets(keyCount);
        for (var element = 0; element < elementCount; element++)
        {
            foreach (var key in keysOf(element))
                buckets.Count(key);
        }

        elements = new int[buckets.Arrange()];
        for (var element = 0; element < elementCount; element++)
        {
            foreach (var key in keysOf(element))
                elements[buckets.Claim(key)] = element;
        }
    }

    public ReadOnlySpan<int> this[int key] => buckets.Of(key, elements);
}
