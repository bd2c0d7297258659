using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Engines.Oracles.ExchangeAxiom;

namespace MConvex;

/// <summary>
/// Tests whether an oracle is M♮-convex, which every solver takes on trust. The exchange axiom asks, of any two
/// feasible solutions x and y and any element u of which x has more: x can hand y a unit of u, for nothing or in return
/// for a unit of which y has more, so that the two together cost no more than before.
/// </summary>
public static class ExchangeCheck
{
    private const int MostPointsTried = 1 << 16;
    private const int MostSolutionsPaired = 1 << 10;

    /// <summary>
    /// Tests every pair of solutions if the ranges hold at most 65,536 points and at most 1,024 of them are feasible,
    /// and otherwise a sample. It also tests that <see cref="IOracle{TCost}.TransitionCost"/> agrees with
    /// <see cref="IOracle{TCost}.Evaluate"/>.
    /// </summary>
    /// <param name="oracle">The function to test.</param>
    /// <param name="samples">How many pairs to test if not all.</param>
    /// <param name="seed">The same seed gives the same sample.</param>
    /// <param name="options">The tolerance for <see cref="double"/> costs, and where to report progress.</param>
    /// <param name="cancellationToken">Stops the test.</param>
    /// <exception cref="InvalidModelException">
    /// A range is unbounded, the start is not feasible, or a cost is NaN.
    /// </exception>
    public static ExchangeReport Run<TCost>(
        IOracle<TCost> oracle,
        int samples = 10_000,
        int seed = 0,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
        where TCost : struct, INumber<TCost> => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(oracle);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(samples);
        Costs<TCost>.RequireSupportedType();
        var groundSet = new NamedGroundSet(oracle.ElementCount, oracle.NameOf);
        var function = new CheckedOracle<IOracle<TCost>, TCost>(
            oracle, groundSet, new SolveContext(options, cancellationToken));
        var start = function.Start();
        if (CostTable<TCost>.TryCreate(function, MostPointsTried, MostSolutionsPaired) is { } table)
            return CheckAll(table, new Axioms<TCost>(function, table.CostOf));
        var sampler = new Sampler<TCost>(function, start, new Random(seed));
        return CheckSample(sampler, new Axioms<TCost>(function, point => function.Evaluate(point)), samples);
    });

    private static ExchangeReport CheckAll<TCost>(CostTable<TCost> table, Axioms<TCost> axioms)
        where TCost : struct, INumber<TCost>
    {
        var ends = Enumerable.Range(Transition.Outside, table.Solutions[0].Length + 1);
        var exchanges = from x in table.Solutions
                        from y in table.Solutions
                        select axioms.CheckExchanges(x, y, Enumerable.Range(0, x.Length));
        var transitions = from x in table.Solutions
                          from leaving in ends
                          from entering in ends
                          select axioms.CheckTransition(x, new Transition(leaving, entering), 1);
        var fault = exchanges.Concat(transitions).FirstOrDefault(found => found is not null);
        return new ExchangeReport(isExhaustive: true, axioms.PairsChecked, fault?.Message, fault?.Violation);
    }

    private static ExchangeReport CheckSample<TCost>(Sampler<TCost> sampler, Axioms<TCost> axioms, int samples)
        where TCost : struct, INumber<TCost>
    {
        Fault? fault = null;
        while (fault is null && axioms.PairsChecked < samples)
        {
            var (x, y) = sampler.NextPair();
            var (transition, units) = sampler.NextMove(x);
            fault = axioms.CheckExchanges(x, y, sampler.PickSurplus(x, y))
                ?? axioms.CheckTransition(x, transition, units);
        }

        return new ExchangeReport(isExhaustive: false, axioms.PairsChecked, fault?.Message, fault?.Violation);
    }
}
