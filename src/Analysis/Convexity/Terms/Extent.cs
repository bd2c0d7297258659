namespace MConvex.Analysis.Convexity.Terms;

/// <summary>An interval that holds every value of an expression. It is exact on integers below 2^53.</summary>
internal readonly record struct Extent(double Low, double High)
{
    private const double Exact = 9e15;
    private const double Slack = 1e-14;

    public static Extent All { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public double Magnitude => Math.Max(Math.Abs(Low), Math.Abs(High));

    public static Extent Of(double value) => Between(value, value);

    public static Extent OfType(NumberType type) =>
        type.IsInteger() ? new(type.Limits().Min, type.Limits().Max) : All;

    public static Extent operator -(Extent extent) => new(-extent.High, -extent.Low);

    public static Extent operator +(Extent a, Extent b) =>
        Between(a.Low + b.Low - Error(a.Low, b.Low), a.High + b.High + Error(a.High, b.High));

    public static Extent operator *(Extent a, Extent b) =>
        Between(Times(a.Low, b.Low), Times(a.High, b.High)).Union(Between(Times(a.Low, b.High), Times(a.High, b.Low)));

    public Extent Union(Extent other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public Extent Max(Extent other) => new(Math.Max(Low, other.Low), Math.Max(High, other.High));

    public Extent Abs() => Max(-this).Max(Of(0));

    /// <summary>The image under a function that only rises or only falls.</summary>
    public Extent Map(Func<double, double> monotone) => Between(monotone(Low), monotone(High));

    /// <summary>The powers of those values for which the power is defined.</summary>
    public Extent Pow(double exponent)
    {
        if (exponent == 1)
            return this;
        if (exponent % 2 is 1 or -1 && Low < 0)
            return High <= 0 ? -(-this).Pow(exponent) : exponent < 0 ? All : Map(value => Math.Pow(value, exponent));

        return (exponent % 2 == 0 ? Abs() : Max(Of(0))).Map(value => Math.Pow(Math.Abs(value), exponent));
    }

    private static Extent Between(double a, double b) =>
        double.IsNaN(a) || double.IsNaN(b) ? All : new(Math.Min(a, b), Math.Max(a, b));

    private static double Times(double a, double b) => a == 0 || b == 0 ? 0 : a * b;

    private static double Error(double a, double b)
    {
        var size = Math.Abs(a) + Math.Abs(b);
        return a == 0 || b == 0 || double.IsInfinity(size) || (size < Exact && a % 1 == 0 && b % 1 == 0)
            ? 0
            : Slack * size;
    }
}
