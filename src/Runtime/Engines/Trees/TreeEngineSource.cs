using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search.Cycles;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees;

/// <summary>Starts the engines of a laminar model, which can walk the front against any count.</summary>
/// <param name="tree">The model.</param>
/// <param name="terms">Its cost methods.</param>
/// <param name="onOracle">Starts the paper's own algorithms, for options that ask for one of them.</param>
internal sealed class TreeEngineSource<TCost>(
    LaminarTree tree, ITerms<TCost> terms, Func<PreparedTree<TCost>, IFrontEngine<TCost>> onOracle)
    : DeclaredEngineSource<TCost>(tree, terms)
    where TCost : struct, INumber<TCost>
{
    public override IEngine<TCost> Start(SolveContext context) => StartChosen(context);

    public override IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context) =>
        objective.Baseline is { } baseline
            ? new FewestMovesEngine<TCost>(PrepareTree(context), baseline)
            : StartChosen(context);

    public override bool CanWalk(Objective objective, SolveContext context) => true;

    public override IEngine<TCost> CreateEngine(PreparedModel<TCost> model) => OnTree(model);

    public override Ranges FindMinima(PreparedModel<TCost> model) => OnTree(model).FindMinima();

    public override IVerifier<TCost> CreateVerifier(PreparedModel<TCost> model, ConvexityFindings convexity) =>
        OnTree(model).CreateVerifier(convexity);

    public override StepChecker<TCost>? CheckSteps(
        PreparedModel<TCost> model, ConvexityFindings convexity, Objective counted)
    {
        if (counted.Baseline is not { } baseline)
            return OnTree(model).CreateVerifier(convexity).CheckSteps(counted);
        return model.Context.Options.Algorithm is Algorithm.Automatic or Algorithm.Tree
            ? new FewestMovesEngine<TCost>(new(tree, model.Terms, model.Domain), baseline).CheckSteps(convexity)
            : null;
    }

    public override ICycleSearch<TCost> SearchCycles(UnitSteps<TCost> steps) => new TreeCycles<TCost>(tree, steps);

    public PreparedTree<TCost> PrepareTree(SolveContext context)
    {
        var (evaluator, domain) = Prepare(context);
        return new(tree, evaluator, domain);
    }

    private TreeEngine<TCost> OnTree(PreparedModel<TCost> model) => new(new(tree, model.Terms, model.Domain));

    private IFrontEngine<TCost> StartChosen(SolveContext context) =>
        context.Options.Algorithm is Algorithm.Automatic or Algorithm.Tree
            ? new TreeEngine<TCost>(PrepareTree(context))
            : onOracle(PrepareTree(context));
}
