using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search.Cycles;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines;

/// <summary>
/// A tree or a network, which can be minimised under any convex costs and ranges on its parts. Its minima are exactly
/// the solutions within a box, so a priority is held by narrowing the ranges, with no large weight.
/// </summary>
internal abstract class DeclaredEngineSource<TCost>(DeclaredModel model, ITerms<TCost> terms) : IEngineSource<TCost>
    where TCost : struct, INumber<TCost>
{
    public DeclaredModel Model => model;

    public GroundSet GroundSet => model;

    public DeclaredEngineSource<TCost> Declared => this;

    public abstract IEngine<TCost> Start(SolveContext context);

    public abstract IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context);

    /// <summary>Whether the front against an objective has a point at every count.</summary>
    public abstract bool CanWalk(Objective objective, SolveContext context);

    public abstract IEngine<TCost> CreateEngine(PreparedModel<TCost> model);

    /// <summary>A box whose solutions are the minima. A part has room in it only if it differs among them.</summary>
    public abstract Ranges FindMinima(PreparedModel<TCost> model);

    public abstract IVerifier<TCost> CreateVerifier(PreparedModel<TCost> model, ConvexityFindings convexity);

    /// <summary>
    /// A quicker check for each corner of a front from the one before, where the structure allows one.
    /// </summary>
    public virtual StepChecker<TCost>? CheckSteps(
        PreparedModel<TCost> model, ConvexityFindings convexity, Objective counted) => null;

    public abstract ICycleSearch<TCost> SearchCycles(UnitSteps<TCost> steps);

    /// <summary>Checks the model, and gives the terms of all priorities together.</summary>
    public PreparedModel<TCost> PrepareAllTerms(SolveContext context)
    {
        var allTerms = new TermEvaluator<TCost>(model, terms, context);
        return new(allTerms, new Preparation<TCost>(allTerms).Run());
    }

    /// <summary>Checks the model, and gives its lowest priority where the others are at their minima.</summary>
    public PreparedModel<TCost> Prepare(SolveContext context) => PrepareEachPriority(context).Last();

    /// <summary>Each priority, highest first, on the ranges that those before it leave.</summary>
    public IEnumerable<PreparedModel<TCost>> PrepareEachPriority(SolveContext context) =>
        HoldEachPriority(PrepareAllTerms(context));

    /// <summary>The same for a model that is already checked.</summary>
    public IEnumerable<PreparedModel<TCost>> HoldEachPriority(PreparedModel<TCost> allTerms)
    {
        var prepared = allTerms;
        foreach (var priority in model.Priorities)
        {
            prepared = prepared.OfPriority(priority);
            yield return prepared;
            if (priority != model.Priorities[^1])
                prepared = prepared.Within(FindMinima(prepared));
        }
    }

    /// <summary>What a solution costs at each priority but the lowest, highest first.</summary>
    public TCost[] HigherCostsOf(IReadOnlyList<long> amounts)
    {
        if (model.Priorities.Length == 1)
            return [];
        var point = model.WithSums([.. amounts]);
        var allTerms = new TermEvaluator<TCost>(model, terms, new SolveContext(null, default));
        return Array.ConvertAll(
            model.Priorities[..^1], priority => allTerms.OfPriority(priority).TotalAsWritten(point));
    }
}
