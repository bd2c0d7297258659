using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// A loop is unrolled while its condition is a constant. What is left of it becomes a term for the interpreter.
internal sealed partial class BodyReader
{
    private const int MaxUnrolled = 32;

    private int slotCount;

    private Outcome ExecuteLoop(ILoopOperation loop) => loop switch
    {
        IForLoopOperation counted => Continue(Execute(counted.Before), () => Repeat(loop, counted.Condition, 0)),
        IWhileLoopOperation { ConditionIsTop: true } open => Repeat(loop, open.Condition, 0),
        IWhileLoopOperation open => Continue(Pass(loop), () => Repeat(loop, open.Condition, 0)).Then(EndBreak),
        IForEachLoopOperation each => ExecuteEach(each),
        _ => Returning(GiveUp(loop)),
    };

    private Outcome ExecuteEach(IForEachLoopOperation loop)
    {
        var collection = loop.Collection is IConversionOperation { IsImplicit: true } conversion
            ? conversion.Operand
            : loop.Collection;
        var table = Read(collection);
        if (table.Op != Op.Table)
            return ExecuteEachOfData(loop, table, collection.Type);
        if (loop.LoopControlVariable is not IVariableDeclaratorOperation { Symbol: var variable }
            || table.Operands.Any(item => item.Type != NumberTypes.Of(variable.Type) || item.Type == NumberType.Other))
        {
            return Returning(GiveUp(loop));
        }

        Outcome outcome = Leaving();
        foreach (var item in table.Operands)
        {
            outcome = Continue(outcome, () =>
            {
                Bind(variable, item);
                return Pass(loop);
            });
        }

        return outcome.Then(EndBreak);
    }

    private Outcome Pass(ILoopOperation loop)
    {
        var body = Execute(loop.Body).Then(exit => exit.Flow == Flow.Continue ? exit with { Flow = Flow.Next } : exit);
        return loop is IForLoopOperation counted ? Continue(body, () => Execute(counted.AtLoopBottom)) : body;
    }

    private Outcome Repeat(ILoopOperation loop, IOperation? condition, int passes)
    {
        var before = variables;
        if (passes < MaxUnrolled && condition is { ConstantValue.HasValue: false }
            && Read(condition) is { Op: Op.Constant } test)
            return test.Constant.IsTrue
                ? Continue(Pass(loop), () => Repeat(loop, condition, passes + 1)).Then(EndBreak)
                : Leaving();

        variables = before;
        return Summarize(loop, condition);
    }

    private Outcome Summarize(ILoopOperation loop, IOperation? condition)
    {
        var before = variables;
        var slots = AssignedIn(loop).ToDictionary(
            variable => variable,
            variable => Term.Slot(before[variable].Type, slotCount++),
            SymbolEqualityComparer.Default);
        var inside = variables = before.SetItems(slots);
        var test = condition is null ? Term.True : Read(condition);
        var testHasEffects = variables != inside;
        var pass = testHasEffects ? Branch(test, () => Pass(loop), () => Leaving(Flow.Break), loop.Syntax) : Pass(loop);
        var kept = before.Where(variable => !slots.ContainsKey(variable.Key));
        if (kept.Any(variable => pass.Select(exit => exit.Variables[variable.Key]) != variable.Value))
            return Returning(GiveUp(loop));

        List<Term> parts = [testHasEffects ? Term.True : test];
        foreach (var slot in slots)
            parts.AddRange([slot.Value, before[slot.Key], pass.Select(exit => exit.Variables[slot.Key])]);

        var (flow, result) = pass is Exit { Flow: Flow.Next } ? default : TrackExits(pass, parts, loop.Syntax);
        variables = before.SetItems(slots.Select(slot => new KeyValuePair<ISymbol, Term>(slot.Key, After(slot.Value))));
        return flow is null || result is null
            ? Leaving()
            : Outcome.Choose(Is(After(flow), Flow.Return), Returning(After(result)), Leaving(), loop.Syntax);

        Term After(Term slot) => Term.Create(Op.Loop, slot.Type, loop.Syntax, [slot, .. parts]);
    }

    /// <summary>
    /// Adds a variable for how a pass ended, which stops the loop, and one for what it returned, if any.
    /// </summary>
    private (Term? Flow, Term? Result) TrackExits(Outcome pass, List<Term> parts, SyntaxNode syntax)
    {
        var flow = Term.Slot(NumberType.Int, slotCount++);
        parts[0] = Term.If(Is(flow, Flow.Next), parts[0], Term.False, syntax);
        parts.AddRange([flow, Code(Flow.Next), pass.Select(exit => Code(exit.Flow))]);

        var nothing = Term.Opaque(NumberType.Other, syntax, NotFollowed);
        var returned = pass.Select(exit => exit.Result ?? nothing);
        if (returned == nothing)
            return (flow, null);

        var result = Term.Slot(returned.Type, slotCount++);
        parts.AddRange([result, Term.Of(returned.Type, 0), pass.Select(exit => exit.Result ?? result)]);
        return (flow, result);
    }

    private static Term Code(Flow flow) => Term.Of(NumberType.Int, (long)flow);

    private static Term Is(Term code, Flow flow) => Term.Create(Op.Equal, NumberType.Bool, null, code, Code(flow));

    private IEnumerable<ISymbol> AssignedIn(IOperation code) => code.Descendants()
        .SelectMany(Assignments.Targets)
        .Select(Variable)
        .OfType<ISymbol>()
        .Where(variables.ContainsKey)
        .Distinct(SymbolEqualityComparer.Default);
}
