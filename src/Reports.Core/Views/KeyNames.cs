using System.Globalization;

namespace MConvex.Reports.Views;

/// <summary>Names the keys of a grouping for people.</summary>
internal static class KeyNames
{
    /// <summary>A name for each key. Those that would share one are numbered.</summary>
    public static string[] Of(object[] keys)
    {
        var names = Array.ConvertAll(keys, key => Convert.ToString(key, CultureInfo.InvariantCulture) ?? "");
        var shared = names.GroupBy(name => name).Where(same => same.Count() > 1).Select(same => same.Key).ToHashSet();
        return [.. names.Select((name, key) => shared.Contains(name) ? $"{name} [{key}]" : name)];
    }
}
