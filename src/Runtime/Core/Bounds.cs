using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace MConvex;

/// <summary>Inclusive limits on an amount. The default value sets no limit.</summary>
/// <remarks>Serializers and configuration binding read and set <see cref="Min"/> and <see cref="Max"/>.</remarks>
public readonly record struct Bounds
{
    /// <summary>For generated configuration binding, which cannot otherwise set <c>init</c> properties.</summary>
    // That generator takes the first constructor, and needs optional parameters that are spelled as the properties are.
    [EditorBrowsable(EditorBrowsableState.Never)]
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Two numbers still choose the other constructor.")]
    public Bounds(long? Min = null, long? Max = null)
    {
        this.Min = Min;
        this.Max = Max;
    }

    /// <summary>
    /// Limits an amount to <paramref name="min"/>..<paramref name="max"/>. <see cref="long.MinValue"/> and
    /// <see cref="long.MaxValue"/> stand for no limit, even on an element, whose lower limit is otherwise 0.
    /// </summary>
    public Bounds(long min, long max)
    {
        Min = min;
        Max = max;
    }

    /// <summary>The least amount allowed, or null where this side is not stated.</summary>
    public long? Min { get; init; }

    /// <summary>The greatest amount allowed, or null where this side is not stated.</summary>
    public long? Max { get; init; }

    /// <summary>States a lower limit only.</summary>
    public static Bounds AtLeast(long min) => new() { Min = min };

    /// <summary>States an upper limit only. An element still starts from 0.</summary>
    public static Bounds AtMost(long max) => new() { Max = max };

    /// <summary>Allows one amount only.</summary>
    public static Bounds Exactly(long amount) => new(amount, amount);

    /// <summary>The limits as <c>0..8</c>, with nothing on a side that is not stated.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Min}..{Max}");
}
