using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Checking;
using MConvex.Runtime.Engines.Networks.Explaining;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Networks.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search.Cycles;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>Starts the engines of a network model. Fronts are on offer only against counts that fit it.</summary>
internal sealed class NetworkEngineSource<TCost>(NetworkModel networkModel, ITerms<TCost> terms)
    : DeclaredEngineSource<TCost>(networkModel, terms)
    where TCost : struct, INumber<TCost>
{
    private const string Advice = "ParetoCorners() gives the corners of a front against any count.";

    public override IEngine<TCost> Start(SolveContext context) => CreateEngine(Prepare(context));

    public override IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context)
    {
        if (objective.Baseline is not null)
        {
            throw new InvalidModelException(
                "Moves do not fit a model whose groups cross or that has a balance, so the front may have gaps. "
                + Advice);
        }

        var (network, obstacle) = networkModel.Fit(objective, context.CancellationToken);
        return network is not null
            ? new NetworkFrontEngine<TCost>(On(network, Prepare(context)))
            : throw new InvalidModelException(
                $"The {(objective == Model.Counted ? "count does" : "ranks do")} not fit the model, so the front may "
                + $"have gaps. {Advice} {obstacle}");
    }

    public override bool CanWalk(Objective objective, SolveContext context) =>
        objective.Baseline is null && networkModel.Fit(objective, context.CancellationToken).Network is not null;

    public override IEngine<TCost> CreateEngine(PreparedModel<TCost> model) =>
        new NetworkEngine<TCost>(On(networkModel.Network, model));

    public override Ranges FindMinima(PreparedModel<TCost> model) =>
        new NetworkEngine<TCost>(On(networkModel.Network, model)).FindMinima();

    public override IVerifier<TCost> CreateVerifier(PreparedModel<TCost> model, ConvexityFindings convexity) =>
        new PotentialVerifier<TCost>(networkModel.Network, model.Domain.Searched, model.Terms, convexity);

    public override ICycleSearch<TCost> SearchCycles(UnitSteps<TCost> steps) =>
        new NetworkCycles<TCost>(networkModel.Network, steps);

    private static PreparedNetwork<TCost> On(Network network, PreparedModel<TCost> model) =>
        new(network, model.Terms, model.Domain);
}
