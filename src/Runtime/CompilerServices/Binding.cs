using System.ComponentModel;
using System.Numerics;
using MConvex.Laminar;
using MConvex.Laminar.Structure;
using MConvex.Laminar.Terms;
using MConvex.Solvers;
using MConvex.Solvers.OnOracles;

namespace MConvex.CompilerServices;

/// <summary>For generated code: a model's tree joined to its cost methods.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Binding<TTerms, TCost>
    where TTerms : struct, ITerms<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly TTerms terms;

    internal Binding(LaminarTree tree, TTerms terms) => (this.tree, this.terms) = (tree, terms);

    internal Layout Layout => tree;

    /// <summary>Checks the model and gives its cost as a function.</summary>
    public LaminarFunction<TTerms, TCost> CreateFunction()
    {
        var (evaluator, domain) = Prepare(new SolveContext(null, default));
        return new(terms, domain, evaluator.Hulls);
    }

    /// <summary>Gives the problem, which checks the model each time that it is solved.</summary>
    /// <param name="toOracle">Wraps the function for the algorithms that need nothing but an oracle.</param>
    /// <param name="toSolution">Presents a solution.</param>
    public Problem<TCost, TSolution> CreateProblem<TOracle, TSolution>(
        Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle, Func<Allocation, TSolution> toSolution)
        where TOracle : IOracle<TCost> => new(tree, context => CreateEngine(context, toOracle), toSolution);

    internal IEngine<TCost> CreateEngine<TOracle>(
        SolveContext context, Func<LaminarFunction<TTerms, TCost>, TOracle> toOracle)
        where TOracle : IOracle<TCost>
    {
        var (evaluator, domain) = Prepare(context);
        var onTree = new TreeEngine<TCost>(evaluator, domain);
        if (context.Options.Algorithm is Algorithm.Automatic or Algorithm.Tree)
            return onTree;

        var function = new LaminarFunction<TTerms, TCost>(terms, domain, evaluator.Hulls);
        var oracle = new CheckedOracle<TOracle, TCost>(toOracle(function), tree, context) { SizeOfTerms = SizeAt };
        return new OracleEngine<TOracle, TCost>(oracle) { TermCheck = onTree.CheckConvexity };

        double SizeAt(long[] amounts)
        {
            evaluator.Total(tree.WithSums(amounts), out var size);
            return size;
        }
    }

    private (TermEvaluator<TCost> Evaluator, Domain Domain) Prepare(SolveContext context)
    {
        var evaluator = new TermEvaluator<TCost>(tree, terms, context);
        return (evaluator, new Preparation<TCost>(evaluator).Run());
    }
}
