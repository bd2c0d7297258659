using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// The terms of a model on the arcs of its network. Most arcs are straight, and each of those is evaluated only here.
/// </summary>
internal sealed class ArcCosts<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Ranges ranges;
    private readonly bool[] isCurved;
    private readonly TCost[] straightSlopes;

    // The size of the terms behind each of those, where costs round.
    private readonly double[] straightScales;

    /// <param name="terms">The costs of the first arcs, which are the model's parts.</param>
    /// <param name="ranges">The range of every arc.</param>
    public ArcCosts(TermEvaluator<TCost> terms, Ranges ranges)
    {
        Terms = terms;
        this.ranges = ranges;
        isCurved = new bool[ranges.Min.Length];
        straightSlopes = new TCost[ranges.Min.Length];
        straightScales = new double[Costs<TCost>.IsExact ? 0 : ranges.Min.Length];
        for (var part = 0; part < terms.Model.PartCount; part++)
        {
            if (terms.HasCost(part) && ranges.Min[part] < ranges.Max[part])
                Classify(part, ranges.Min[part], ranges.Max[part]);
        }
    }

    public TermEvaluator<TCost> Terms { get; }

    /// <summary>The greatest size of any marginal.</summary>
    public double Steepest { get; private set; }

    public bool IsStraight(int arc) => !isCurved[arc];

    /// <summary>The mean cost of the units between two amounts.</summary>
    public CostChange<TCost> Slope(int arc, long low, long high) => isCurved[arc]
        ? MeasureSlope(arc, low, high)
        : new() { Amount = straightSlopes[arc], Scale = Costs<TCost>.IsExact ? 0 : straightScales[arc] };

    /// <summary>What a change of flow costs, by the terms themselves.</summary>
    public CostChange<TCost> Change(int arc, long from, long to) =>
        arc < Terms.Model.PartCount ? Terms.Change(arc, from, to) : default;

    /// <summary>Refuses a cost that has a dent at an amount where a search has come to rest.</summary>
    public void RequireConvexAt(int arc, long amount)
    {
        if (isCurved[arc] && amount > ranges.Min[arc] && amount < ranges.Max[arc])
            Terms.RequireConvexAt(arc, amount, 1, Change(arc, amount, amount - 1), Change(arc, amount, amount + 1));
    }

    private void Classify(int part, long min, long max)
    {
        var first = MeasureSlope(part, min, min + 1);
        var last = max - min == 1 ? first : MeasureSlope(part, max - 1, max);
        var steeperEnd = Math.Max(Costs<TCost>.Magnitude(first.Amount), Costs<TCost>.Magnitude(last.Amount));
        Steepest = Math.Max(Steepest, steeperEnd);
        KeepSlope(part, first);
        isCurved[part] = max - min > 1 && !AreEqual(first, last);
        if (Costs<TCost>.IsExact || isCurved[part] || max - min == 1)
            return;

        // Rounding blurs the ends of a wide range, so hold the whole chord against a half and against a unit near 0.
        var whole = MeasureSlope(part, min, max);
        var nearZero = Math.Clamp(0, min, max - 1);
        KeepSlope(part, whole);
        isCurved[part] = !AreEqual(whole, MeasureSlope(part, min, min + ((max - min) / 2)))
            || !AreEqual(whole, MeasureSlope(part, nearZero, nearZero + 1));
    }

    private void KeepSlope(int part, CostChange<TCost> slope)
    {
        straightSlopes[part] = slope.Amount;
        if (!Costs<TCost>.IsExact)
            straightScales[part] = slope.Scale;
    }

    private bool AreEqual(CostChange<TCost> one, CostChange<TCost> other) =>
        Terms.Context.Sign(Costs<TCost>.Add(one, other with { Amount = -other.Amount })) == 0;

    private CostChange<TCost> MeasureSlope(int arc, long low, long high)
    {
        var change = Terms.Change(arc, low, high);
        var width = high - low;
        return width == 1
            ? change
            : new() { Amount = change.Amount / TCost.CreateTruncating(width), Scale = change.Scale / width };
    }
}
