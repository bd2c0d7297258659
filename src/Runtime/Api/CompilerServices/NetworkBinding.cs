using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.CompilerServices;

/// <summary>For generated code: a model with two families of groups, or with flows, joined to its cost methods.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NetworkBinding<TTerms, TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly DeclaredModel model;
    private readonly TTerms terms;

    internal NetworkBinding(DeclaredModel model, TTerms terms, IEngineSource<TCost> engines)
    {
        this.model = model;
        this.terms = terms;
        Engines = engines;
    }

    internal IEngineSource<TCost> Engines { get; }

    /// <summary>Checks the model and gives its cost as a function.</summary>
    public NetworkFunction<TTerms, TCost> CreateFunction()
    {
        var evaluator = new TermEvaluator<TCost>(model, terms, new SolveContext(null, default));
        return new(terms, new Preparation<TCost>(evaluator).Run());
    }

    /// <summary>Gives the problem, which checks the model each time that it is solved.</summary>
    /// <param name="toSolution">Presents a solution.</param>
    public Problem<TCost, TSolution> CreateProblem<TSolution>(Func<Allocation, TSolution> toSolution) =>
        new(Engines, toSolution);
}
