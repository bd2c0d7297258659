using MConvex.Solvers;

namespace MConvex.Matroids;

/// <summary>
/// The layout of a choice of items. A solution reads as the chosen ones, not as a list of zeros and ones.
/// </summary>
internal sealed class SelectionLayout<TItem>(ItemList<TItem> items) : Layout(items.Count)
{
    public override string NameOf(int element) => items.NameOf(element);

    public override string Summarize(Allocation amounts) => new Selection<TItem>(items, amounts).ToString();
}
