using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>A list from the data, and the terms that stand for computations over it.</summary>
/// <param name="List">The list.</param>
/// <param name="Item">Data that stands for any one item, and whose text is a name.</param>
/// <param name="Syntax">The loop or the call that goes through the list.</param>
internal sealed record DataList(Term List, Term Item, SyntaxNode Syntax)
{
    public Term Each(string operation, Term value, Term start) =>
        Term.Create(Op.Each, operation, value.Type, Syntax, List, Item, value, start);

    /// <summary>What a variable ends as, if it starts as data and each pass makes it <paramref name="next"/>.</summary>
    public Term? AsData(Term slot, Term start, Term next)
    {
        var running = Query(Item.Text.TrimEnd('!') + "Total", slot.Type);
        var step = next.Rewrite(part => part == slot ? running : null);
        return start.IsFixed && step.IsFixed && slot.Type != NumberType.Other
            ? Query(ListQuery.Fold, slot.Type, List, start, running, Item, step)
            : null;
    }

    /// <summary>The price of an amount that takes from each item in turn as much as its width allows.</summary>
    public Term Filled(Term amount, Term width, Term price) =>
        Tiers(amount, price, Term.Of(NumberType.Double, 0), Map(width), Term.True);

    /// <summary>The price of brackets that each state their own lower limit.</summary>
    public Term Adjoining(Bracket bracket)
    {
        var from = Real(bracket.From);
        var to = bracket.To is { } stated ? Real(stated) : Apply(Op.Add, from, Real(bracket.Width!));
        var adjoin = Query(ListQuery.Adjoin, NumberType.Bool, Map(from), Map(to));
        var start = Query(ListQuery.FirstOrZero, NumberType.Double, Map(from));
        return Tiers(bracket.Amount, bracket.Price, start, Map(Apply(Op.Subtract, to, from)), adjoin);
    }

    /// <summary>The price of brackets that each begin where the last ended.</summary>
    public Term Chained(Bracket bracket, Term start)
    {
        var widths = Query(ListQuery.Widths, NumberType.Other, Map(bracket.To!), Real(start));
        return Tiers(bracket.Amount, bracket.Price, Real(start), widths, Term.True);
    }

    private static Term Real(Term number) => number.ConvertTo(NumberType.Double, null);

    private static Term Apply(Op op, Term left, Term right) => Term.Create(op, NumberType.Double, null, left, right);

    private Term Tiers(Term amount, Term price, Term start, Term widths, Term adjoin)
    {
        // The units below the first tier are free, and a tier that holds nothing has no say.
        var tiers = Query(ListQuery.Tiers, NumberType.Other, widths, Map(price), start);
        var isOrdered = Query(ListQuery.Ascend, NumberType.Bool, adjoin, tiers);
        var capacity = Query(ListQuery.Capacity, NumberType.Double, tiers);
        return Term.Create(Op.Tiers, List.Quote(), price.Type, Syntax, amount, isOrdered, capacity, tiers);
    }

    /// <summary>Doubles hold the sum of limits like <c>long.MaxValue</c>, which often ends the last tier.</summary>
    private Term Map(Term number) => Query(ListQuery.Map, NumberType.Other, List, Item, Real(number));

    private Term Query(string text, NumberType type, params Term[] operands) =>
        Term.Create(Op.Data, text, type, Syntax, operands);
}
