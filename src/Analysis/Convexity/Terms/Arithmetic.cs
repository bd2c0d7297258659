namespace MConvex.Analysis.Convexity.Terms;

/// <summary>C#'s operators on values, with a running bound on rounding error. Wrapping is reported, not done.</summary>
internal static class Arithmetic
{
    public const double Epsilon = 2.3e-16;
    private const double FloatEpsilon = 1.2e-7;
    private const double Underflow = 1e-300;
    private const double DecimalEpsilon = 1e-27;

    /// <summary>Applies a term's operation. One with a single operand ignores <paramref name="right"/>.</summary>
    public static Value Apply(Term term, in Value left, in Value right)
    {
        switch (term.Op)
        {
            case Op.Not: return Value.Of(!left.IsTrue);
            case Op.Convert: return Convert(left, term.Type);
            case Op.Less: return Value.Of(Compare(left, right) < 0);
            case Op.LessOrEqual: return Value.Of(Compare(left, right) <= 0);
            case Op.Equal: return Value.Of(Compare(left, right) == 0);
            case Op.Max or Op.Min:
                return Compare(left, right) is not { } order ? Value.Of(double.NaN)
                    : order < 0 == (term.Op == Op.Max) ? right : left;
            case Op.Abs when left.Real > 0: return left;
            case Op.Function: return MathFunctions.Apply(term, left, right);
        }

        return term.Type switch
        {
            NumberType.Double or NumberType.Float => OnReals(term.Op, left, right, term.Type),
            NumberType.Decimal => OnDecimals(term.Op, left, right),
            _ => OnIntegers(term.Op, left, right, term.Type),
        };
    }

    public static Value Convert(in Value value, NumberType type)
    {
        switch (type)
        {
            case NumberType.Double or NumberType.Float:
                var isExact = value.Kind == ValueKind.Integer && Math.Abs(value.Real) < (1 << 24);
                return isExact ? Value.Of(value.Real, value.Noise) : Rounded(value.Real, value.Noise, type);
            case NumberType.Decimal when value.Kind != ValueKind.Real:
                return Value.Of(value.Decimal, value.Noise);
            case NumberType.Decimal:
                // The conversion keeps 15 digits.
                return Math.Abs(value.Real) < 7.9e28
                    ? Value.Of((decimal)value.Real, value.Noise + (1e-14 * Math.Abs(value.Real)))
                    : Value.Thrown;
        }

        if (value.Kind == ValueKind.Integer)
            return Narrow(value.Integer, value.Noise, type);

        return Math.Abs(value.Real) < -(double)long.MinValue
            ? Narrow(
                value.Kind == ValueKind.Real ? (long)value.Real : (long)value.Decimal, AfterStep(value.Noise), type)
            : Value.Overflowed(value.Real);
    }

    /// <summary>
    /// Rounding to whole numbers makes real steps, unless the input was already coarser than they are.
    /// </summary>
    public static double AfterStep(double noise) => noise < 0.25 ? 0 : noise + 1;

    public static Value Rounded(double result, double noise, NumberType type) => type == NumberType.Float
        ? Value.Of((double)(float)result, noise + (FloatEpsilon * Math.Abs(result)) + float.Epsilon)
        : Value.Of(result, noise + (Epsilon * Math.Abs(result)) + Underflow);

    private static int? Compare(in Value left, in Value right) => left.Kind switch
    {
        ValueKind.Integer => left.Integer.CompareTo(right.Integer),
        ValueKind.Decimal => left.Decimal.CompareTo(right.Decimal),
        _ => double.IsNaN(left.Real) || double.IsNaN(right.Real) ? null : left.Real.CompareTo(right.Real),
    };

    private static Value OnIntegers(Op op, in Value left, in Value right, NumberType type)
    {
        long a = left.Integer, b = right.Integer;
        if (op is Op.Divide or Op.Remainder && b == 0)
            return Value.Thrown;

        var shift = (int)(b & (type == NumberType.Long ? 63 : 31));
        var estimate = op == Op.ShiftLeft ? a * Math.Pow(2, shift) : Estimate(op, a, b);
        var result = unchecked(op switch
        {
            Op.Add => a + b,
            Op.Subtract => a - b,
            Op.Multiply => a * b,
            Op.Divide => b == -1 ? -a : a / b,
            Op.Remainder => b == -1 ? 0 : a % b,
            Op.And => a & b,
            Op.Or => a | b,
            Op.Xor => a ^ b,
            Op.ShiftLeft => a << shift,
            Op.ShiftRight => a >> shift,
            _ => -a,
        });

        // A result that wrapped is a multiple of 2^64 away from its estimate.
        return Math.Abs(estimate - result) > 1e19
            && op is not (Op.Remainder or Op.And or Op.Or or Op.Xor or Op.ShiftRight)
            ? Value.Overflowed(estimate)
            : Narrow(result, Carried(op, left, right), type);
    }

    private static Value Narrow(long value, double noise, NumberType type) =>
        type.Limits() is var (min, max) && (value < min || value > max)
            ? Value.Overflowed(value)
            : Value.Of(value, noise);

    private static Value OnReals(Op op, in Value left, in Value right, NumberType type) => Rounded(
        op == Op.Abs ? Math.Abs(left.Real) : Estimate(op, left.Real, right.Real), Carried(op, left, right), type);

    private static Value OnDecimals(Op op, in Value left, in Value right)
    {
        if (!(Math.Abs(Estimate(op, left.Real, right.Real)) < 7.9e28))
            return Value.Thrown;

        decimal a = left.Decimal, b = right.Decimal;
        var result = op switch
        {
            Op.Add => a + b,
            Op.Subtract => a - b,
            Op.Multiply => a * b,
            Op.Divide => a / b,
            Op.Remainder => a % b,
            _ => -a,
        };

        // Only a result that fills the type's digits can have been rounded.
        var size = Math.Abs((double)result);
        var isExact = size < 1e15 && decimal.Round(result, 12) == result && (result != 0 || op != Op.Divide);
        return Value.Of(result, Carried(op, left, right) + (isExact ? 0 : DecimalEpsilon * Math.Max(size, 1)));
    }

    private static double Estimate(Op op, double a, double b) => op switch
    {
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Remainder => a % b,
        _ => -a,
    };

    private static double Carried(Op op, in Value left, in Value right)
    {
        if (left.Noise == 0 && right.Noise == 0)
            return 0;

        var noise = op switch
        {
            Op.Multiply => (left.Noise * Math.Abs(right.Real)) + (right.Noise * Math.Abs(left.Real)),
            Op.Divide => (left.Noise + (right.Noise * Math.Abs(left.Real / right.Real))) / Math.Abs(right.Real),
            Op.Negate or Op.Abs => left.Noise,
            _ => left.Noise + right.Noise,
        };

        // An infinite operand leaves no error to speak of. Between finite ones, a bound that ran away says nothing.
        return noise < double.MaxValue ? noise : left.IsFinite && right.IsFinite ? double.MaxValue : 0;
    }
}
