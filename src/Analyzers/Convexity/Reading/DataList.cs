using MConvex.Analyzers.Convexity.Terms;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Convexity.Reading;

/// <summary>
/// A list from the data, and the terms that stand for computations over it. No guard against overflow
/// looks inside data, so their arithmetic is checked.
/// </summary>
/// <param name="List">The list.</param>
/// <param name="Item">Data that stands for any one item, and whose text is a name.</param>
/// <param name="Syntax">The loop or the call that goes through the list.</param>
internal sealed record DataList(Term List, Term Item, SyntaxNode Syntax)
{
    private const string Linq = "global::System.Linq.Enumerable.";

    private string Name => Item.Text.TrimEnd('!');

    public Term Each(string operation, Term value, Term start) =>
        Term.Create(Op.Each, operation, value.Type, Syntax, List, Item, value, start);

    /// <summary>What a variable ends as, if it starts as data and each pass makes it <paramref name="next"/>.</summary>
    public Term? AsData(Term slot, Term start, Term next)
    {
        var running = Code(Name + "Total", slot.Type);
        var step = next.Rewrite(part => part == slot ? running : null);
        var template = $"{Linq}Aggregate({{0}}, {{1}}, ({running.Text}, {Name}) => checked({{2}}))";
        return start.IsFixed && step.IsFixed && slot.Type != NumberType.Other
            ? Code(template, slot.Type, List, start, step)
            : null;
    }

    /// <summary>The price of an amount that takes from each item in turn as much as its width allows.</summary>
    public Term Filled(Term amount, Term width, Term price) =>
        Tiers(amount, price, Term.Of(NumberType.Double, 0), Select(width), Term.True);

    /// <summary>The price of brackets that each state their own lower limit.</summary>
    public Term Adjoining(Bracket bracket)
    {
        var from = Real(bracket.From);
        var to = bracket.To is { } stated ? Real(stated) : Apply(Op.Add, from, Real(bracket.Width!));
        var adjoin = Code(
            $"{Linq}SequenceEqual({Linq}Skip({{0}}, 1), {Linq}SkipLast({{1}}, 1))",
            NumberType.Bool,
            Select(from),
            Select(to));
        var start = Code($"{Linq}FirstOrDefault({{0}})", NumberType.Double, Select(from));
        return Tiers(bracket.Amount, bracket.Price, start, Select(Apply(Op.Subtract, to, from)), adjoin);
    }

    /// <summary>The price of brackets that each begin where the last ended.</summary>
    public Term Chained(Bracket bracket, Term start)
    {
        var ends = Select(bracket.To!);
        var widths = Code(
            $"{Linq}Zip({{0}}, {Linq}Prepend({{1}}, {{2}}), (__to, __from) => __to - __from)",
            NumberType.Other,
            ends,
            ends,
            Real(start));
        return Tiers(bracket.Amount, bracket.Price, Real(start), widths, Term.True);
    }

    private static Term Real(Term number) => number.ConvertTo(NumberType.Double, null);

    private static Term Apply(Op op, Term left, Term right) => Term.Create(op, NumberType.Double, null, left, right);

    private Term Tiers(Term amount, Term price, Term start, Term widths, Term adjoin)
    {
        // The units below the first tier are free, and a tier that holds nothing has no say.
        var tiers = Code(
            $"{Linq}Where({Linq}Prepend({Linq}Zip({{0}}, {{1}}), ({{2}}, 0d)), __tier => __tier.Item1 != 0)",
            NumberType.Other,
            widths,
            Select(price),
            start);
        var prices = Code($"{Linq}Select({{0}}, __tier => __tier.Item2)", NumberType.Other, tiers);
        var isOrdered = Code(
            $"({{0}} && {Linq}All({{1}}, __tier => __tier.Item1 > 0) "
                + $"&& {Linq}SequenceEqual({{2}}, {Linq}Order({{3}})))",
            NumberType.Bool,
            adjoin,
            tiers,
            prices,
            prices);
        var capacity = Code($"{Linq}Sum({{0}}, __tier => __tier.Item1)", NumberType.Double, tiers);
        return Term.Create(Op.Tiers, List.Quote(), price.Type, Syntax, amount, isOrdered, capacity, tiers);
    }

    /// <summary>Doubles hold the sum of limits like <c>long.MaxValue</c>, which often ends the last tier.</summary>
    private Term Select(Term number) =>
        Code($"{Linq}Select({{0}}, {Name} => checked({{1}}))", NumberType.Other, List, Real(number));

    private Term Code(string template, NumberType type, params Term[] operands) =>
        Term.Create(Op.Data, template, type, Syntax, operands);
}
