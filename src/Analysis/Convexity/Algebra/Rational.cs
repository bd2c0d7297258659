using System.Globalization;
using System.Numerics;

namespace MConvex.Analysis.Convexity.Algebra;

/// <summary>An exact fraction in lowest terms.</summary>
internal readonly record struct Rational
{
    // Stored less one, so that the default value is zero.
    private readonly BigInteger denominatorLessOne;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var divisor = denominator.IsOne
            ? denominator
            : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        denominatorLessOne = (denominator / divisor) - 1;
    }

    private Rational(BigInteger whole) => Numerator = whole;

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominatorLessOne + 1;

    public int Sign => Numerator.Sign;

    public bool IsInteger => denominatorLessOne.IsZero;

    public bool IsEven => IsInteger && Numerator.IsEven;

    public static implicit operator Rational(long value) => new(value);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static Rational operator -(Rational a) => a.IsInteger ? new(-a.Numerator) : new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator + b.Numerator)
        : new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => a.IsInteger && b.IsInteger
        ? new(a.Numerator * b.Numerator)
        : new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Rational a, Rational b) => (a - b).Sign < 0;

    public static bool operator >(Rational a, Rational b) => b < a;

    public static Rational From(decimal value)
    {
        var scale = (decimal.GetBits(value)[3] >> 16) & 0xFF;
        var digits = value.ToString(CultureInfo.InvariantCulture).Replace(".", "");
        return new(BigInteger.Parse(digits, CultureInfo.InvariantCulture), BigInteger.Pow(10, scale));
    }

    /// <summary>The simplest fraction within rounding error of a finite double, so that 0.1 * 3 is 3/10.</summary>
    public static Rational From(double value)
    {
        var scaled = value;
        var denominator = BigInteger.One;
        for (; scaled % 1 != 0; scaled *= 256)
            denominator *= 256;

        // The convergents of the continued fraction.
        var exact = new Rational(new BigInteger(scaled), denominator);
        (BigInteger Top, BigInteger Bottom) last = (1, 0), earlier = (0, 1);
        for (var rest = exact; ; rest = 1 / (rest - rest.Floor()))
        {
            var whole = rest.Floor().Numerator;
            (last, earlier) = (((whole * last.Top) + earlier.Top, (whole * last.Bottom) + earlier.Bottom), last);
            var close = new Rational(last.Top, last.Bottom);
            if (rest.IsInteger || Math.Abs(((close - exact) / exact).ToDouble()) < 3e-16)
                return close;
        }
    }

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Floor() => IsInteger ? this : (Numerator / Denominator) - (Sign < 0 ? 1 : 0);

    public Rational Pow(int exponent) => exponent < 0
        ? (1 / this).Pow(-exponent)
        : new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    public double ToDouble()
    {
        var top = (double)Numerator;
        var bottom = (double)Denominator;
        return double.IsInfinity(top) || double.IsInfinity(bottom)
            ? Sign * Math.Exp(BigInteger.Log(BigInteger.Abs(Numerator)) - BigInteger.Log(Denominator))
            : top / bottom;
    }

    public override string ToString() => Numerator.ToString(CultureInfo.InvariantCulture)
        + (IsInteger ? "" : "/" + Denominator.ToString(CultureInfo.InvariantCulture));
}
