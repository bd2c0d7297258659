using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>The sum for each key of a grouping or a balance, read on demand.</summary>
internal sealed class KeyedSumsView<TKey>(Allocation amounts, DeclaredModel model, Target<TKey> target)
    : ReadOnlyView<KeyValuePair<TKey, long>>, IDictionary<TKey, long>
    where TKey : notnull
{
    public override int Count => target.Count;

    public ICollection<TKey> Keys => Items.Keys;

    public ICollection<long> Values => [.. Enumerable.Range(0, Count).Select(SumOf)];

    private Dictionary<TKey, int> Items =>
        (Dictionary<TKey, int>)(target.ItemsByKey ??= Enumerable.Range(0, Count).ToDictionary(item => target[item]));

    public long this[TKey key]
    {
        get => SumOf(Items[key]);
        set => throw ReadOnly();
    }

    public bool ContainsKey(TKey key) => Items.ContainsKey(key);

    public bool TryGetValue(TKey key, out long value)
    {
        var isKey = Items.TryGetValue(key, out var item);
        value = isKey ? SumOf(item) : 0;
        return isKey;
    }

    public override IEnumerator<KeyValuePair<TKey, long>> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(item => KeyValuePair.Create(target[item], SumOf(item))).GetEnumerator();

    public void Add(TKey key, long value) => throw ReadOnly();

    public bool Remove(TKey key) => throw ReadOnly();

    private long SumOf(int item) => amounts.SumOf(model.PartOf(target, item));
}
