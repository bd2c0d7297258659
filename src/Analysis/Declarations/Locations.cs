using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analysis.Declarations;

/// <summary>Finds the parts of a declaration in the source. Each is null for what another assembly declares.</summary>
internal static class Locations
{
    public static Location? NameLocation(this ISymbol symbol) => symbol.Locations.FirstOrDefault();

    public static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location? Location(this Tag tag) => tag.Attribute.Syntax()?.GetLocation();

    /// <summary>The argument that names the target.</summary>
    public static Location? TargetLocation(this Tag tag) =>
        tag.Attribute.Syntax()?.ArgumentList?.Arguments.FirstOrDefault()?.GetLocation() ?? tag.Location();

    public static Location? ArgumentLocation(this Tag tag, string name) =>
        tag.Attribute.Syntax()?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)
            ?.Expression.GetLocation();

    /// <summary>The type of a field, property or parameter, or the return type of a method.</summary>
    public static Location? TypeLocation(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax field } => field.Type.GetLocation(),
            PropertyDeclarationSyntax property => property.Type.GetLocation(),
            ParameterSyntax parameter => parameter.Type?.GetLocation(),
            MethodDeclarationSyntax method => method.ReturnType.GetLocation(),
            _ => null,
        };

    /// <summary>False for the bodies and initializers, which a walk over a file's declarations can skip.</summary>
    public static bool MayHoldDeclarations(SyntaxNode node) =>
        node is not (StatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax);

    public static IEnumerable<TypeDeclarationSyntax> Parts(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();

    /// <summary>The model's name in the part that carries its attribute.</summary>
    public static Location Location(this ModelDeclaration model) =>
        model.Attributes[0].Syntax()?.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.GetLocation()
        ?? Microsoft.CodeAnalysis.Location.None;
}
