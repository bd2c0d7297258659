namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The fundamental circuits of an independent set, as lists. This class finds them by testing every pair, and a
/// subclass by the structure of its matroid.
/// </summary>
/// <param name="canExchange">The test.</param>
/// <param name="members">The set.</param>
/// <param name="amounts">1 for each of its members, and 0 for each other element.</param>
internal class Circuits(ExchangeTest canExchange, int[] members, long[] amounts)
{
    public ExchangeTest CanExchange => canExchange;

    public int[] Members => members;

    protected long[] Amounts => amounts;

    /// <summary>Lists what can replace a member. Elements that fit anyway may be left out.</summary>
    public virtual void ListReplacements(int member, List<int> found)
    {
        for (var element = 0; element < amounts.Length; element++)
        {
            if (amounts[element] == 0 && canExchange(member, element))
                found.Add(element);
        }
    }

    /// <summary>Lists the members that an element which does not fit can replace.</summary>
    public virtual void ListReplaceable(int element, List<int> found)
    {
        foreach (var member in members)
        {
            if (canExchange(member, element))
                found.Add(member);
        }
    }
}
