using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Engines.Trees;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Verifying;

namespace MConvex.CompilerServices;

/// <summary>For generated code: a model's tree joined to its cost methods.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Binding<TTerms, TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly TTerms terms;

    internal Binding(LaminarTree tree, TTerms terms)
    {
        this.tree = tree;
        this.terms = terms;
    }

    /// <summary>Checks the model and gives its cost as a function.</summary>
    public LaminarFunction<TTerms, TCost> CreateFunction() => MemoryBudget.Guard(() =>
        new LaminarFunction<TTerms, TCost>(
            terms, CreateEngines(static function => function).PrepareTree(SolveContext.ForAllAmounts())));

    /// <summary>Gives the problem, which checks the model each time that it is solved.</summary>
    /// <param name="toOracle">Wraps the function for the algorithms that need nothing but an oracle.</param>
    /// <param name="toSolution">Presents a solution.</param>
    public Problem<TCost, TSolution> CreateProblem<TOracle, TSolution>(
        Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle, Func<Allocation, TSolution> toSolution)
        where TOracle : IOracle<TCost> => new(CreateEngines(toOracle), toSolution);

    internal TreeEngineSource<TCost> CreateEngines<TOracle>(Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle)
        where TOracle : IOracle<TCost> => new(tree, terms, model => StartOnOracle(model, toOracle));

    private OracleEngine<TOracle, TCost> StartOnOracle<TOracle>(
        PreparedTree<TCost> model, Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle)
        where TOracle : IOracle<TCost>
    {
        var function = toOracle(new LaminarFunction<TTerms, TCost>(terms, model));
        var oracle = new CheckedOracle<TOracle, TCost>(function, tree, model.Context) { SizeOfTerms = SizeAt };
        return new OracleEngine<TOracle, TCost>(oracle)
        {
            TermCheck = () => TermVerifier.Run(model.Terms, model.Domain.Searched),
        };

        double SizeAt(long[] amounts)
        {
            model.Terms.Total(tree.WithSums(amounts), out var size);
            return size;
        }
    }
}
