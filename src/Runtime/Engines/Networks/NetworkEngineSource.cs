using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Networks.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>Starts the engines of a network model. Fronts are on offer only against counts that fit it.</summary>
internal sealed class NetworkEngineSource<TCost>(NetworkModel model, ITerms<TCost> terms) : IEngineSource<TCost>
    where TCost : struct, INumber<TCost>
{
    public GroundSet GroundSet => model;

    public IEngine<TCost> Start(SolveContext context) => new NetworkEngine<TCost>(Prepare(model.Network, context));

    public IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context)
    {
        var (network, obstacle) = model.Fit(objective, context.CancellationToken);
        return network is not null
            ? new NetworkFrontEngine<TCost>(Prepare(network, context))
            : throw new InvalidModelException(
                $"The {(objective == model.Counted ? "count does" : "ranks do")} not fit the model, so the front may "
                + $"have gaps. {obstacle} ParetoCorners() gives the corners of a front against any count.");
    }

    private PreparedNetwork<TCost> Prepare(Network network, SolveContext context)
    {
        var evaluator = new TermEvaluator<TCost>(model, terms, context);
        return new PreparedNetwork<TCost>(network, evaluator, new Preparation<TCost>(evaluator).Run());
    }
}
