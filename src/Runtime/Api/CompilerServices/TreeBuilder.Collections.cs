using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

// The collections that give an element for each item. Each is read once, into an array.
public sealed partial class TreeBuilder
{
    private const int ItemsBetweenChecks = 1 << 14;

    /// <summary>Adds an element for each item.</summary>
    public Target<T> Elements<T>(string name, Func<IReadOnlyList<T>?> read, Func<T, string?>? label = null)
    {
        var list = ReadCollection(name, read);
        RequireMemory(name, Read(name, () => list.Count));
        return AddItems(name, Read(name, list.ToArray), label);
    }

    /// <summary>Adds an element for each item, in the order of one enumeration.</summary>
    public Target<T> ElementsOfSequence<T>(string name, Func<IEnumerable<T>?> read, Func<T, string?>? label = null)
    {
        var sequence = ReadCollection(name, read);
        using var source = Read(name, sequence.GetEnumerator);
        var items = new List<T>();
        for (var hasMore = true; hasMore;)
        {
            // A sequence does not tell its length, and may have no end.
            cancellationToken.ThrowIfCancellationRequested();
            hasMore = Read(name, () => TakeSome(source, items));
            RequireMemory(name, items.Count);
        }

        return AddItems(name, [.. items], label);
    }

    /// <summary>Adds an element for each cell, row by row. A cell cannot be left out, so it may be null.</summary>
    public Target<T> ElementsOfGrid<T>(string name, Func<T[,]?> read, Func<T, string?>? label = null)
    {
        var grid = ReadCollection(name, read);
        if (grid.GetLowerBound(0) != 0 || grid.GetLowerBound(1) != 0)
            throw new InvalidModelException($"The indices of '{name}' do not start at 0. Use an ordinary array.");

        RequireMemory(name, grid.LongLength);
        var cells = new T[grid.Length];
        var next = 0;
        foreach (var cell in grid)
            cells[next++] = cell;
        return Add(new Target<T>(name, TargetKind.Elements, cells, label) { Columns = grid.GetLength(1) });
    }

    private static TCollection ReadCollection<TCollection>(string name, Func<TCollection?> read) =>
        Read(name, read) ?? throw new InvalidModelException($"'{name}' is null. Give it its items, or an empty list.");

    /// <summary>Returns false at the end of the source.</summary>
    private static bool TakeSome<T>(IEnumerator<T> source, List<T> items)
    {
        for (var taken = 0; taken < ItemsBetweenChecks; taken++)
        {
            if (!source.MoveNext())
                return false;
            items.Add(source.Current);
        }

        return true;
    }

    private Target<T> AddItems<T>(string name, T[] items, Func<T, string?>? label)
    {
        var target = new Target<T>(name, TargetKind.Elements, items, label);
        if (!typeof(T).IsValueType || Nullable.GetUnderlyingType(typeof(T)) is not null)
        {
            if (Array.FindIndex(items, static item => item is null) is >= 0 and var missing)
                throw new InvalidModelException($"'{target.NameOf(missing)}' is null. Remove it from '{name}'.");
        }

        return Add(target);
    }
}
