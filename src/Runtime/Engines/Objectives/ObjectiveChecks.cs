using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Objectives;

/// <summary>Checks priorities and corners, each as a minimum of the costs that define it.</summary>
internal sealed class ObjectiveChecks<TCost>(DeclaredEngineSource<TCost> source, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    /// <summary>Checks that a solution has the least cost at each priority but the lowest.</summary>
    /// <param name="costs">What it claims to cost, highest priority first.</param>
    /// <param name="amounts">The solution.</param>
    public Verification CheckHigherPriorities(IReadOnlyList<TCost> costs, Allocation amounts)
    {
        var priorities = source.Model.Priorities;
        var outcome = Verification.Nothing;
        foreach (var (model, level) in source.PrepareEachPriority(context).Take(priorities.Length - 1).Select(Numbered))
        {
            var convexity = TermVerifier.Run(model.Terms, model.Domain.Searched);
            var check = source.CreateVerifier(model, convexity).CheckMinimum(costs[level], amounts);
            outcome = outcome.Then(check, $"At priority {Text.Number(priorities[level])}: ");
            if (!outcome.Passed)
                break;
        }

        return outcome;

        static (PreparedModel<TCost>, int) Numbered(PreparedModel<TCost> model, int level) => (model, level);
    }

    /// <summary>Checks that no solution lies below the lines between some corners, or beyond their ends.</summary>
    public Verification CheckCorners(
        IReadOnlyList<(TCost Cost, long Count, Allocation Amounts)> corners, Objective counted)
    {
        var model = source.Prepare(context);
        var convexity = TermVerifier.Run(model.Terms, model.Domain.Searched);
        if (convexity.Failure is not null)
            return new(convexity.Failure, convexity.Coverage);

        // Any one lower bound on the count proves the corners.
        var faults = Array.ConvertAll(
            CountAsCost<TCost>.LowerBoundsOf(source.Model, counted),
            count => FindFault(model, convexity, corners, counted, count));
        return new(faults.Contains(null) ? null : faults[0], convexity.Coverage);
    }

    private string? FindFault(
        PreparedModel<TCost> model,
        ConvexityFindings convexity,
        IReadOnlyList<(TCost Cost, long Count, Allocation Amounts)> corners,
        Objective counted,
        CountAsCost<TCost> count)
    {
        if (FaultAsMinimum(0, model) is { } fault)
            return $"Corner 0 is not the cheapest of all. {fault}";

        var plane = new TwoCosts<TCost>(model.Terms, count);
        var steps = source.CheckSteps(model, convexity, counted);
        for (var index = 0; index < corners.Count; index++)
        {
            if (index + 1 < corners.Count && steps?.ConfirmsCorner(corners[index], corners[index + 1]) == true)
                continue;

            var name = $"Corner {Text.Number(index)}";
            var corner = PointAt(index);
            var miscount = FrontFaults.OfCount(corners[index].Count, counted.CountsOf(corner.Point)[0], null)
                ?? FrontFaults.OfCount(corners[index].Count, count.CountAt(corner.Point), null);
            if (miscount is not null)
                return $"{name} {miscount}.";

            var next = index + 1 < corners.Count ? PointAt(index + 1) : null;
            if (next is not null && !plane.AreInOrder(corner, next))
                return $"{name} is not cheaper and of a higher count than the next.";
            var blend = next is null ? plane.OnlySecond : plane.RoughlyThrough(corner, next);
            if (FaultAsMinimum(index, model.BlendedBy(blend)) is { } gain)
            {
                var successor = next is null ? "the end of the front" : "the next corner";
                return $"{name} is not followed by {successor}. {gain}";
            }
        }

        return null;

        ValuedPoint<TCost> PointAt(int index) => plane.Value(source.Model.WithSums([.. corners[index].Amounts]));

        string? FaultAsMinimum(int index, PreparedModel<TCost> weighted) =>
            source.CreateVerifier(weighted, convexity)
                .CheckMinimum(corners[index].Cost, corners[index].Amounts).Failure;
    }
}
