using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

// The targets that have an amount for each key, or that run within each key.
public sealed partial class TreeBuilder
{
    /// <summary>Reads keys that exist even if no item has them.</summary>
    public IEnumerable<TKey> Keys<TKey>(string member, Func<IEnumerable<TKey>?> read)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var keys = Read(member, () => read()?.ToArray())
            ?? throw new InvalidModelException($"'{member}' is null. Give it its keys, or an empty list.");
        return Array.FindIndex(keys, static key => key is null) is >= 0 and var missing
            ? throw new InvalidModelException($"'{member}[{Text.Number(missing)}]' is null. Remove it from '{member}'.")
            : keys;
    }

    /// <summary>Adds a group for each distinct key, in order of appearance. A null key joins none.</summary>
    public Target<TKey> GroupBy<T, TKey>(string name, Target<T> source, Func<T, TKey?> key)
        where TKey : notnull => GroupBy(name, source, key, []);

    /// <summary>The same, with keys that come first and need no item.</summary>
    public Target<TKey> GroupBy<T, TKey>(string name, Target<T> source, Func<T, TKey?> key, IEnumerable<TKey> keys)
        where TKey : notnull
    {
        var numbering = new Numbering<TKey>(keys);
        return Grouping(name, source, numbering, item => numbering.NumberOf(key(item)));
    }

    /// <inheritdoc cref="GroupBy{T, TKey}(string, Target{T}, Func{T, TKey})"/>
    public Target<TKey> GroupByNullable<T, TKey>(string name, Target<T> source, Func<T, TKey?> key)
        where TKey : struct => GroupByNullable(name, source, key, []);

    /// <inheritdoc cref="GroupBy{T, TKey}(string, Target{T}, Func{T, TKey}, IEnumerable{TKey})"/>
    public Target<TKey> GroupByNullable<T, TKey>(
        string name, Target<T> source, Func<T, TKey?> key, IEnumerable<TKey> keys)
        where TKey : struct
    {
        var numbering = new Numbering<TKey>(keys);
        return Grouping(name, source, numbering, item => NumberOf(numbering, key(item)));
    }

    /// <summary>Gives the keys of a grouping or a balance their names in messages.</summary>
    public static void LabelKeys<TKey>(Target<TKey> target, Func<TKey, string?> label) => target.Label = label;

    /// <summary>Adds what arrives at each key less what leaves it. A null end is the outside.</summary>
    public Target<TKey> Balance<T, TKey>(
        string name, Target<T> source, Func<T, (TKey? From, TKey? To)> ends, IEnumerable<TKey> keys)
        where TKey : notnull
    {
        var numbering = new Numbering<TKey>(keys);
        return AddBalance(name, source, numbering, ends, numbering.NumberOf);
    }

    /// <inheritdoc cref="Balance"/>
    public Target<TKey> BalanceNullable<T, TKey>(
        string name, Target<T> source, Func<T, (TKey? From, TKey? To)> ends, IEnumerable<TKey> keys)
        where TKey : struct
    {
        var numbering = new Numbering<TKey>(keys);
        return AddBalance(name, source, numbering, ends, key => NumberOf(numbering, key));
    }

    /// <summary>Adds a group for each item, which holds it and all before it.</summary>
    public Target<T> RunningTotal<T>(string name, Target<T> source, Func<T, Bounds> bounds)
    {
        RequireMemory(name, 3L * source.Count);
        var target = Add(new Target<T>(name, TargetKind.RunningTotal, source.Items, source.Label)
        {
            Members = [source],
            Columns = source.Columns,
        });
        Limit(target, name, bounds);
        return target;
    }

    /// <summary>The same within each key of a grouping. An item with no key has no running total.</summary>
    public Target<T> RunningTotal<T>(string name, Target<T> source, Func<T, Bounds> bounds, Target per)
    {
        RequireMemory(name, 3L * source.Count);
        var keys = KeysOfItems(source, per);
        int[] positions = [.. Enumerable.Range(0, keys.Length).Where(item => keys[item] != Numbering.Null)];
        var items = Array.ConvertAll(positions, position => source[position]);
        var target = Add(new Target<T>(name, TargetKind.RunningTotal, items, source.Label)
        {
            Members = [source],
            Columns = source.Columns,
            KeyOf = keys,
            Positions = positions,
        });
        Limit(target, name, bounds);
        return target;
    }

    /// <summary>Adds a single key for elements to leave and enter.</summary>
    internal Target Balance(string name, Bounds? bounds) => Add(new Target(name, TargetKind.Balance), bounds);

    private static int NumberOf<TKey>(Numbering<TKey> numbering, TKey? key)
        where TKey : struct => key is { } found ? numbering.NumberOf(found) : Numbering.Null;

    /// <summary>Follows a grouping, and any groupings below it, down to the items of a collection.</summary>
    private static int[] KeysOfItems(Target collection, Target grouping)
    {
        if (grouping.Kind != TargetKind.Grouping)
            throw new InvalidModelException($"A running total of '{collection.Name}' needs a grouping of its items.");
        return grouping.Members[0] == collection
            ? grouping.KeyOf
            : Array.ConvertAll(
                KeysOfItems(collection, grouping.Members[0]), key => key == Numbering.Null ? key : grouping.KeyOf[key]);
    }

    private Target<TKey> Grouping<T, TKey>(
        string name, Target<T> source, Numbering<TKey> numbering, Func<T, int> numberOfKey)
        where TKey : notnull
    {
        var keyOf = new int[source.Count];
        ForEach(source, name, (position, item) => keyOf[position] = numberOfKey(item));
        TKey[] keys = [.. numbering.Keys];
        return Add(
            new Target<TKey>(name, TargetKind.Grouping, keys, label: null) { Members = [source], KeyOf = keyOf });
    }

    private Target<TKey> AddBalance<T, TKey, TEnd>(
        string name, Target<T> source, Numbering<TKey> numbering, Func<T, (TEnd, TEnd)> ends, Func<TEnd, int> numberOf)
        where TKey : notnull
    {
        if (source.Tails is { Balance: var earlier })
        {
            throw new InvalidModelException(
                $"'{source.Name}' has two balances, '{earlier.Name}' and '{name}'. An amount can leave only one key.");
        }

        var tails = new int[source.Count];
        var heads = new int[source.Count];
        ForEach(source, name, (position, item) =>
        {
            var (from, to) = ends(item);
            tails[position] = numberOf(from);
            heads[position] = numberOf(to);
        });
        var balance = Add(new Target<TKey>(name, TargetKind.Balance, [.. numbering.Keys], label: null));
        source.Tails = new BalanceKeys(balance, tails);
        source.Heads = new BalanceKeys(balance, heads);
        return balance;
    }
}
