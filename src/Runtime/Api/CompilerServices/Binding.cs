using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Engines.Trees;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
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

    internal DeclaredModel Model => tree;

    /// <summary>Checks the model and gives its cost as a function.</summary>
    public LaminarFunction<TTerms, TCost> CreateFunction() => new(terms, Prepare(new SolveContext(null, default)));

    /// <summary>Gives the problem, which checks the model each time that it is solved.</summary>
    /// <param name="toOracle">Wraps the function for the algorithms that need nothing but an oracle.</param>
    /// <param name="toSolution">Presents a solution.</param>
    public Problem<TCost, TSolution> CreateProblem<TOracle, TSolution>(
        Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle, Func<Allocation, TSolution> toSolution)
        where TOracle : IOracle<TCost> => new(CreateEngines(toOracle), toSolution);

    internal IEngineSource<TCost> CreateEngines<TOracle>(Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle)
        where TOracle : IOracle<TCost> => new SingleEngineSource<TCost>(tree, context => Start(context, toOracle));

    private IFrontEngine<TCost> Start<TOracle>(
        SolveContext context, Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle)
        where TOracle : IOracle<TCost>
    {
        var model = Prepare(context);
        if (context.Options.Algorithm is Algorithm.Automatic or Algorithm.Tree)
            return new TreeEngine<TCost>(model);

        var function = toOracle(new LaminarFunction<TTerms, TCost>(terms, model));
        var oracle = new CheckedOracle<TOracle, TCost>(function, tree, context) { SizeOfTerms = SizeAt };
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

    private PreparedTree<TCost> Prepare(SolveContext context)
    {
        var evaluator = new TermEvaluator<TCost>(tree, terms, context);
        return new PreparedTree<TCost>(tree, evaluator, new Preparation<TCost>(evaluator).Run());
    }
}
