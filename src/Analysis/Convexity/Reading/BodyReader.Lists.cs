using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// A foreach over a list from the data is read once, for an item that stands for all.
internal sealed partial class BodyReader
{
    private Exit ExecuteEachOfData(IForEachLoopOperation loop, Term list, ITypeSymbol? listType)
    {
        if (!list.IsFixed || !CanWriteLambdas || LibraryCalls.ItemType(listType) is not { } itemType)
            return Returning(GiveUp(loop));

        var before = variables;
        var slots = AssignedIn(loop.Body).ToList()
            .ConvertAll(variable => (Variable: variable, Slot: Term.Slot(before[variable].Type, slotCount++)));
        foreach (var (variable, slot) in slots)
            Bind(variable, slot);

        var inside = variables;
        var items = new DataList(list, ItemOf(list, BindFresh(null, itemType).Value), loop.Syntax);
        if (!BindItem(loop.LoopControlVariable, items.Item, itemType))
            return Returning(GiveUp(loop));

        // A loop over brackets may stop early, at the start of a pass or at its end.
        var pass = Pass(loop);
        Term? stop = null;
        if (pass is Fork { WhenTrue: Exit { Flow: Flow.Break } early, WhenFalse: Exit late } fork)
        {
            // A test at the end of one pass is a test at the start of the next, on the values that it left.
            var isAtStart = Keeps(early, inside.Keys);
            stop = isAtStart ? fork.Condition : AtStart(fork.Condition, late);
            var isAtEnd = inside.Keys.All(key => early.Variables[key] == late.Variables[key])
                && stop.Find(part => part.Op == Op.Slot) is not null;
            pass = isAtStart || isAtEnd ? late : fork;
        }

        if (pass is not Exit { Flow: Flow.Next } end
            || !Keeps(end, inside.Keys.Except(slots.Select(slot => slot.Variable), SymbolEqualityComparer.Default)))
        {
            return Returning(GiveUp(loop));
        }

        var running = slots.ConvertAll(
            it => new ListLoop.Variable(it.Slot, before[it.Variable], end.Variables[it.Variable]));
        var summary = new ListLoop(items, running, stop);
        variables = before;
        for (var i = 0; i < slots.Count; i++)
        {
            var after = summary.After(running[i]) ?? Term.Opaque(slots[i].Slot.Type, loop.Syntax, NotFollowed);
            Bind(slots[i].Variable, after);
        }

        return Leaving();

        Term AtStart(Term test, Exit exit) => test.Rewrite(part => part.Op == Op.Slot
            ? Term.Opaque(part.Type, loop.Syntax, NotFollowed)
            : part.IsFixed ? null : slots.Find(it => exit.Variables[it.Variable] == part).Slot);

        bool Keeps(Exit exit, IEnumerable<ISymbol> kept) => kept.All(key => exit.Variables[key] == inside[key]);
    }

    private bool BindItem(IOperation target, Term item, ITypeSymbol type)
    {
        if (((target as IDeclarationExpressionOperation)?.Expression ?? target) is ITupleOperation tuple)
        {
            return type is INamedTypeSymbol { IsTupleType: true, TupleElements: var fields } && tuple.Elements
                .Select((part, i) => BindItem(part, Item(item, i, fields[i].Type, part.Syntax), fields[i].Type))
                .All(isBound => isBound);
        }

        if (((target as IVariableDeclaratorOperation)?.Symbol ?? Variable(target)) is not ILocalSymbol local)
            return target is IDiscardOperation;

        var number = NumberTypes.Of(local.Type);
        var isConverted = number.IsNumber() && item.Type.IsNumber();
        Bind(local, isConverted ? item.ConvertTo(number, target.Syntax) : item);
        return !local.IsRef && (isConverted || SymbolEqualityComparer.Default.Equals(local.Type, type));
    }
}
