using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// Turns two families into a network (Edmonds 1970). Each set gets a node. In the family at the tails, its arc leads
/// from the next larger set to that node; in the other family, from the node to the next larger set. An element's arc
/// joins its smallest sets of the two families, so the flow on a set's arc is the sum of its elements.
/// </summary>
/// <remarks>
/// The largest sets hang on the key that their elements leave or enter, or on the outside. A key's arc leads to the
/// outside, and so carries what arrives less what leaves.
/// </remarks>
internal static class NetworkWiring
{
    private const int None = SetChains.None;

    /// <summary>Arc i carries part i of the model, and the arcs after those carry the counts of an objective.</summary>
    public static Network Wire(NetworkModel model, SetChains sets, Func<int, bool> isSetAtTails)
    {
        var elementCount = model.ElementCount;
        var outside = sets.Count;
        var tails = new int[elementCount + sets.Count];
        var heads = new int[tails.Length];
        var smallest = new int[elementCount];
        int[] bySize = [.. Enumerable.Range(0, sets.Count).OrderBy(sets.SizeOf)];

        // A key's balance is a set with no elements, so it joins the family at the heads and hangs on the outside.
        Hang(isAtTails: true, outer: tails, inner: heads, model.TailBalances);
        Hang(isAtTails: false, outer: heads, inner: tails, model.HeadBalances);
        return new Network(sets.Count + 1, tails, heads);

        void Hang(bool isAtTails, int[] outer, int[] inner, int[] balanceOf)
        {
            // For each element, the largest set so far that holds it is found through the smallest.
            Array.Fill(smallest, None);
            var larger = new int[sets.Count];
            var someElement = new int[sets.Count];
            for (var element = 0; element < elementCount; element++)
                outer[element] = KeyOf(element);

            foreach (var set in bySize.Where(set => (sets.SizeOf(set) > 0 && isSetAtTails(set)) == isAtTails))
            {
                var before = sets.InnerOf(set);
                var hasInner = before != None && sets.SizeOf(before) > 0;
                someElement[set] = hasInner ? someElement[before] : sets.AddedBy(set) is [var first, ..] ? first : None;
                larger[set] = set;
                inner[elementCount + set] = set;
                outer[elementCount + set] = someElement[set] == None ? outside : KeyOf(someElement[set]);
                if (hasInner)
                    Adopt(set, someElement[set]);
                foreach (var element in sets.AddedBy(set))
                    Adopt(set, element);
            }

            int KeyOf(int element) =>
                balanceOf.Length == 0 || balanceOf[element] == NetworkModel.Outside
                    ? outside
                    : balanceOf[element] - elementCount;

            void Adopt(int set, int element)
            {
                if (smallest[element] == None)
                {
                    smallest[element] = set;
                    outer[element] = set;
                }
                else if (LargestAbove(larger, smallest[element]) is var top && top != set)
                {
                    larger[top] = set;
                    outer[elementCount + top] = set;
                }
            }
        }
    }

    /// <summary>Union-find, which halves each path that it follows.</summary>
    private static int LargestAbove(int[] larger, int set)
    {
        while (larger[set] != set)
        {
            larger[set] = larger[larger[set]];
            set = larger[set];
        }

        return set;
    }
}
