using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Laminar.Structure;
using MConvex.Solvers;

namespace MConvex.Laminar.Terms;

/// <summary>
/// Everything that is checked before a search: that the bounds leave finitely many solutions and at least one, where
/// each term is infinite or overflows, and that each is convex. A proved term takes constant time for each item.
/// </summary>
internal sealed class Preparation<TCost>(TermEvaluator<TCost> terms)
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree = terms.Tree;
    private readonly ValueCheck<TCost> valueCheck = new(terms);
    private readonly Dictionary<int, Edges> edges = [];
    private Convexity convexity = Convexity.Proved;

    // The declared bounds less the amounts of infinite cost, once there are any.
    private Ranges? finite;

    // The node at hand, and what is left of its range.
    private int node;
    private long min;
    private long max;

    public Domain Run()
    {
        var allowed = Ranges.Declared(tree);
        Feasibility.RequireBounded(allowed);
        if (allowed.Tighten() is not null)
            throw Feasibility.Explain(Ranges.Declared(tree));
        for (node = 0; node < tree.NodeCount; node++)
        {
            (min, max) = (allowed.Min[node], allowed.Max[node]);
            PrepareNode(tree.TargetOf(node));
        }

        if (finite is not null && (allowed = finite.Copy()).Tighten() is not null)
            throw Feasibility.Explain(finite, " An amount whose cost is infinite is not allowed.");
        terms.Context.Convexity = convexity;
        return new Domain(allowed, edges.Count == 0 ? allowed : WithinEdges(allowed), edges);
    }

    private void PrepareNode(Target target)
    {
        KeepWithin(
            target.IsNarrow ? int.MinValue : -Amounts.Limit,
            target.IsNarrow ? int.MaxValue : Amounts.Limit,
            member: null);
        foreach (var term in target.Terms)
        {
            var (member, proof, takesInt) = tree.Terms[term];
            if (takesInt)
                KeepWithin(int.MinValue, int.MaxValue, member);
            if (!Fits(term, min, max))
                KeepToFitting(term);
            if (Try(term, min) != Outcome.Finite || Try(term, max) != Outcome.Finite)
                KeepToFinite(term);
            EnsureConvex(term, proof);
        }
    }

    private void EnsureConvex(int term, Proof proof)
    {
        var isSmall = ValueCheck<TCost>.IsSmall(min, max);
        if (proof == Proof.Proved)
        {
            if (BrokenCondition(term) is { } requirement)
                CheckWithout(requirement, term);
        }
        else if (proof == Proof.None)
        {
            KeepToUnwrapped(term, isSmall ? Convexity.Checked : Convexity.CheckedWhereVisited);
        }
        else
        {
            convexity = Convexity.Vouched;
            if (Costs<TCost>.IsExact && !isSmall)
                KeepToUnwrapped(term, Convexity.Vouched);
        }
    }

    /// <summary>A term may be convex without the conditions of its proof, which a full check can tell.</summary>
    private void CheckWithout(string requirement, int term)
    {
        if (!ValueCheck<TCost>.IsSmall(min, max))
        {
            throw new InvalidModelException(
                $"{TermCall.Describe(tree, term, node)} is not convex for its data "
                + $"on {new Bounds(min, max)}: {requirement}.");
        }

        try
        {
            KeepToUnwrapped(term, Convexity.Checked);
        }
        catch (InvalidModelException failure)
        {
            throw new InvalidModelException($"{failure.Message} For that, {requirement}.", failure.InnerException);
        }
    }

    private void KeepToUnwrapped(int term, Convexity grounds)
    {
        var (low, high) = valueCheck.Scan(term, node, min, max);
        KeepWithin(low, high, tree.Terms[term].Member);
        convexity = grounds > convexity ? grounds : convexity;
    }

    private void KeepToFitting(int term)
    {
        var (low, high) = Foothold.Find(min, max, (from, to) => Fits(term, from, to), () => LeastOfWrapped(term))
            ?? throw OverflowsEverywhere(term);
        KeepWithin(low, high, tree.Terms[term].Member);
    }

    private void KeepToFinite(int term)
    {
        if (Foothold.Find(min, max, (from, to) => Try(term, from) == Outcome.Finite && Try(term, to) == Outcome.Finite)
            is not var (low, high))
        {
            throw Try(term, min) == Outcome.Overflows ? OverflowsEverywhere(term) : new InfeasibleException(
                $"{TermCall.Describe(tree, term, node)} is infinite {Throughout()}, so no amount is allowed.");
        }

        if (low > min && Try(term, low - 1) == Outcome.Infinite)
            (finite ??= Ranges.Declared(tree)).Min[node] = min = low;
        if (high < max && Try(term, high + 1) == Outcome.Infinite)
            (finite ??= Ranges.Declared(tree)).Max[node] = max = high;
        KeepWithin(low, high, tree.Terms[term].Member);
    }

    private void KeepWithin(long low, long high, string? member)
    {
        if (low <= min && high >= max)
            return;
        var (below, above) = edges.GetValueOrDefault(node);
        var (lower, upper) = (new Edge(low, member), new Edge(high, member));
        if (low > max || high < min)
            throw low > max ? lower.Overflow(tree, node, "below") : upper.Overflow(tree, node, "above");
        edges[node] = new Edges(low > min ? lower : below, high < max ? upper : above);
        (min, max) = (Math.Max(min, low), Math.Min(max, high));
    }

    private Ranges WithinEdges(Ranges allowed)
    {
        var searched = allowed.Copy();
        foreach (var (limited, (below, above)) in edges)
        {
            searched.Min[limited] = Math.Max(searched.Min[limited], below?.Amount ?? long.MinValue);
            searched.Max[limited] = Math.Min(searched.Max[limited], above?.Amount ?? long.MaxValue);
        }

        if (searched.Tighten() is not { } failed)
            return searched;
        var (culprit, found) = edges.OrderBy(pair => tree.CommonAncestor(pair.Key, failed) != failed).First();
        throw found.Above?.Overflow(tree, culprit, "above") ?? found.Below!.Overflow(tree, culprit, "below");
    }

    /// <summary>Where a polynomial wraps, its differences are still right, so they lead to where it is least.</summary>
    private long LeastOfWrapped(int term)
    {
        var start = min;
        return start + Amounts.Farthest(max - min, units =>
            Call(term, start + units) is { } after && Call(term, start + units - 1) is { } before
            && long.CreateSaturating(after) - long.CreateSaturating(before) < 0);
    }

    private Outcome Try(int term, long amount) => Call(term, amount) switch
    {
        null => Outcome.Overflows,
        { } value when TCost.IsFinite(value) => Outcome.Finite,
        { } value when TCost.IsPositiveInfinity(value) => Outcome.Infinite,
        { } value => throw TermCall.NotFinite(tree, term, node, amount, value),
    };

    private TCost? Call(int term, long amount)
    {
        terms.Context.CountEvaluations(1);
        try
        {
            return terms.Terms.Cost(term, tree.ItemOf(node), amount);
        }
        catch (OverflowException)
        {
            return null;
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"{TermCall.Describe(tree, term, node)} at {Text.Number(amount)}", exception);
        }
    }

    private bool Fits(int term, long from, long to)
    {
        try
        {
            return terms.Terms.Fits(term, tree.ItemOf(node), from, to);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure(TermCall.Describe(tree, term, node), exception);
        }
    }

    private string? BrokenCondition(int term)
    {
        try
        {
            return terms.Terms.BrokenCondition(term, tree.ItemOf(node), min, max);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure(TermCall.Describe(tree, term, node), exception);
        }
    }

    private OverflowException OverflowsEverywhere(int term) =>
        new($"{TermCall.Describe(tree, term, node)} overflows {Throughout()}. Use a wider type or larger units.");

    private string Throughout() => ValueCheck<TCost>.IsSmall(min, max)
        ? $"on all of {new Bounds(min, max)}"
        : $"wherever it was tried on {new Bounds(min, max)}";

    private enum Outcome
    {
        Finite,
        Infinite,
        Overflows,
    }
}
