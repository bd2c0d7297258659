using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using MConvex.Laminar.Structure;

namespace MConvex.CompilerServices;

/// <summary>For generated code: reads the targets of a model, by their numbers, out of a solution.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Solutions
{
    /// <summary>The amount of an element, a group or the total.</summary>
    public static long AmountOf(Allocation amounts, int target)
    {
        var tree = TreeOf(amounts);
        return tree.AmountOf(tree.NodeOf(tree.Targets[target], 0), amounts);
    }

    /// <summary>The amounts of a collection, as a view that copies nothing, or those of a running total.</summary>
    public static IReadOnlyList<long> ItemsOf(Allocation amounts, int target)
    {
        var tree = TreeOf(amounts);
        var found = tree.Targets[target];
        return found.Kind == TargetKind.Elements
            ? new Slice(amounts, tree.NodeOf(found, 0), found.Count)
            : SumsOf(tree, found, amounts).AsReadOnly();
    }

    /// <summary>The amount of each key of a grouping.</summary>
    public static IReadOnlyDictionary<TKey, long> KeysOf<TKey>(Allocation amounts, int target)
        where TKey : notnull
    {
        var tree = TreeOf(amounts);
        var grouping = (Target<TKey>)tree.Targets[target];
        return grouping.Items.Zip(SumsOf(tree, grouping, amounts)).ToDictionary().AsReadOnly();
    }

    private static long[] SumsOf(LaminarTree tree, Target target, Allocation amounts)
    {
        var sums = tree.WithSums([.. amounts]);
        return [.. Enumerable.Range(0, target.Count).Select(item => sums[tree.NodeOf(target, item)])];
    }

    private static LaminarTree TreeOf(Allocation amounts) => amounts.Source?.Layout as LaminarTree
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
