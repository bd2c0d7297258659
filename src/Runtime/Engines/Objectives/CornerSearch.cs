using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Results;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Objectives;

/// <summary>Chooses how to find corners: by a walk where the count fits, and otherwise by weighted sums.</summary>
internal static class CornerSearch
{
    // A stretch ends at a limit or a kink of some part, so one price seldom needs more than a few for each.
    private const int MostStretchesPerPart = 64;

    public static CornerFront<TCost> AgainstCount<TCost>(
        IEngineSource<TCost> engines, Objective counted, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        var source = engines.Declared;
        if (source is not null && !source.CanWalk(counted, context))
            return ByWeights(source, counted, context, mayHaveGaps: true);

        var walk = engines.StartAgainst(counted, context).WalkParetoFront(counted);
        var canGiveUp = context.Algorithm is Algorithm.Tree or Algorithm.Network;
        var corners = new WalkedCorners<TCost>(walk, engines.GroundSet.ElementCount, context)
        {
            MostStretches = canGiveUp && source is not null
                ? MostStretchesPerPart * (long)source.Model.PartCount
                : long.MaxValue,
        };
        var front = new CornerFront<TCost>(corners.Find(), engines.GroundSet, counted, context);
        return corners.HasGivenUp && source is not null
            ? ByWeights(source, counted, context, mayHaveGaps: false)
            : front;
    }

    /// <summary>The lowest priority against the one above it, with any higher ones held.</summary>
    public static CornerFront<TCost> AgainstCost<TCost>(DeclaredEngineSource<TCost> source, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        var priorities = source.Model.Priorities;
        var higher = source.PrepareEachPriority(context).ElementAt(priorities.Length - 2);
        var corners = new SupportedCorners<TCost>(source, higher.OfPriority(priorities[^1]), higher.Terms);
        return new CornerFront<TCost>(corners.Find(_ => 0), source.Model, Objective.None, context);
    }

    private static CornerFront<TCost> ByWeights<TCost>(
        DeclaredEngineSource<TCost> source, Objective counted, SolveContext context, bool mayHaveGaps)
        where TCost : struct, INumber<TCost>
    {
        var model = source.Prepare(context);
        foreach (var count in CountAsCost<TCost>.LowerBoundsOf(source.Model, counted))
        {
            // A cost that is nowhere too high has the count's own hull if the two agree at its corners.
            var agrees = true;
            var corners = new SupportedCorners<TCost>(source, model, count).Find(CountOf).TakeWhile(_ => agrees);
            var front = new CornerFront<TCost>(corners, source.Model, counted, context) { MayHaveGaps = mayHaveGaps };
            if (agrees)
                return front;

            long CountOf(long[] point)
            {
                agrees = counted.CountsOf(point)[0] == count.CountAt(point);
                return count.CountAt(point);
            }
        }

        throw new InvalidModelException(
            "Some good plans add more units than they remove and others fewer, and beside a balance the larger of the "
            + "two cannot be minimised exactly. In place of the baseline, give each element the cost "
            + "Math.Abs(amount - today) at a priority of its own, and use CostCorners().");
    }
}
