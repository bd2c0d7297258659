using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Assignments to locals and parameters. Any other is an effect that the prover does not follow.
internal sealed partial class BodyReader
{
    private void Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        var target = (assignment.Target as IDeclarationExpressionOperation)?.Expression ?? assignment.Target;
        var source = (assignment.Value as IConversionOperation)?.Operand ?? assignment.Value;
        if (target is not ITupleOperation { Elements: var targets }
            || source.Type is not INamedTypeSymbol { IsTupleType: true, TupleElements: var fields }
            || fields.Length != targets.Length)
        {
            GiveUp(assignment);
            return;
        }

        var whole = source is ITupleOperation ? null : Read(source);
        var values = source is ITupleOperation tuple
            ? tuple.Elements.Select(Read).ToArray()
            : [.. fields.Select((field, i) => Item(whole!, i, field.Type, targets[i].Syntax))];
        for (var i = 0; i < values.Length; i++)
        {
            var place = targets[i];
            var value = values[i];
            var type = NumberTypes.Of(targets[i].Type);
            value = value.Type.IsNumber() && type.IsNumber() ? value.ConvertTo(type, place.Syntax)
                : SymbolEqualityComparer.Default.Equals(place.Type, fields[i].Type) ? value
                : Opaque(place);
            Assign(assignment, place, value);
        }
    }

    private static Term Item(Term tuple, int index, ITypeSymbol type, SyntaxNode syntax) =>
        Data(Suppressed($"{{0}}.Item{index + 1}", type), NumberTypes.Of(type), syntax, tuple);

    private Term ReadCompound(ICompoundAssignmentOperation assignment)
    {
        var target = Read(assignment.Target);
        var value = Read(assignment.Value);
        var syntax = assignment.Syntax;
        if (target.Type == NumberType.Other || value.Type == NumberType.Other)
            return Assign(assignment, assignment.Target, Opaque(assignment));

        // The compiler has converted the right side to the type of the operator, except in a shift.
        var isShift = assignment.OperatorKind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift;
        var type = isShift ? Promoted(target.Type) : value.Type;
        var result = Apply(assignment.OperatorKind, type, syntax, target.ConvertTo(type, syntax), value);
        return Assign(assignment, assignment.Target, result.ConvertTo(target.Type, syntax));
    }

    private Term ReadIncrement(IIncrementOrDecrementOperation step)
    {
        var before = Read(step.Target);
        var op = step.Kind == OperationKind.Increment ? Op.Add : Op.Subtract;
        var type = Promoted(before.Type);
        var after = Assign(step, step.Target, before.Type.IsNumber()
            ? Term.Create(op, type, step.Syntax, before.ConvertTo(type, step.Syntax), Term.Of(type, 1))
                .ConvertTo(before.Type, step.Syntax)
            : Opaque(step));
        return step.IsPostfix ? before : after;
    }

    private static NumberType Promoted(NumberType type) => type < NumberType.Int ? NumberType.Int : type;

    private Term Assign(IOperation assignment, IOperation target, Term value)
    {
        if (Variable(target) is { } variable)
            Bind(variable, value);
        else if (target is not IDiscardOperation)
            return GiveUp(assignment);
        return value;
    }

    private ISymbol? Variable(IOperation target) => target switch
    {
        ILocalReferenceOperation { Local: { IsRef: false } local } => local,
        IParameterReferenceOperation { Parameter: var parameter } when variables.ContainsKey(parameter) => parameter,
        IDeclarationExpressionOperation declaration => Variable(declaration.Expression),
        _ => null,
    };
}
