namespace MConvex.Runtime.Model;

/// <summary>
/// A row of elements in which each sum of a model is one stretch. An element may stand in several slots.
/// </summary>
/// <param name="Slots">The element in each slot, or its complement where it is subtracted.</param>
/// <param name="Stretches">The slots of each part that is no element, in the order of the parts.</param>
internal sealed record SumLayout(int[] Slots, (int Start, int End)[] Stretches);
