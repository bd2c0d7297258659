using System.Globalization;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>A copy of the user's items. It names them, and says on which of them the user's code has failed.</summary>
internal sealed class ItemList<TItem>
{
    private readonly TItem[] items;

    public ItemList(IEnumerable<TItem> source, string parameter)
    {
        ArgumentNullException.ThrowIfNull(source, parameter);
        items = [.. source];
        if (Array.FindIndex(items, item => item is null) is >= 0 and var position)
            throw new ArgumentException($"{parameter}[{Text.Number(position)}] is null.", parameter);
        NameOf = element => Name(items[element]);
    }

    public int Count => items.Length;

    public IReadOnlyList<TItem> Items => items.AsReadOnly();

    public Func<int, string> NameOf { get; set; }

    public TItem this[int element] => items[element];

    public static string Name<T>(T value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    /// <summary>Calls the user's function once on each item.</summary>
    public TResult[] Map<TResult>(Func<TItem, TResult> function, string parameter)
    {
        var results = new TResult[items.Length];
        var element = 0;
        try
        {
            for (; element < items.Length; element++)
                results[element] = function(items[element]);
            return results;
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"'{parameter}' for '{NameOf(element)}'", exception);
        }
    }
}
