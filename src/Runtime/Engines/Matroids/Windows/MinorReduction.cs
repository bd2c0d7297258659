using System.Numerics;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Settles the ends that no tolls within a window can move. A member is fixed if the greedy method takes it even at its
/// category's highest toll and the others' lowest, and with every tie against it. Another end is ruled out if it is not
/// taken even in the opposite case. That takes two greedy passes for each category.
/// </summary>
/// <param name="bases">The costs of the ends.</param>
/// <param name="set">The set to work in, with the fixed ends at its bottom.</param>
/// <param name="point">The solution, which the cursor changes in place.</param>
/// <param name="rounding">Costs that differ by no more than this are tied.</param>
internal sealed class MinorReduction<TCost>(CategoryBases<TCost> bases, PaddedSet set, long[] point, TCost rounding)
    where TCost : struct, INumber<TCost>
{
    /// <summary>The part of a minor that is open within a window. Its fixed ends are left in the set.</summary>
    /// <param name="outer">A minor for a window that holds this one.</param>
    /// <param name="window">The tolls.</param>
    /// <param name="padding">How many copies of the outside the solution has.</param>
    public Minor Reduce(Minor outer, TollWindow<TCost> window, int padding)
    {
        var open = new int[outer.Open.Length][];
        var fixedEnds = new List<int>();
        var outsides = outer.FixedPadding;
        for (var category = 0; category < open.Length; category++)
        {
            var ends = outer.Open[category];
            var isTakenAtWorst = Taken(outer, category, window, atWorst: true);
            var isTakenAtBest = Taken(outer, category, window, atWorst: false);
            var stillOpen = new List<int>();
            for (var place = 0; place < ends.Length; place++)
            {
                // The copies of the outside are alike, so the first ones stand for the padding.
                var isMember = ends[place] == Transition.Outside ? ++outsides <= padding : point[ends[place]] == 1;
                if (isMember && isTakenAtWorst[place])
                    fixedEnds.Add(ends[place]);
                else if (isMember || isTakenAtBest[place])
                    stillOpen.Add(ends[place]);
            }

            open[category] = [.. stillOpen];
        }

        set.ShrinkTo(outer.FixedCount);
        set.AddAll([.. fixedEnds]);
        var newPadding = set.Members[outer.FixedCount..].Count(Transition.Outside);
        return new Minor(open, set.Size, outer.FixedPadding + newPadding);
    }

    /// <summary>For each open end of a category, whether the greedy method takes it.</summary>
    private bool[] Taken(Minor minor, int category, TollWindow<TCost> window, bool atWorst)
    {
        set.ShrinkTo(minor.FixedCount);
        var ends = minor.Open[category];
        var isTaken = new bool[ends.Length];
        var tried = new int[minor.Open.Length];
        for (var place = 0; place < ends.Length && !set.IsFull; place++)
        {
            // It matters which rivals go before the end, but not in what order.
            var level = bases.LevelOf(ends[place]);
            for (var other = 0; other < tried.Length; other++)
            {
                var rivals = other == category ? [] : minor.Open[other];
                var threshold = atWorst
                    ? level + window.MostExcess(category, other) + rounding
                    : level - window.MostExcess(other, category) - rounding;
                while (tried[other] < rivals.Length && GoesFirst(bases.LevelOf(rivals[tried[other]]), threshold))
                    set.TryAdd(rivals[tried[other]++]);
            }

            isTaken[place] = set.TryAdd(ends[place]);
        }

        return isTaken;

        bool GoesFirst(TCost rival, TCost threshold) => atWorst ? rival <= threshold : rival < threshold;
    }
}
