namespace MConvex;

/// <summary>Marks a property whose body is a sum of elements and groups, so it can have limits and costs.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class GroupAttribute : Attribute
{
    /// <summary>The least that the members may add up to.</summary>
    public long Min { get; set; } = long.MinValue;

    /// <summary>The most that the members may add up to.</summary>
    public long Max { get; set; } = long.MaxValue;
}
