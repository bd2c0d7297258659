using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace MConvex.CompilerServices;

/// <summary>
/// A view that pairs the items of a collection with their amounts, in item order. Equal items are all enumerated.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class AmountsByItem<TKey>(Target collection, Func<Target, int, TKey> keyOf, IReadOnlyList<long> amounts)
    : IReadOnlyDictionary<TKey, long>
    where TKey : notnull
{
    // All the points of a front share one lookup.
    private static readonly ConditionalWeakTable<Target, ItemPositions<TKey>> Lookups = [];

    public int Count => amounts.Count;

    public IEnumerable<TKey> Keys => Enumerable.Range(0, Count).Select(item => keyOf(collection, item));

    public IEnumerable<long> Values => amounts;

    private ItemPositions<TKey> Positions => Lookups.TryGetValue(collection, out var known)
        ? known
        : Lookups.GetValue(collection, _ => new ItemPositions<TKey>([.. Keys]));

    public long this[TKey key] => TryGetValue(key, out var amount)
        ? amount
        : throw new KeyNotFoundException(
            $"'{key}' was not in '{collection.Name}' when the model was solved. If that is a query, it may make new "
            + "objects each time: store it with ToList().");

    public bool ContainsKey(TKey key) => Positions.Find(key) != ItemPositions<TKey>.Absent;

    public bool TryGetValue(TKey key, out long value)
    {
        var position = Positions.Find(key);
        if (position == ItemPositions<TKey>.Ambiguous)
        {
            throw new InvalidOperationException(
                $"'{key}' is in '{collection.Name}' more than once. Read its amounts by position, or enumerate them.");
        }

        value = position >= 0 ? amounts[position] : 0;
        return position >= 0;
    }

    public IEnumerator<KeyValuePair<TKey, long>> GetEnumerator() =>
        Keys.Zip(amounts, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
