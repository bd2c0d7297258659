using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>For generated code: reads the targets of a model, by their numbers, out of a solution.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Solutions
{
    /// <summary>The amount of an element, a group or the total.</summary>
    public static long AmountOf(Allocation amounts, int target)
    {
        var model = ModelOf(amounts);
        return model.AmountOf(model.PartOf(model.Targets[target], 0), amounts);
    }

    /// <summary>The amounts of a collection, as a view that copies nothing, or those of a running total.</summary>
    public static IReadOnlyList<long> ItemsOf(Allocation amounts, int target)
    {
        var model = ModelOf(amounts);
        var found = model.Targets[target];
        if (found.Kind == TargetKind.Elements)
            return new Slice(amounts, model.PartOf(found, 0), found.Count);

        // An item that has no running total reads as 0.
        var byItem = new long[found.Members[0].Count];
        var sums = SumsOf(model, found, amounts);
        for (var item = 0; item < sums.Length; item++)
            byItem[found.PositionOf(item)] = sums[item];
        return byItem.AsReadOnly();
    }

    /// <summary>The amount of each key of a grouping or a balance.</summary>
    public static IReadOnlyDictionary<TKey, long> KeysOf<TKey>(Allocation amounts, int target)
        where TKey : notnull
    {
        var model = ModelOf(amounts);
        var grouping = (Target<TKey>)model.Targets[target];
        return grouping.Items.Zip(SumsOf(model, grouping, amounts)).ToDictionary().AsReadOnly();
    }

    /// <summary>The amounts of a collection or a running total, under the items.</summary>
    public static IReadOnlyDictionary<T, long> ByItem<T>(Allocation amounts, int target)
        where T : notnull => Under(amounts, target, static (collection, item) => ((Target<T>)collection)[item]);

    /// <summary>The same under the keys, where the collection is a dictionary.</summary>
    public static IReadOnlyDictionary<TKey, long> ByKey<TKey, TValue>(Allocation amounts, int target)
        where TKey : notnull =>
        Under(amounts, target, static (collection, item) => ((Target<KeyValuePair<TKey, TValue>>)collection)[item].Key);

    /// <summary>The same under the two indices, where the collection is a two-dimensional array.</summary>
    public static IReadOnlyDictionary<(int Row, int Column), long> ByCell(Allocation amounts, int target) =>
        Under(amounts, target, static (collection, item) => (collection.RowAt(item), collection.ColumnAt(item)));

    private static AmountsByItem<TKey> Under<TKey>(Allocation amounts, int target, Func<Target, int, TKey> keyOf)
        where TKey : notnull
    {
        var found = ModelOf(amounts).Targets[target];
        return new(found.Kind == TargetKind.Elements ? found : found.Members[0], keyOf, ItemsOf(amounts, target));
    }

    private static long[] SumsOf(DeclaredModel model, Target target, Allocation amounts)
    {
        var sums = model.WithSums([.. amounts]);
        return [.. Enumerable.Range(0, target.Count).Select(item => sums[model.PartOf(target, item)])];
    }

    private static DeclaredModel ModelOf(Allocation amounts) => amounts.Source?.GroundSet.Declaration
        ?? throw new InvalidOperationException("This solution is empty. Take one from a minimum or from a front.");

    [DebuggerDisplay("Count = {Count}")]
    private sealed class Slice(Allocation amounts, int first, int count) : IReadOnlyList<long>
    {
        public int Count => count;

        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public long[] Items => [.. this];

        public long this[int item] => (uint)item < (uint)count
            ? amounts[first + item]
            : throw new ArgumentOutOfRangeException(nameof(item), item, $"There are {Text.Number(count)} items.");

        public IEnumerator<long> GetEnumerator()
        {
            for (var item = 0; item < count; item++)
                yield return amounts[first + item];
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
