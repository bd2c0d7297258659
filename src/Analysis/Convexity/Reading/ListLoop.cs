using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>Says what the variables of a loop over a list from the data end as.</summary>
/// <param name="items">The list.</param>
/// <param name="variables">Those that the loop assigns.</param>
/// <param name="stop">A condition on which the loop ends at the start of a pass, if there is one.</param>
internal sealed class ListLoop(DataList items, List<ListLoop.Variable> variables, Term? stop)
{
    /// <summary>The value of a variable after the loop, or null if it has no shape that is understood.</summary>
    public Term? After(Variable variable)
    {
        var (slot, start, next) = variable;
        if (stop is null && items.AsData(slot, start, next) is { } data)
            return data;

        if (next.Increment(slot) is { } added)
        {
            if ((Bracketed(added) ?? Filled(added)) is { } tiers)
                return Term.Create(Op.Add, slot.Type, items.Syntax, start, tiers.ConvertTo(slot.Type, items.Syntax));
            return IsIndependent(added) ? items.Each(nameof(Enumerable.Sum), added, start) : null;
        }

        return next.Op == Op.Max && next.Beside(part => part == slot) is { } rival && IsIndependent(rival)
            ? items.Each(nameof(Enumerable.Max), rival, start)
            : null;
    }

    /// <summary>Whether a value is the same whatever the passes before it did.</summary>
    private bool IsIndependent(Term value) => stop is null && value.Find(part => part.Op == Op.Slot) is null;

    private Variable? Find(Term slot) => variables.Find(variable => variable.Slot == slot);

    private Term? Bracketed(Term added)
    {
        if (Bracket.Match(added, stop) is not { } bracket)
            return null;
        if (bracket.From.IsFixed)
            return bracket.From.Op == Op.Constant ? null : items.Adjoining(bracket);

        return Find(bracket.From) is { Start.IsFixed: true } lower && lower.Next.Unwidened().IsLike(bracket.To!)
            ? items.Chained(bracket, lower.Start)
            : null;
    }

    /// <summary>Matches <c>take = Min(left, width); sum += take * price; left -= take</c>.</summary>
    private Term? Filled(Term added)
    {
        if (Bracket.Priced(added) is not (var price, { Op: Op.Min } take)
            || take.Beside(part => part.IsFixed) is not { } left || Find(left) is not { } rest
            || rest.Start.Unwidened().Op != Op.Amount
            || rest.Next.Op != Op.Subtract || rest.Next[0] != left || !rest.Next[1].IsLike(take))
        {
            return null;
        }

        var stopsWhenDone =
            stop is null || (stop.Op is Op.Equal or Op.LessOrEqual && stop[0] == left && stop[1].IsZero());
        return stopsWhenDone ? items.Filled(rest.Start.Unwidened(), take.Beside(part => part == left)!, price) : null;
    }

    /// <summary>A variable, its value before the loop, and its value after a pass in terms of the slots.</summary>
    internal sealed record Variable(Term Slot, Term Start, Term Next);
}
