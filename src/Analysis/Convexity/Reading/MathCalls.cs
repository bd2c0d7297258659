using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>Reads calls to <see cref="Math"/>, and to the same methods on the number types, as operations.</summary>
internal static class MathCalls
{
    public static Term? Read(IInvocationOperation call, Term[] arguments)
    {
        var method = call.TargetMethod;
        var type = NumberTypes.Of(call.Type);
        var syntax = call.Syntax;
        if (!method.IsStatic || !type.IsNumber() || !IsLibrary(method.ContainingType))
            return null;
        if (method.Name == "Round")
            return Round(call, arguments, type);
        if (!arguments.All(argument => argument.Type.IsNumber()))
            return null;

        return (method.Name, arguments) switch
        {
            ("Abs", [var value]) => Make(Op.Abs, value),
            ("Max", [var left, var right]) => Make(Op.Max, left, right),
            ("Min", [var left, var right]) => Make(Op.Min, left, right),
            ("Clamp", [var value, var low, var high]) => Make(Op.Min, Make(Op.Max, value, low), high),
            ("BigMul", [var left, var right]) =>
                Make(Op.Multiply, left.ConvertTo(type, syntax), right.ConvertTo(type, syntax)),
            ("FusedMultiplyAdd", [var left, var right, var addend]) =>
                Make(Op.Add, Make(Op.Multiply, left, right), addend),
            ("Hypot", [var a, var b]) =>
                Function("Sqrt", Make(Op.Add, Make(Op.Multiply, a, a), Make(Op.Multiply, b, b))),
            ("Sign", [var value]) => Term.If(
                Less(value, Term.Of(value.Type, 0)),
                Term.Of(type, -1),
                Term.If(Less(Term.Of(value.Type, 0), value), Term.Of(type, 1), Term.Of(type, 0), syntax),
                syntax),
            ("ToDouble" or "ToDecimal", [var value]) => value.ConvertTo(type, syntax),
            ("ToInt32" or "ToInt64", [var value]) when method.ContainingType.Name == nameof(Convert) =>
                (value.Type.IsInteger() ? value : Term.Create(Op.Function, "Round", value.Type, syntax, value))
                    .ConvertTo(type, syntax),
            _ when type.IsInteger() => null,
            ("Pow", [_, _]) => Function("Pow", arguments),
            ("Log", [var value, var radix]) => Make(Op.Divide, Function("Log", value), Function("Log", radix)),
            (var name, [_]) when MathFunctions.IsSmooth(name) || MathFunctions.IsRounding(name) =>
                Function(name, arguments),
            _ => null,
        };

        Term Make(Op op, params Term[] operands) => Term.Create(op, type, syntax, operands);

        Term Less(Term left, Term right) => Term.Create(Op.Less, NumberType.Bool, syntax, left, right);

        Term Function(string name, params Term[] operands) => Term.Create(Op.Function, name, type, syntax, operands);
    }

    private static bool IsLibrary(INamedTypeSymbol type) => NumberTypes.Of(type).IsNumber()
        || (type is { Name: "Math" or "MathF" or "Convert", DeclaringSyntaxReferences.IsEmpty: true }
            && type.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true });

    private static Term? Round(IInvocationOperation call, Term[] arguments, NumberType type)
    {
        var mode = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.TypeKind == TypeKind.Enum);
        var name = mode is null ? "Round" : mode.Value.ConstantValue.Value switch
        {
            (int)MidpointRounding.ToEven => "Round",
            (int)MidpointRounding.AwayFromZero => MathFunctions.RoundAway,
            _ => null,
        };
        return name is null || type == NumberType.Float
            ? null
            : Term.Create(
                Op.Function, name, type, call.Syntax, [.. arguments.Take(arguments.Length - (mode is null ? 0 : 1))]);
    }
}
