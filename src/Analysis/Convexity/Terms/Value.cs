using System.Globalization;

namespace MConvex.Analysis.Convexity.Terms;

internal enum ValueKind : byte
{
    /// <summary>It depends on data or on code that the prover cannot follow.</summary>
    Unknown,
    Thrown,
    Overflowed,
    Integer,
    Real,
    Decimal,
}

/// <summary>The result of running a term. Booleans are the integers 0 and 1.</summary>
internal readonly struct Value
{
    private readonly decimal exact;

    private Value(ValueKind kind, long integer = 0, double real = 0, decimal exact = 0, double noise = 0)
    {
        Kind = kind;
        Integer = integer;
        Real = real;
        this.exact = exact;
        Noise = noise;
    }

    public static Value Thrown => new(ValueKind.Thrown);

    public ValueKind Kind { get; }

    public long Integer { get; }

    /// <summary>The number as a double, whatever its kind; after an overflow, the number that did not fit.</summary>
    public double Real { get; }

    public decimal Decimal => Kind == ValueKind.Integer ? Integer : exact;

    /// <summary>A bound on the rounding error that the number has gathered.</summary>
    public double Noise { get; }

    public bool IsNumber => Kind >= ValueKind.Integer;

    public bool IsFinite => IsNumber && !double.IsNaN(Real) && !double.IsInfinity(Real);

    /// <summary>Whether this is positive infinity, with which a cost forbids an amount.</summary>
    public bool IsForbidden => Kind == ValueKind.Real && double.IsPositiveInfinity(Real);

    public bool IsTrue => Integer != 0;

    public static Value Of(bool value) => Of(value ? 1L : 0L);

    public static Value Of(long value, double noise = 0) => new(ValueKind.Integer, value, value, noise: noise);

    public static Value Of(double value, double noise = 0) => new(ValueKind.Real, real: value, noise: noise);

    public static Value Of(decimal value, double noise = 0) => new(ValueKind.Decimal, 0, (double)value, value, noise);

    public static Value Overflowed(double value) => new(ValueKind.Overflowed, real: value);

    /// <summary>Whether the marginal cost falls across three finite costs by more than rounding can explain.</summary>
    public static bool Falls(in Value before, in Value at, in Value after)
    {
        if (at is { Kind: ValueKind.Integer, Noise: 0 }
            && Math.Abs(before.Real) + Math.Abs(at.Real) + Math.Abs(after.Real) < 1e18
            && before.Noise + after.Noise == 0)
        {
            return after.Integer - at.Integer < at.Integer - before.Integer;
        }

        var change = after.Minus(at).Minus(at.Minus(before));
        return change.Real < -4 * change.Noise;
    }

    /// <summary>
    /// Whether three costs with no visible fall show that there is none to speak of: either the marginal cost rises
    /// by more than rounding can explain, or the allowance for rounding is small beside the costs.
    /// </summary>
    public static bool ArePrecise(in Value before, in Value at, in Value after, bool usesFloat)
    {
        var noise = before.Noise + (2 * at.Noise) + after.Noise;
        var size = Math.Abs(before.Real) + (2 * Math.Abs(at.Real)) + Math.Abs(after.Real);
        return noise <= (size * (usesFloat ? 2e-6 : 1e-11)) + (usesFloat ? 1e-40 : 1e-290)
            || after.Real - at.Real - (at.Real - before.Real) > 2 * noise;
    }

    /// <summary>This minus <paramref name="other"/>, exactly where both are exact.</summary>
    public Value Minus(Value other) =>
        Kind == ValueKind.Real || other.Kind == ValueKind.Real || Math.Abs(Real) + Math.Abs(other.Real) > 7e28
            ? Of(Real - other.Real, Noise + other.Noise + (Arithmetic.Epsilon * Math.Abs(Real - other.Real)))
            : Of(Decimal - other.Decimal, Noise + other.Noise);

    public string Format(int digits) => Kind is ValueKind.Integer or ValueKind.Decimal && Noise == 0
        ? Decimal.ToString(CultureInfo.InvariantCulture)
        : (Real + 0.0).ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
