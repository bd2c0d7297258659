using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>A running total by position in its collection, read on demand. An item that has none reads as 0.</summary>
internal sealed class RunningTotalsView(Allocation amounts, DeclaredModel model, Target target)
    : ReadOnlyView<long>, IList<long>
{
    public override int Count => target.Members[0].Count;

    public long this[int position]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(position);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, Count);
            var item = target.Positions is { } positions ? Array.BinarySearch(positions, position) : position;
            return item < 0 ? 0 : amounts.SumOf(model.PartOf(target, item));
        }
        set => throw ReadOnly();
    }

    /// <summary>There are as many sums as elements, so one pass is quicker than a query for each.</summary>
    public override IEnumerator<long> GetEnumerator()
    {
        var sums = amounts.Sums();
        var byPosition = new long[Count];
        for (var item = 0; item < target.Count; item++)
            byPosition[target.PositionOf(item)] = sums[model.PartOf(target, item)];
        return byPosition.AsEnumerable().GetEnumerator();
    }

    public int IndexOf(long item) => Array.IndexOf(this.ToArray(), item);

    public void Insert(int index, long item) => throw ReadOnly();

    public void RemoveAt(int index) => throw ReadOnly();
}
