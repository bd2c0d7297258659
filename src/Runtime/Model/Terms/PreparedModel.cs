using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>A model that has passed its checks: the costs to minimise, and the ranges to do it in.</summary>
internal sealed record PreparedModel<TCost>(TermEvaluator<TCost> Terms, Domain Domain)
    where TCost : struct, INumber<TCost>
{
    public SolveContext Context => Terms.Context;

    public PreparedModel<TCost> OfPriority(int priority) => this with { Terms = Terms.OfPriority(priority) };

    public PreparedModel<TCost> BlendedBy(Blend<TCost> blend) => this with { Terms = Terms.BlendedBy(blend) };

    public PreparedModel<TCost> Within(Ranges box) => this with { Domain = Domain.Within(box) };
}
