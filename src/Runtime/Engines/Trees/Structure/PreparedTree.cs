using System.Numerics;
using MConvex.Core;
using MConvex.Model;
using MConvex.Model.Terms;

namespace MConvex.Engines.Trees.Structure;

/// <summary>A laminar model that has passed its checks, with the costs and the ranges of one solve.</summary>
internal sealed record PreparedTree<TCost>(LaminarTree Tree, TermEvaluator<TCost> Terms, Domain Domain)
    where TCost : struct, INumber<TCost>
{
    public SolveContext Context => Terms.Context;
}
