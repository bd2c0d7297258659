using System.Numerics;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees;

/// <summary>
/// Trades a laminar cost against the moves from a baseline. The whole front lies between any one minimum and the
/// baseline: from outside that box, an exchange towards the minimum adds neither cost nor moves. Within the box each
/// element is on one side of its baseline, so the moves are a 0/1 count and the ordinary engine serves.
/// </summary>
internal sealed class FewestMovesEngine<TCost> : IFrontEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TreeEngine<TCost> whole;
    private readonly TreeEngine<TCost> between;
    private readonly LaminarTree tree;
    private readonly Optimum<TCost> minimum;
    private readonly Objective moves;

    public FewestMovesEngine(PreparedTree<TCost> model, Baseline baseline)
    {
        tree = model.Tree;
        whole = new TreeEngine<TCost>(model);
        minimum = whole.Minimize();
        var point = minimum.Point;
        moves = baseline.LinearTowards(point, point[tree.Root]);

        var box = model.Domain.Searched.Copy();
        for (var element = 0; element < tree.ElementCount; element++)
            KeepBetween(element, baseline.Amounts[element]);
        KeepBetween(tree.Root, baseline.Total);
        between = new TreeEngine<TCost>(model with { Domain = model.Domain.Within(box) });

        void KeepBetween(int node, long today) =>
            box.Narrow(node, Math.Min(point[node], today), Math.Max(point[node], today));
    }

    public Optimum<TCost> Minimize() => minimum;

    public FrontWalk<TCost> WalkParetoFront(Objective counted) => between.WalkParetoFront(moves);

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked) => whole.WalkLexicographicFront(ranked);

    public CountSearch<TCost> SearchCounts(Objective counted) => between.SearchCounts(moves);

    public (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits) =>
        whole.FindCountsAtMost(ranked, limits);

    public LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked) =>
        whole.CreateLexicographicVerifier(ranked);

    public IVerifier<TCost> CreateVerifier() => new Verifier(this);

    /// <summary>The box holds the front only if its far corner is a minimum.</summary>
    public StepChecker<TCost>? CheckSteps(ConvexityFindings convexity) =>
        whole.CreateVerifier(convexity).CheckMinimum(minimum.Cost, Allocation.Of(tree, minimum.Point)).Passed
            ? between.CreateVerifier(convexity).CheckSteps(moves)
            : null;

    /// <summary>The box holds the front only if its far corner is a minimum, so that is checked first.</summary>
    private sealed class Verifier(FewestMovesEngine<TCost> engine) : IVerifier<TCost>
    {
        public Verification CheckMinimum(TCost cost, Allocation amounts) =>
            engine.whole.CreateVerifier().CheckMinimum(cost, amounts);

        public Verification CheckFront(
            IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
        {
            var corner = CheckMinimum(engine.minimum.Cost, Allocation.Of(engine.tree, engine.minimum.Point));
            return corner.Passed
                ? new(engine.between.CreateVerifier().CheckFront(points, engine.moves).Failure, corner.Coverage)
                : corner;
        }
    }
}
