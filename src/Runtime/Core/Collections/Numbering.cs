using System.Runtime.InteropServices;

namespace MConvex.Runtime.Core;

internal static class Numbering
{
    /// <summary>The number of a null key.</summary>
    public const int Null = -1;
}

/// <summary>Numbers keys from 0, in the order in which they first occur.</summary>
internal sealed class Numbering<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> numbers = [];

    /// <param name="first">Keys to number before any other.</param>
    public Numbering(IEnumerable<TKey>? first = null)
    {
        foreach (var key in first ?? [])
            NumberOf(key);
    }

    public List<TKey> Keys { get; } = [];

    public int NumberOf(TKey? key)
    {
        if (key is null)
            return Numbering.Null;
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var exists);
        if (!exists)
        {
            number = Keys.Count;
            Keys.Add(key);
        }

        return number;
    }
}
