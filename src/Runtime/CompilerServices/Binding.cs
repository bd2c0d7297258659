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
    public LaminarFunction<TTerms, TCost> CreateFunction() =>
        new(terms, Prepare(new SolveContext(null, default)).Domain);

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
        return context.Options.Algorithm is Algorithm.Automatic or Algorithm.Tree
            ? new TreeEngine<TCost>(evaluator, domain)
            : new OracleEngine<TOracle, TCost>(
                new(toOracle(new LaminarFunction<TTerms, TCost>(terms, domain)), tree, context));
    }

    private (TermEvaluator<TCost> Evaluator, Domain Domain) Prepare(SolveContext context)
    {
        var evaluator = new TermEvaluator<TCost>(tree, terms, context);
        return (evaluator, new Preparation<TCost>(evaluator).Run());
    }
}
