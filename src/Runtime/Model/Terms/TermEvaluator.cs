using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// The cost methods as one search uses them: counted, smoothed where rounding roughens them, and watched where their
/// ranges were too wide to check beforehand. A new one has all terms; its copies have those of one priority.
/// </summary>
internal sealed class TermEvaluator<TCost>(DeclaredModel model, ITerms<TCost> terms, SolveContext context)
    : IPartCosts<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Dictionary<(int Term, int Part), ChordTest<TCost>> watched = [];
    private readonly HashSet<(int Term, int Part)> floatTerms = [];

    private int[][] termsByTarget = model.TermsByTarget;
    private Blend<TCost>? blend;

    // The range of each part, once the model is checked.
    private Ranges ranges = new([], []);

    public DeclaredModel Model { get; } = model;

    public ITerms<TCost> Terms { get; } = terms;

    public SolveContext Context { get; } = context;

    /// <summary>What stands in for each rough term.</summary>
    public Dictionary<(int Term, int Part), ConvexHull<TCost>> Hulls { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] TermsOf(int part) => termsByTarget[Model.TargetIndexOf(part)];

    public bool HasCost(int part) => TermsOf(part).Length > 0 || (blend?.Second.HasCost(part) ?? false);

    /// <summary>
    /// Whether a part has a term that is checked only where it is read, so no amount may be passed unread.
    /// </summary>
    public bool IsWatched(int part)
    {
        foreach (var term in watched.Count == 0 ? [] : Model.TermsByTarget[Model.TargetIndexOf(part)])
        {
            if (watched.ContainsKey((term, part)))
                return true;
        }

        return false;
    }

    /// <summary>The terms of one priority. What the checks have found is shared.</summary>
    public TermEvaluator<TCost> OfPriority(int priority)
    {
        var copy = (TermEvaluator<TCost>)MemberwiseClone();
        copy.termsByTarget = Array.ConvertAll(
            Model.TermsByTarget, own => Array.FindAll(own, term => Model.Terms[term].Priority == priority));
        return copy;
    }

    /// <summary>
    /// The same terms, whose changes are weighed against those of a second cost. Totals stay their own.
    /// </summary>
    public TermEvaluator<TCost> BlendedBy(Blend<TCost> weights)
    {
        var copy = (TermEvaluator<TCost>)MemberwiseClone();
        copy.blend = weights;
        return copy;
    }

    public TermCurve<TCost> CurveOf(int term, int part) => new(this, term, part);

    /// <summary>Takes in what a check by value has found.</summary>
    public void Remember(TermCurve<TCost> curve, ScanResult<TCost> scan, bool watches)
    {
        if (scan.Hull is not null)
            Hulls[curve.Key] = scan.Hull;
        if (scan.RoundsAsFloat)
            floatTerms.Add(curve.Key);
        if (watches)
            watched[curve.Key] = new ChordTest<TCost>(curve, scan.Min, scan.Max, scan.RoundsAsFloat);
    }

    /// <summary>Ends the checks, with the range of each part on which its terms have values.</summary>
    public void KeepTo(Ranges searched)
    {
        ranges = searched;
        Context.RoundingOfTerms = new Lazy<double>(SumAllowances);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost Value(int term, int part, long amount)
    {
        Context.CountEvaluations(1);
        return !Costs<TCost>.IsExact && Hulls.Count > 0 && Hulls.TryGetValue((term, part), out var hull)
            ? hull.ValueAt(amount)
            : TermCall.Finite<ITerms<TCost>, TCost>(Terms, Model, term, part, amount);
    }

    /// <summary>The rise in a part's terms. Each is differenced on its own, so a large one blurs no other.</summary>
    public CostChange<TCost> Change(int part, long from, long to)
    {
        CostChange<TCost> change = default;
        foreach (var term in TermsOf(part))
        {
            var before = Value(term, part, from);
            var after = Value(term, part, to);
            change = Costs<TCost>.Add(change, Costs<TCost>.Between(before, after, from, to));
            if (watched.Count > 0)
                Watch(term, part, from, to);
        }

        return blend is null ? change : blend.Weigh(change, blend.Second.Change(part, from, to));
    }

    /// <summary>The changes of a run of single units, with one evaluation of each term for each unit.</summary>
    public void Sweep(int part, long from, int direction, Span<CostChange<TCost>> changes)
    {
        changes.Clear();
        foreach (var term in TermsOf(part))
        {
            var amount = from;
            var before = Value(term, part, from);
            foreach (ref var change in changes)
            {
                var next = amount + direction;
                var after = Value(term, part, next);
                change = Costs<TCost>.Add(change, Costs<TCost>.Between(before, after, amount, next));
                if (watched.Count > 0)
                    Watch(term, part, amount, next);
                amount = next;
                before = after;
            }
        }
    }

    /// <summary>Refuses a part whose steps down and up from an amount show that its cost is not convex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireConvexAt(int part, long amount, long step, CostChange<TCost> down, CostChange<TCost> up)
    {
        if (Context.IsClearlyNegative(Costs<TCost>.Add(down, up)))
            RefuseUnlessRounding(part, amount, step, down.Amount, up.Amount);
    }

    /// <summary>Reads each proved term round an answer, and at the ends of its range.</summary>
    public void Audit(ReadOnlySpan<long> point)
    {
        for (var part = 0; part < Model.PartCount; part++)
        {
            // Two amounts can show no dent.
            if (ranges.Max[part] - ranges.Min[part] < 2)
                continue;
            foreach (var term in TermsOf(part))
            {
                if (Model.Terms[term].Proof == Proof.Proved)
                    TestOf(term, part).RequireEndsAboveTangentsAt(point[part]);
            }
        }
    }

    public TCost Total(ReadOnlySpan<long> point, out double size) => Sum(point, isSmoothed: true, out size);

    /// <summary>The cost of a solution by the methods themselves, with all their rounding.</summary>
    public TCost TotalAsWritten(ReadOnlySpan<long> point) => Sum(point, isSmoothed: false, out _);

    private TCost Sum(ReadOnlySpan<long> point, bool isSmoothed, out double size)
    {
        CostSum<TCost> cost = default;
        size = 0;
        for (var part = 0; part < Model.PartCount; part++)
        {
            foreach (var term in TermsOf(part))
            {
                var value = isSmoothed ? Value(term, part, point[part]) : CurveOf(term, part).At(point[part]).Value;
                cost.Add(value);
                size += Costs<TCost>.ScaleOf(TCost.Zero, value);
            }
        }

        return cost.Value;
    }

    private void Watch(int term, int part, long from, long to)
    {
        if (from != to && watched.TryGetValue((term, part), out var test))
            test.RequireAround(Math.Min(from, to), Math.Max(from, to));
    }

    /// <summary>Each term is judged by its own rounding, whatever is known of the others.</summary>
    private void RefuseUnlessRounding(int part, long amount, long step, TCost down, TCost up)
    {
        if (Costs<TCost>.IsExact)
        {
            throw new InvalidModelException(
                $"The cost of '{Model.NameOf(part)}' is not convex: "
                + $"going from {Text.Number(amount - step)} to {Text.Number(amount)} "
                + $"costs {Text.Number(-down)}, but going on to {Text.Number(amount + step)} only {Text.Number(up)}. "
                + "Each further unit must cost at least as much as the one before.");
        }

        foreach (var term in TermsOf(part))
        {
            var curve = CurveOf(term, part);
            TestOf(term, part).Require(curve.At(amount - step), curve.At(amount), curve.At(amount + step));
        }
    }

    private ChordTest<TCost> TestOf(int term, int part) =>
        new(CurveOf(term, part), ranges.Min[part], ranges.Max[part], RoundsAsFloat(term, part));

    private bool RoundsAsFloat(int term, int part) => floatTerms.Count > 0 && floatTerms.Contains((term, part));

    private double SumAllowances()
    {
        var sum = 0.0;
        for (var part = 0; part < Model.PartCount; part++)
        {
            foreach (var term in TermsOf(part))
                sum += TestOf(term, part).CreateAllowance().Greatest;
        }

        return sum;
    }
}
