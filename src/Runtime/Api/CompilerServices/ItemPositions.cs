namespace MConvex.CompilerServices;

/// <summary>Finds an item's position. Of several that are equal, as records can be, it finds the very object.</summary>
internal sealed class ItemPositions<T>
    where T : notnull
{
    public const int Absent = -1;
    public const int Ambiguous = -2;

    private readonly Dictionary<T, int> byValue = [];
    private readonly Dictionary<object, int> byReference = new(ReferenceEqualityComparer.Instance);

    public ItemPositions(T[] items)
    {
        for (var position = 0; position < items.Length; position++)
            Add(byValue, items[position], position);
        for (var position = 0; position < items.Length && !typeof(T).IsValueType; position++)
        {
            if (byValue[items[position]] == Ambiguous)
                Add(byReference, items[position], position);
        }
    }

    public int Find(T item)
    {
        var position = byValue.GetValueOrDefault(item, Absent);
        return position == Ambiguous ? byReference.GetValueOrDefault(item, Ambiguous) : position;
    }

    private static void Add<TKey>(Dictionary<TKey, int> positions, TKey item, int position)
        where TKey : notnull
    {
        if (!positions.TryAdd(item, position))
            positions[item] = Ambiguous;
    }
}
