namespace MConvex.Runtime.Model;

/// <summary>A change to the amount of one element.</summary>
internal readonly record struct Delta(int Element, long Units)
{
    /// <summary>The order in which a change is told: those that lose, then those that gain, each by position.</summary>
    public static Comparison<Delta> LossesFirst { get; } =
        static (left, right) => (left.Units > 0, left.Element).CompareTo((right.Units > 0, right.Element));
}
