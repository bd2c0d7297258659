using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Objectives;

namespace MConvex;

// The checks of answers.
public partial class Problem<TCost, TSolution>
{
    /// <summary>Confirms a minimum from the optimality conditions, with none of the search's code.</summary>
    public Verification Verify(
        Minimum<TCost, TSolution> minimum, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(minimum);
        return Check(
            new(options, cancellationToken),
            () => (minimum.Costs, minimum.Amounts),
            context => engines.Start(context).CreateVerifier().CheckMinimum(minimum.Cost, minimum.Amounts));
    }

    /// <summary>
    /// Confirms from the optimality conditions, and with none of the search's code, that points are the whole Pareto
    /// front, or that the result of <see cref="ParetoCorners"/> has all its corners.
    /// </summary>
    public Verification Verify(
        IEnumerable<ParetoPoint<TCost, TSolution>> front,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(front);
        var points = front.Select(point => (point.Cost, point.Count, point.Amounts));
        return CheckFront(new(options, cancellationToken), context =>
        {
            if (front is not ParetoFront<TCost, TSolution> { IsCornersOnly: true })
                return engines.StartAgainst(Counted, context).CreateVerifier().CheckFront(points, Counted);
            return engines.Declared is { } source
                ? new ObjectiveChecks<TCost>(source, context).CheckCorners([.. points], Counted)
                : throw new ArgumentException("On a matroid or an oracle, verify the whole front.", nameof(front));
        });
    }

    /// <summary>
    /// A front is checked within the ranges that the higher priorities leave, so any minimum stands for it.
    /// </summary>
    private Verification CheckFront(SolveContext context, Func<SolveContext, Verification> checkLowestPriority) =>
        Check(
            context,
            () =>
            {
                var minimum = Minimize(context.Options with { Progress = null }, context.CancellationToken);
                return (minimum.Costs, minimum.Amounts);
            },
            checkLowestPriority);

    private Verification Check(
        SolveContext context,
        Func<(IReadOnlyList<TCost> Costs, Allocation Amounts)> findMinimum,
        Func<SolveContext, Verification> checkLowestPriority) => Solve(WithRoomForAFront(context), _ =>
        {
            context.Enter(SolveStage.Verifying);
            var outcome = Verification.Nothing;
            if (engines.Declared is { Model.Priorities.Length: > 1 } source)
            {
                var (costs, amounts) = findMinimum();
                outcome = new ObjectiveChecks<TCost>(source, context).CheckHigherPriorities(costs, amounts);
            }

            if (outcome.Passed)
                outcome = outcome.Then(checkLowestPriority(context));
            context.Enter(SolveStage.Done);
            return outcome;
        });
}
