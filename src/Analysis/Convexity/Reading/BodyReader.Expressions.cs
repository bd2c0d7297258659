using System.Globalization;
using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Operators and variables.
internal sealed partial class BodyReader
{
    private Term Read(IOperation operation) => RecordIfOpaque(ReadListed(operation));

    private Term ReadListed(IOperation operation)
    {
        Step();
        var type = NumberTypes.Of(operation.Type);
        if (operation.ConstantValue is { HasValue: true, Value: var constant })
            return type == NumberType.Other || constant is null
                ? ConstantAsData(operation, constant)
                : Constant(type, constant);

        return operation switch
        {
            ILocalReferenceOperation local =>
                variables.TryGetValue(local.Local, out var value) ? Named(value, local) : Opaque(local),
            IParameterReferenceOperation reference => ReadParameter(reference),
            IInstanceReferenceOperation => ReadInstance(operation),
            IConversionOperation { Type: IArrayTypeSymbol array, Operand: var items }
                when items.Syntax is CollectionExpressionSyntax => ReadCollection(items, array),
            IConversionOperation conversion when MakesObject(conversion) => Computed(ReadConversion(conversion)),
            IConversionOperation conversion => ReadConversion(conversion),
            IUnaryOperation { OperatorMethod: { } method } when IsExtension(method) => Opaque(operation),
            IBinaryOperation { OperatorMethod: { } method } when IsExtension(method) => Opaque(operation),
            ICompoundAssignmentOperation { OperatorMethod: { } method } when IsExtension(method) => GiveUp(operation),
            IUnaryOperation unary => ReadUnary(unary),
            IBinaryOperation binary => Computed(ReadBinary(binary)),
            IConditionalOperation { WhenFalse: { } whenFalse, IsRef: false } choice =>
                Choose(Read(choice.Condition), () => Read(choice.WhenTrue), () => Read(whenFalse), choice.Syntax),
            ISwitchExpressionOperation choice => ReadArms(choice, Read(choice.Value), 0),
            IIsPatternOperation test => Match(test.Pattern, Read(test.Value)),
            IThrowOperation => Term.Create(Op.Throw, type, operation.Syntax),
            IInvocationOperation call => ReadCall(call),
            IPropertyReferenceOperation property => ReadProperty(property),
            IFieldReferenceOperation field => ReadField(field),
            IArrayElementReferenceOperation element => ReadElement(element),
            IArrayCreationOperation { Initializer: { } items, DimensionSizes.Length: 1 } =>
                Table(operation, items.ElementValues.Select(Read)),
            ISimpleAssignmentOperation { IsRef: false } assignment =>
                Assign(assignment, assignment.Target, Read(assignment.Value)),
            ICompoundAssignmentOperation assignment => ReadCompound(assignment),
            IIncrementOrDecrementOperation step => ReadIncrement(step),
            _ => ReadOtherData(operation),
        };
    }

    private static Term Constant(NumberType type, object value) => Term.Of(type, value switch
    {
        bool truth => Value.Of(truth),
        decimal exact => Value.Of(exact),
        double or float => Value.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => Value.Of(Convert.ToInt64(value, CultureInfo.InvariantCulture)),
    });

    private Term ReadParameter(IParameterReferenceOperation reference) =>
        variables.TryGetValue(reference.Parameter.OriginalDefinition, out var value)
            ? Named(value, reference)
            : CapturedParameter(reference);

    /// <summary>An item takes the name by which the user first refers to it.</summary>
    private static Term Named(Term value, IOperation reference) =>
        value is { Op: Op.Data, Syntax: null } ? Data("{0}", reference, value) : value;

    private Term Choose(Term condition, Func<Term> whenTrue, Func<Term> whenFalse, SyntaxNode syntax)
    {
        var exit = (Exit)Branch(condition, () => Returning(whenTrue()), () => Returning(whenFalse()), syntax);
        variables = exit.Variables;
        return exit.Result!;
    }

    private static bool MakesObject(IConversionOperation conversion) => conversion.OperatorMethod is not null
        || conversion is { Operand.Type.IsReferenceType: false, Type.IsReferenceType: true };

