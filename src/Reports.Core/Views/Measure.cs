using System.Globalization;
using System.Numerics;

namespace MConvex.Reports.Views;

/// <summary>A number at each point of a front, such as the cost or a count, whatever its type.</summary>
internal abstract class Measure(string name)
{
    public string Name { get; } = name;

    /// <summary>"long", "decimal" or "double".</summary>
    public abstract string Type { get; }

    public bool IsWhole => Type == "long";

    public static Measure Of<T>(string name, Func<int, T> valueAt)
        where T : struct, INumber<T> => new Typed<T>(name, valueAt);

    /// <summary>Every digit, the same in every culture.</summary>
    public abstract string TextAt(int point);

    public abstract double At(int point);

    /// <summary>Subtracted before it is rounded, so that a small rise survives beside a large number.</summary>
    public abstract double Rise(int from, int to);

    private sealed class Typed<T>(string name, Func<int, T> valueAt) : Measure(name)
        where T : struct, INumber<T>
    {
        public override string Type => T.Zero switch { long => "long", decimal => "decimal", _ => "double" };

        public override string TextAt(int point) => valueAt(point).ToString(null, CultureInfo.InvariantCulture);

        public override double At(int point) => double.CreateTruncating(valueAt(point));

        public override double Rise(int from, int to)
        {
            var start = valueAt(from);
            var end = valueAt(to);

            // Across zero nothing cancels, and the exact difference could overflow.
            return T.IsNegative(start) == T.IsNegative(end)
                ? double.CreateTruncating(end - start)
                : double.CreateTruncating(end) - double.CreateTruncating(start);
        }
    }
}
