using MConvex.Runtime.Engines.Matroids;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>
/// The elements of a choice of items. A solution reads as the chosen ones, not as a list of zeros and ones.
/// </summary>
internal sealed class ItemGroundSet<TItem>(ItemList<TItem> items) : GroundSet(items.Count)
{
    public override string NameOf(int element) => items.NameOf(element);

    public override string Summarize(IReadOnlyList<long> amounts) => new Selection<TItem>(items, amounts).ToString();
}
