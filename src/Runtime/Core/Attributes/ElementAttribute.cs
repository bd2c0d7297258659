namespace MConvex;

/// <summary>
/// Marks an <see cref="int"/> or <see cref="long"/> member as an amount that the solver chooses, or a
/// <see cref="bool"/> as one that is 0 or 1.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class ElementAttribute : Attribute
{
    /// <summary>An amount from 0 upward, unless a <see cref="BoundsAttribute"/> member says otherwise.</summary>
    public ElementAttribute() : this(0, long.MaxValue)
    {
    }

    /// <summary>An amount from <paramref name="min"/> to <paramref name="max"/>, inclusive.</summary>
    public ElementAttribute(long min, long max)
    {
        Min = min;
        Max = max;
    }

    /// <summary>The least amount allowed.</summary>
    public long Min { get; }

    /// <summary>The greatest amount allowed.</summary>
    public long Max { get; }
}
