using System.Collections;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>The elements that differ between two solutions, those that lose first.</summary>
public sealed class MoveList : IReadOnlyList<ElementShift>
{
    private const int MostShown = 24;

    private readonly GroundSet groundSet;
    private readonly Delta[] deltas;

    internal MoveList(GroundSet groundSet, Delta[] deltas)
    {
        this.groundSet = groundSet;
        this.deltas = deltas;
    }

    /// <summary>The number of elements that differ.</summary>
    public int Count => deltas.Length;

    /// <inheritdoc/>
    public ElementShift this[int index] =>
        new(deltas[index].Element, groundSet.NameOf(deltas[index].Element), deltas[index].Units);

    /// <inheritdoc/>
    public IEnumerator<ElementShift> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The moves as <c>Depot A −3, Depot C +3</c>, shortened where there are many.</summary>
    public override string ToString() => Count == 0 ? "No moves" : Describe(MostShown);

    internal string Describe(int mostShown)
    {
        var shown = deltas.Take(mostShown)
            .Select(delta => $"{groundSet.LabelOf(delta.Element)} {Text.Signed(delta.Units)}");
        return string.Join(", ", shown) + (Count > mostShown ? $" and {Text.Number(Count - mostShown)} more" : "");
    }
}
