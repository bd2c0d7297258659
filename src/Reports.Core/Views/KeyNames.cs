using System.Globalization;
using System.Reflection;

namespace MConvex.Reports.Views;

/// <summary>Names the keys of a grouping for people: "Ann", where a record would print all its members.</summary>
internal static class KeyNames
{
    // The members by which the generator labels an element.
    private static readonly string[] Candidates = ["Name", "Label", "Title", "Code", "Id", "ID", "Key"];

    /// <summary>A name for each key. Those that would share one are numbered.</summary>
    public static string[] Of(object[] keys)
    {
        var names = Array.ConvertAll(keys, key => Convert.ToString(LabelOf(key), CultureInfo.InvariantCulture) ?? "");
        var shared = names.GroupBy(name => name).Where(same => same.Count() > 1).Select(same => same.Key).ToHashSet();
        return [.. names.Select((name, key) => shared.Contains(name) ? $"{name} [{key}]" : name)];
    }

    private static object LabelOf(object key)
    {
        var properties = key is string or IFormattable ? [] : key.GetType().GetProperties();
        return Candidates
            .SelectMany(name => properties.Where(property => property.Name == name))
            .Where(property => property is { GetMethod.IsPublic: true } && property.GetIndexParameters() is [])
            .Select(property => Read(property, key))
            .FirstOrDefault(label => label is string { Length: > 0 } or IFormattable) ?? key;
    }

    private static object? Read(PropertyInfo property, object key)
    {
        try
        {
            return property.GetValue(key);
        }
        catch (TargetInvocationException)
        {
            // The model never asked for this property, so its failure must not cost the report.
            return null;
        }
    }
}
