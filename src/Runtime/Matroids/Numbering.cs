using System.Runtime.InteropServices;

namespace MConvex.Matroids;

/// <summary>Numbers keys from 0, in the order in which they first occur.</summary>
internal sealed class Numbering<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> numbers = [];

    public List<TKey> Keys { get; } = [];

    public int NumberOf(TKey key)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var exists);
        if (!exists)
        {
            number = Keys.Count;
            Keys.Add(key);
        }

        return number;
    }
}
