using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Objectives;
using MConvex.Runtime.Model;

namespace MConvex;

// The reasons for an answer.
public partial class Problem<TCost, TSolution>
{
    /// <summary>
    /// Says which elements tie, what one more unit of room would save at each limit that binds, and what the cheapest
    /// change is that is not free. For the savings it calls cost methods one unit beyond their bounds.
    /// </summary>
    /// <exception cref="ArgumentException">The solution is not a minimum of the model as it is now.</exception>
    /// <exception cref="NotSupportedException">It is a matroid or an oracle, which declares no limits.</exception>
    public Explanation<TCost> Explain(
        Minimum<TCost, TSolution> minimum, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(minimum);
        var source = engines.Declared
            ?? throw new NotSupportedException("Only a laminar or network model can be explained.");
        var headroom = Horizon.HeadroomAround(minimum.Amounts);
        var withRoom = new SolveContext(options, cancellationToken) { Headroom = headroom };
        return Solve(withRoom, context =>
        {
            context.Enter(SolveStage.Minimizing);
            var allTerms = source.PrepareAllTerms(context);
            var minima = source.FindMinima(source.HoldEachPriority(allTerms).Last());

            // Rounding can put a true minimum just outside the box, so the check has the last word.
            if (!LiesWithin(source.Model, minima, minimum.Amounts)
                && Verify(minimum, null, cancellationToken).Failure is { } fault)
            {
                throw new ArgumentException($"This is no minimum of the model as it is now. {fault}", nameof(minimum));
            }

            var point = source.Model.WithSums([.. minimum.Amounts]);
            var explanation = new Explainer<TCost>(source, point, allTerms).Explain(minima);
            context.Enter(SolveStage.Done);
            return explanation;
        });
    }

    private static bool LiesWithin(DeclaredModel model, Ranges box, Allocation amounts) =>
        amounts.Count == model.ElementCount
        && !model.WithSums([.. amounts]).Where((amount, part) => !box.Holds(part, amount)).Any();
}
