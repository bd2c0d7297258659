using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>What changed from one point of a front to the next, and at what price. Empty at the first point.</summary>
public readonly struct Change<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int MostShown = 6;

    private readonly Allocation result;

    internal Change(Allocation result, TCost price)
    {
        this.result = result;
        Price = price;
    }

    /// <summary>What the point costs more than the one before.</summary>
    public TCost Price { get; }

    /// <summary>The elements that changed, those that lost first.</summary>
    public IReadOnlyList<ElementShift> Shifts => Moves is { } moves ? moves.ToArray() : [];

    private MoveList? Moves =>
        result.Source is { } source ? new(source.GroundSet, source.DeltasAt(result.Stamp)) : null;

    /// <summary>The change as <c>Agency −1, London +1: +21</c>.</summary>
    public override string ToString() => Describe(Text.Signed(Price));

    internal string Describe(string price) =>
        Moves is { Count: > 0 } moves ? $"{moves.Describe(MostShown)}: {price}" : "";
}

/// <summary>A change to the amount of one element.</summary>
/// <param name="Element">The position of the element.</param>
/// <param name="Name">Its name.</param>
/// <param name="Units">By how much its amount rose; negative if it fell.</param>
public readonly record struct ElementShift(int Element, string Name, long Units)
{
    /// <summary>The shift as <c>Agency −1</c>.</summary>
    public override string ToString() => $"{Name} {Text.Signed(Units)}";
}
