using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Objectives;

/// <summary>
/// The corners of the lower hull of two convex costs, by the method of Aneja and Nair. It minimises the weighted sum
/// at which two known corners tie: a lower value lies between them, and an equal one shows that nothing does. So k
/// corners take about 2k solves.
/// </summary>
internal sealed class SupportedCorners<TCost>(
    DeclaredEngineSource<TCost> source, PreparedModel<TCost> model, IPartCosts<TCost> second)
    where TCost : struct, INumber<TCost>
{
    private readonly TwoCosts<TCost> plane = new(model.Terms, second);

    /// <summary>The corners, least in the model's own cost first.</summary>
    /// <param name="countOf">The count to give a corner, from the amounts of its parts.</param>
    public IEnumerable<Corner<TCost>> Find(Func<long[], long> countOf)
    {
        var elementCount = source.Model.ElementCount;
        long[]? before = null;
        foreach (var (point, _, _) in FindPoints())
        {
            var price = before is null ? TCost.Zero : model.Terms.Change(before, point).Amount;
            var deltas = Delta.Between(before ?? new long[elementCount], point, elementCount);
            yield return new(model.Terms.TotalAsWritten(point), price, countOf(point), deltas);
            before = point;
        }
    }

    private IEnumerable<ValuedPoint<TCost>> FindPoints()
    {
        var onlySecond = model.BlendedBy(plane.OnlySecond);
        var corner = Minimize(onlySecond.Within(source.FindMinima(model)));
        yield return corner;

        var last = Minimize(model.Within(source.FindMinima(onlySecond)));
        var pending = new Stack<ValuedPoint<TCost>>(plane.AreInOrder(corner, last) ? [last] : []);

        // The hull is known as far as this point, which is a corner only if the hull bends there.
        var reached = corner;
        while (pending.TryPeek(out var next))
        {
            var found = Minimize(model.BlendedBy(plane.Through(reached, next)));
            if (plane.IsBelow(found, reached, next))
            {
                pending.Push(found);
                continue;
            }

            if (plane.IsBelow(reached, corner, next))
            {
                corner = reached;
                yield return corner;
            }

            reached = pending.Pop();
        }

        if (reached != corner)
            yield return reached;
    }

    private ValuedPoint<TCost> Minimize(PreparedModel<TCost> weighted)
    {
        var point = source.CreateEngine(weighted).Minimize().Point;
        RequireGainsToFit(weighted, point);
        return plane.Value(point);
    }

    /// <summary>
    /// While all the gains beside a point fit the type together, no saturated sum can have hidden one.
    /// </summary>
    private void RequireGainsToFit(PreparedModel<TCost> weighted, long[] point)
    {
        var gains = TCost.Zero;
        for (var part = 0; part < source.Model.PartCount; part++)
        {
            foreach (var next in (ReadOnlySpan<long>)[point[part] - 1, point[part] + 1])
            {
                if (!weighted.Domain.Searched.Holds(part, next))
                    continue;
                var gain = -weighted.Terms.Change(part, point[part], next).Amount;
                gains = Costs<TCost>.Add(gains, TCost.Max(TCost.Zero, gain));
            }
        }

        if (Costs<TCost>.IsSaturated(gains))
            throw Costs<TCost>.Overflow("A weighted sum in the search for corners");
    }
}
