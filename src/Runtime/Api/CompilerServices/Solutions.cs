using System.Collections;
using System.Collections.ObjectModel;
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
        return amounts.SumOf(model.PartOf(model.Targets[target], 0));
    }

    /// <summary>The amounts of a collection or a running total, as a view.</summary>
    public static IReadOnlyList<long> ItemsOf(Allocation amounts, int target)
    {
        var model = ModelOf(amounts);
        var found = model.Targets[target];
        return found.Kind == TargetKind.Elements
            ? new Slice(amounts, model.PartOf(found, 0), found.Count)
            : new ReadOnlyCollection<long>(new RunningTotalsView(amounts.Kept(), model, found));
    }

    /// <summary>The amount of each key of a grouping or a balance.</summary>
    public static IReadOnlyDictionary<TKey, long> KeysOf<TKey>(Allocation amounts, int target)
        where TKey : notnull
    {
        var model = ModelOf(amounts);
        var grouping = (Target<TKey>)model.Targets[target];
        return new ReadOnlyDictionary<TKey, long>(new KeyedSumsView<TKey>(amounts.Kept(), model, grouping));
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