    private Term ReadConversion(IConversionOperation conversion)
    {
        var operand = Read(conversion.Operand);
        var type = NumberTypes.Of(conversion.Type);
        return operand.Op == Op.Throw || conversion.Conversion.IsIdentity ? operand
            : type.IsNumber() && NumberTypes.Of(conversion.Operand.Type).IsNumber()
                ? operand.ConvertTo(type, conversion.Syntax)
            : ConversionAsData(conversion, operand);
    }

    private Term ReadUnary(IUnaryOperation unary)
    {
        var operand = Read(unary.Operand);
        var type = NumberTypes.Of(unary.Type);
        if (type == NumberType.Other || operand.Type == NumberType.Other)
            return Opaque(unary);

        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Not => Term.Not(operand),
            UnaryOperatorKind.Plus => operand.ConvertTo(type, unary.Syntax),
            UnaryOperatorKind.Minus =>
                Term.Create(Op.Negate, type, unary.Syntax, operand.ConvertTo(type, unary.Syntax)),
            UnaryOperatorKind.BitwiseNegation when type != NumberType.UInt =>
                Term.Create(Op.Subtract, type, unary.Syntax, Term.Of(type, -1), operand.ConvertTo(type, unary.Syntax)),
            _ => Opaque(unary),
        };
    }

    private Term ReadBinary(IBinaryOperation binary)
    {
        var left = Read(binary.LeftOperand);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd when left.Type == NumberType.Bool =>
                Choose(left, () => Read(binary.RightOperand), () => Term.False, binary.Syntax),
            BinaryOperatorKind.ConditionalOr when left.Type == NumberType.Bool =>
                Choose(left, () => Term.True, () => Read(binary.RightOperand), binary.Syntax),
            var kind => Apply(kind, NumberTypes.Of(binary.Type), binary.Syntax, left, Read(binary.RightOperand)),
        };
    }

    private static Term Apply(BinaryOperatorKind kind, NumberType type, SyntaxNode syntax, Term left, Term right)
    {
        if (type == NumberType.Other || left.Type == NumberType.Other || right.Type == NumberType.Other)
            return OperatorAsData(kind, type, syntax, left, right);

        return kind switch
        {
            BinaryOperatorKind.Add => Make(Op.Add),
            BinaryOperatorKind.Subtract => Make(Op.Subtract),
            BinaryOperatorKind.Multiply => Make(Op.Multiply),
            BinaryOperatorKind.Divide => Make(Op.Divide),
            BinaryOperatorKind.Remainder => Make(Op.Remainder),
            BinaryOperatorKind.And => type == NumberType.Bool ? Term.If(left, right, Term.False, syntax) : Make(Op.And),
            BinaryOperatorKind.Or => type == NumberType.Bool ? Term.If(left, Term.True, right, syntax) : Make(Op.Or),
            BinaryOperatorKind.ExclusiveOr => type == NumberType.Bool ? Term.Not(Equal()) : Make(Op.Xor),
            BinaryOperatorKind.LeftShift when right is { Op: Op.Constant, Constant.Integer: >= 0 and < 31 } =>
                Term.Create(Op.Multiply, type, syntax, left, Term.Of(type, 1L << (int)right.Constant.Integer)),
            BinaryOperatorKind.LeftShift => Make(Op.ShiftLeft),
            BinaryOperatorKind.RightShift => Make(Op.ShiftRight),
            BinaryOperatorKind.LessThan => Make(Op.Less),
            BinaryOperatorKind.LessThanOrEqual => Make(Op.LessOrEqual),
            BinaryOperatorKind.GreaterThan => Term.Create(Op.Less, type, syntax, right, left),
            BinaryOperatorKind.GreaterThanOrEqual => Term.Create(Op.LessOrEqual, type, syntax, right, left),
            BinaryOperatorKind.Equals => Equal(),
            BinaryOperatorKind.NotEquals => Term.Not(Equal()),
            _ => Term.Opaque(type, syntax, NotFollowed),
        };

        Term Make(Op op) => Term.Create(op, type, syntax, left, right);

        Term Equal() => left.Type == NumberType.Bool ? Term.If(left, right, Term.Not(right), syntax) : Make(Op.Equal);
    }
}
