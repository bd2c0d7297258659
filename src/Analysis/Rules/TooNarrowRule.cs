using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Rules;

internal sealed class TooNarrowRule() : Rule(Diagnostics.TooNarrow)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // A sum of wide ranges is no fault where an int total keeps it small.
        var underTotal = new Ranges(model, target => target == model.Total && target.Member.ValueType().IsInt()
            ? target.Stated & new Interval(int.MinValue, int.MaxValue)
            : Ranges.Constant(target));
        var amounts = model.Targets
            .Where(target => target.Kind is Role.Element or Role.Group)
            .Select(target => (Symbol: target.Member, Type: target.Member.ValueType(), Target: target))
            .Concat(model.Costs.Select(cost => ((ISymbol)cost.Amount, (ITypeSymbol?)cost.Amount.Type, cost.Target)));
        var reported = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var (symbol, type, target) in amounts)
        {
            var reach = BeyondInt(model.Ranges[target]);
            var isCertain = BeyondInt(target.Stated) is not null
                || (BeyondInt(underTotal[target]) is not null && !IsLimitedByData(target));
            if (type.IsInt() && reach is not null && isCertain && reported.Add(symbol))
                yield return new Finding(symbol.TypeLocation(), symbol.Name, target.Name, Interval.Text(reach));
        }
    }

    private static bool IsLimitedByData(TargetDeclaration target) =>
        target.HasDataBounds || target.Holders.Any(holder => holder.HasDataBounds);

    private static decimal? BeyondInt(Interval range) =>
        range.Max > int.MaxValue ? range.Max : range.Min < int.MinValue ? range.Min : null;
}
