using System.Globalization;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// The C# of data. Each template is a primary expression, and null where generated code could not say the same.
internal sealed partial class BodyReader
{
    /// <summary>The user's code has dealt with nulls in ways that a fragment of it no longer shows.</summary>
    private static string Suppressed(string code, ITypeSymbol? type) =>
        NumberTypes.Of(type) == NumberType.Other && !code.EndsWith("!", StringComparison.Ordinal) && code != "{0}"
            ? code + "!"
            : code;

    private static string Holes(int first, int count) =>
        string.Join(", ", Enumerable.Range(first, count).Select(index => $"{{{index}}}"));

    private static string Identifier(ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    private string? Name(ITypeSymbol? type) =>
        type is { TypeKind: not TypeKind.TypeParameter } && CanName(type)
        && bodies.Compilation.IsSymbolAccessibleWithin(type, model)
            ? type.WithNullableAnnotation(NullableAnnotation.None).FullName(bodies.Compilation)
            : null;

    private bool CanName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanName(array.ElementType),
        ITypeParameterSymbol => SymbolEqualityComparer.Default.Equals(type.ContainingSymbol, model),
        INamedTypeSymbol { IsAnonymousType: false, IsFileLocal: false, CanBeReferencedByName: true } named =>
            named.TypeKind != TypeKind.Error && IsGlobal(named.ContainingAssembly) && named.TypeArguments.All(CanName)
            && (named.ContainingType is null || CanName(named.ContainingType)),
        _ => false,
    };

    /// <summary>Whether <c>global::</c> reaches an assembly, which it does not behind an extern alias.</summary>
    private bool IsGlobal(IAssemblySymbol assembly) =>
        bodies.Compilation.GetMetadataReference(assembly)?.Properties.Aliases is not { IsEmpty: false } aliases
        || aliases.Contains(MetadataReferenceProperties.GlobalAlias);

    /// <summary>Whether a member is in an extension block, whose kind our oldest compiler has no name for.</summary>
    private static bool IsExtension(ISymbol member) => member.ContainingType?.TypeKind > TypeKind.FunctionPointer;

    /// <summary>Calls the static method behind an extension member, which needs no <c>using</c>.</summary>
    private string? AccessExtension(ISymbol member, string arguments)
    {
        if (((member as IPropertySymbol)?.GetMethod ?? member) is not IMethodSymbol { IsGenericMethod: false } method
            || member.ContainingType.Arity > 0 || Name(member.ContainingType.ContainingType) is not { } owner
            || !IsUsable(member) || member.ContainingType.ContainingType.GetMembers(method.Name)
                .OfType<IMethodSymbol>().Any(twin => twin.Parameters.Any(it => it.RefKind == RefKind.Ref)))
        {
            return null;
        }

        var all = member.IsStatic ? arguments : arguments.Length == 0 ? "{0}" : "{0}, " + arguments;
        return $"{owner}.{Identifier(method)}({all})";
    }

    private string? Access(ISymbol member, string arguments)
    {
        if (IsExtension(member))
            return AccessExtension(member, arguments);

        var owner = member.IsStatic ? Name(member.ContainingType) : "{0}";
        if (owner is null || ChangesByItself(member) || !IsUsable(member)
            || member is IPropertySymbol { GetMethod: { } getter } && !IsUsable(getter))
            return null;

        if (member is not IMethodSymbol method)
            return member is IPropertySymbol { IsIndexer: true }
                ? $"{owner}[{arguments}]"
                : $"{owner}.{Identifier(member)}";

        var typeArguments = method.TypeArguments.Select(Name).ToArray();
        var generic = method.IsGenericMethod ? $"<{string.Join(", ", typeArguments)}>" : "";
        return typeArguments.Contains(null) ? null : $"{owner}.{Identifier(member)}{generic}({arguments})";
    }

    private bool IsUsable(ISymbol member) =>
        bodies.Compilation.IsSymbolAccessibleWithin(member, model)
        && member is not IFieldSymbol { AssociatedSymbol: IPropertySymbol }
        && !member.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name is "ObsoleteAttribute" or "ExperimentalAttribute");

    /// <summary>Clocks and random numbers differ from one call to the next, so they are no data.</summary>
    private static bool ChangesByItself(ISymbol member) => member.DeclaringSyntaxReferences.IsEmpty
        && (member.ContainingType.Name is "Random" or "RandomNumberGenerator" or "Stopwatch"
            || member.Name is "Now" or "UtcNow" or "GetUtcNow" or "TickCount" or "TickCount64" or "NewGuid");

    private Term ConstantAsData(IOperation operation, object? value)
    {
        var type = Name(operation.Type);
        if (value is null)
            return Data(type is null ? "null" : $"default({type})", operation);

        // Braces would read as holes, so they are written as escapes.
        var literal = value is string or char
            ? SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)
                .Replace("{", "\\u007B").Replace("}", "\\u007D")
            : Convert.ToString(value, CultureInfo.InvariantCulture);
        return Data(type is null ? null : $"(({type})({literal}))", operation);
    }

    private Term ConversionAsData(IConversionOperation conversion, Term operand) =>
        Name(conversion.Type) is not { } type ? Opaque(conversion)
        : Data(conversion.IsTryCast ? $"({{0}} as {type})" : $"(({type})({{0}}))", conversion, operand);

    private static Term OperatorAsData(
        BinaryOperatorKind kind, NumberType type, SyntaxNode syntax, Term left, Term right)
    {
        var symbol = kind switch
        {
            BinaryOperatorKind.Add => "+",
            BinaryOperatorKind.Subtract => "-",
            BinaryOperatorKind.Multiply => "*",
            BinaryOperatorKind.Divide => "/",
            BinaryOperatorKind.And => "&",
            BinaryOperatorKind.Or => "|",
            BinaryOperatorKind.Equals => "==",
            BinaryOperatorKind.NotEquals => "!=",
            BinaryOperatorKind.LessThan => "<",
            BinaryOperatorKind.LessThanOrEqual => "<=",
            BinaryOperatorKind.GreaterThan => ">",
            BinaryOperatorKind.GreaterThanOrEqual => ">=",
            _ => null,
        };
        return Data(
            symbol is null ? null : $"({{0}} {symbol} {{1}}){(type == NumberType.Other ? "!" : "")}",
            type,
            syntax,
            left,
            right);
    }
}
