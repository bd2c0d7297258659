namespace MConvex.Analysis.Convexity.Terms;

/// <summary>The methods of <see cref="Math"/> that the interpreter runs.</summary>
internal static class MathFunctions
{
    /// <summary>The name given to <c>Round</c> with <see cref="MidpointRounding.AwayFromZero"/>.</summary>
    public const string RoundAway = "RoundAway";

    private static readonly Dictionary<string, Func<double, double>> Smooth = new()
    {
        ["Sqrt"] = Math.Sqrt,
        ["Cbrt"] = value => Math.Sign(double.IsNaN(value) ? 0 : value) * Math.Pow(Math.Abs(value), 1.0 / 3),
        ["Exp"] = Math.Exp,
        ["Log"] = Math.Log,
        ["Log2"] = value => Math.Log(value, 2),
        ["Log10"] = Math.Log10,
        ["Sin"] = Math.Sin,
        ["Cos"] = Math.Cos,
        ["Tan"] = Math.Tan,
        ["Asin"] = Math.Asin,
        ["Acos"] = Math.Acos,
        ["Atan"] = Math.Atan,
        ["Sinh"] = Math.Sinh,
        ["Cosh"] = Math.Cosh,
        ["Tanh"] = Math.Tanh,
    };

    public static bool IsSmooth(string name) => Smooth.ContainsKey(name);

    public static bool IsRounding(string name) => name is "Floor" or "Ceiling" or "Truncate" or "Round" or RoundAway;

    public static Value Apply(Term term, in Value left, in Value right)
    {
        if (IsRounding(term.Text))
            return Round(term.Text, left, digits: term.Operands.Length == 2 ? right.Integer : 0);

        // The error of an argument is carried by trying the function on both sides of it.
        var x = left.Real;
        var y = right.Real;
        var (result, above, below) = Smooth.TryGetValue(term.Text, out var function)
            ? (function(x), function(x + left.Noise), function(x - left.Noise))
            : (Math.Pow(x, y), Math.Pow(x + left.Noise, y), Math.Pow(x, y + right.Noise));
        var noise = Distance(above, result) + Distance(below, result) + (2 * Arithmetic.Epsilon * Math.Abs(result));
        return Arithmetic.Rounded(result, noise, term.Type);
    }

    private static double Distance(double a, double b) => Math.Abs(a - b) is var gap && gap < double.MaxValue ? gap : 0;

    private static Value Round(string name, in Value value, long digits)
    {
        if (digits < 0 || digits > (value.Kind == ValueKind.Decimal ? 28 : 15))
            return Value.Thrown;

        var mode = name == RoundAway ? MidpointRounding.AwayFromZero : MidpointRounding.ToEven;
        var unit = Math.Pow(10, -digits);
        var noise = Arithmetic.AfterStep(value.Noise / unit) * unit;
        return value.Kind == ValueKind.Decimal
            ? Value.Of(
                name switch
                {
                    "Floor" => Math.Floor(value.Decimal),
                    "Ceiling" => Math.Ceiling(value.Decimal),
                    "Truncate" => Math.Truncate(value.Decimal),
                    _ => Math.Round(value.Decimal, (int)digits, mode),
                },
                noise)
            : Value.Of(
                name switch
                {
                    "Floor" => Math.Floor(value.Real),
                    "Ceiling" => Math.Ceiling(value.Real),
                    "Truncate" => Math.Truncate(value.Real),
                    _ => Math.Round(value.Real, (int)digits, mode),
                },
                noise + (digits == 0 ? 0 : 2 * Arithmetic.Epsilon * Math.Abs(value.Real)));
    }
}
