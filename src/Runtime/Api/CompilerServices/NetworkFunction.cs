using System.Buffers;
using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: the cost of a network model. It allocates nothing and keeps no state. It is no
/// <see cref="IOracle{TCost}"/>, since that cost is not M♮-convex in the elements.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NetworkFunction<TTerms, TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TTerms terms;
    private readonly TermEvaluator<TCost> evaluator;
    private readonly Domain domain;
    private readonly DeclaredModel model;

    internal NetworkFunction(TTerms terms, PreparedModel<TCost> prepared)
    {
        this.terms = terms;
        evaluator = prepared.Terms;
        domain = prepared.Domain;
        model = domain.Model;
    }

    /// <inheritdoc cref="IOracle{TCost}.ElementCount"/>
    public int ElementCount => model.ElementCount;

    /// <inheritdoc cref="IOracle{TCost}.NameOf"/>
    public string NameOf(int element) => model.NameOf(model.RequireElement(element));

    /// <inheritdoc cref="IOracle{TCost}.RangeOf"/>
    public Bounds RangeOf(int element) =>
        new(domain.Searched.Min[model.RequireElement(element)], domain.Searched.Max[element]);

    /// <inheritdoc cref="IOracle{TCost}.Evaluate"/>
    public TCost? Evaluate(ReadOnlySpan<long> amounts)
    {
        model.RequireLength(amounts);
        var magnitude = 0.0;
        for (var element = 0; element < amounts.Length; element++)
        {
            if (!domain.Allowed.Holds(element, amounts[element]))
                return null;
            magnitude += Math.Abs((double)amounts[element]);
        }

        // Beyond this a sum could wrap back into its bounds.
        if (magnitude > 3.0 * Amounts.Limit)
            throw Costs<long>.Overflow("The sum of the amounts");

        var point = ArrayPool<long>.Shared.Rent(model.PartCount);
        amounts.CopyTo(point);
        model.AddUp(point);
        var cost = AreSumsAllowed(point) ? CostOf(point) : (TCost?)null;
        ArrayPool<long>.Shared.Return(point);
        return cost;
    }

    private bool AreSumsAllowed(long[] point)
    {
        for (var part = model.ElementCount; part < model.PartCount; part++)
        {
            if (!domain.Allowed.Holds(part, point[part]))
                return false;
        }

        return true;
    }

    private TCost CostOf(long[] point)
    {
        CostSum<TCost> cost = default;
        for (var part = 0; part < model.PartCount; part++)
        {
            domain.RequireNoOverflow(part, point[part]);
            foreach (var term in evaluator.TermsOf(part))
                cost.Add(TermCall.Finite<TTerms, TCost>(terms, model, term, part, point[part]));
        }

        return cost.Value;
    }
}
