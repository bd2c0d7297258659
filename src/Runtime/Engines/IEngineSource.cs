using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines;

/// <summary>A problem before any solve. It checks itself and starts the engine that suits a question.</summary>
internal interface IEngineSource<TCost>
    where TCost : struct, INumber<TCost>
{
    GroundSet GroundSet { get; }

    /// <summary>This source, if it has groups and terms behind it. A matroid or a plain oracle has none.</summary>
    DeclaredEngineSource<TCost>? Declared { get; }

    IEngine<TCost> Start(SolveContext context);

    /// <exception cref="InvalidModelException">The front against this objective cannot be walked.</exception>
    IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context);
}

/// <summary>An M♮-convex problem, whose one engine can walk the front against any count.</summary>
internal sealed class SingleEngineSource<TCost>(GroundSet groundSet, Func<SolveContext, IFrontEngine<TCost>> start)
    : IEngineSource<TCost>
    where TCost : struct, INumber<TCost>
{
    public GroundSet GroundSet => groundSet;

    public DeclaredEngineSource<TCost>? Declared => null;

    public IEngine<TCost> Start(SolveContext context) => start(context);

    public IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context) => start(context);
}
