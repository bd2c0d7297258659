using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;

namespace MConvex.CompilerServices;

/// <summary>For generated code: a model with two families of groups, or with flows, joined to its costs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NetworkBinding<TTerms, TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TTerms terms;

    internal NetworkBinding(TTerms terms, DeclaredEngineSource<TCost> engines)
    {
        this.terms = terms;
        Engines = engines;
    }

    internal DeclaredEngineSource<TCost> Engines { get; }

    /// <summary>Checks the model and gives its cost as a function.</summary>
    public NetworkFunction<TTerms, TCost> CreateFunction() => MemoryBudget.Guard(() =>
        new NetworkFunction<TTerms, TCost>(terms, Engines.Prepare(SolveContext.ForAllAmounts())));

    /// <summary>Gives the problem, which checks the model each time that it is solved.</summary>
    /// <param name="toSolution">Presents a solution.</param>
    public Problem<TCost, TSolution> CreateProblem<TSolution>(Func<Allocation, TSolution> toSolution) =>
        new(Engines, toSolution);
}
