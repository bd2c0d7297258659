using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// The calls of LINQ that the amount may reach.
internal sealed partial class BodyReader
{
    private Term? ReadQuery(IInvocationOperation call)
    {
        var type = NumberTypes.Of(call.Type);
        var name = call.TargetMethod.Name;
        if (!LibraryCalls.IsLinq(call.TargetMethod) || !type.IsNumber() || !CanWriteLambdas || HasEffects(call)
            || name is not (nameof(Enumerable.Sum) or nameof(Enumerable.Average) or nameof(Enumerable.Max)))
        {
            return null;
        }

        // The value of an item is given by this call, or by the one before it.
        var inner = call.Arguments is [var only] ? only.Value as IInvocationOperation : call;
        if (inner is not { Arguments: [{ Parameter.Ordinal: 0 } source, var second] }
            || !LibraryCalls.IsLinq(inner.TargetMethod))
        {
            return null;
        }

        return Attempt(() => (inner == call ? nameof(Enumerable.Select) : inner.TargetMethod.Name) switch
        {
            nameof(Enumerable.Select) => ReadSelection(call, Read(source.Value), second.Value),
            nameof(Enumerable.Take) when name == nameof(Enumerable.Sum) =>
                ReadFirstItems(call, Read(source.Value), Read(second.Value)),
            _ => Opaque(call),
        });
    }

    private Term ReadSelection(IInvocationOperation call, Term list, IOperation selector)
    {
        if (!list.IsFixed || selector is not IDelegateCreationOperation
            {
                Target: IAnonymousFunctionOperation { Symbol.Parameters: [var parameter] } lambda,
            })
        {
            return Opaque(call);
        }

        var items = new DataList(list, ItemOf(list, BindFresh(parameter, parameter.Type).Value), call.Syntax);
        var type = NumberTypes.Of(call.Type);
        var value = Run(lambda.Body);
        var name = call.TargetMethod.Name;
        if (name == nameof(Enumerable.Sum) && Bracket.Match(value, stop: null) is { From.IsFixed: true } bracket
            && bracket.From.Op != Op.Constant)
        {
            return items.Adjoining(bracket).ConvertTo(type, call.Syntax);
        }

        // Without the amount, the whole call is data. The maximum of no items throws.
        var start = name == nameof(Enumerable.Max) ? Term.Create(Op.Throw, type, call.Syntax) : Term.Of(type, 0);
        return value.IsFixed ? Opaque(call) : items.Each(name, value.ConvertTo(type, null), start);
    }

    private Term ReadFirstItems(IInvocationOperation call, Term list, Term count)
    {
        if (!list.IsFixed || (count is { Op: Op.Convert, Type: NumberType.Int } ? count[0] : count).Op != Op.Amount)
            return Opaque(call);

        var price = BindFresh(null, call.Type!).Value;
        return new DataList(list, price, call.Syntax).Filled(count, Term.Of(NumberType.Int, 1), price);
    }
}
