using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>A laminar model that has passed its checks, with the costs and the ranges of one solve.</summary>
internal sealed record PreparedTree<TCost>(LaminarTree Tree, TermEvaluator<TCost> Terms, Domain Domain)
    where TCost : struct, INumber<TCost>
{
    public SolveContext Context => Terms.Context;
}
