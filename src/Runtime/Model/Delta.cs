namespace MConvex.Runtime.Model;

/// <summary>A change to the amount of one element.</summary>
internal readonly record struct Delta(int Element, long Units)
{
    /// <summary>The order in which a change is told: those that lose, then those that gain, each by position.</summary>
    public static Comparison<Delta> LossesFirst { get; } =
        static (left, right) => (left.Units > 0, left.Element).CompareTo((right.Units > 0, right.Element));

    /// <summary>What leads from one solution to another, in the order in which it is told.</summary>
    public static Delta[] Between(IReadOnlyList<long> from, IReadOnlyList<long> to, int elementCount) => InOrder(
        Enumerable.Range(0, elementCount).Select(element => new Delta(element, checked(to[element] - from[element]))));

    /// <summary>Those that change something, in the order in which they are told.</summary>
    public static Delta[] InOrder(IEnumerable<Delta> deltas)
    {
        Delta[] changes = [.. deltas.Where(delta => delta.Units != 0)];
        Array.Sort(changes, LossesFirst);
        return changes;
    }

    /// <summary>What one unit of a transition does to the elements.</summary>
    public static IEnumerable<Delta> Of(Transition transition) =>
        new Delta[] { new(transition.Leaving, -1), new(transition.Entering, +1) }
            .Where(delta => delta.Element != Transition.Outside);
}
