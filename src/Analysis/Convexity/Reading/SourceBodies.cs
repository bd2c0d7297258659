using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>Finds the code of methods and fields that are declared in the compilation.</summary>
internal sealed class SourceBodies(Compilation compilation)
{
    // A semantic model remembers what it has bound, so all the costs of a compilation share one for each tree.
    private static readonly ConditionalWeakTable<Compilation, SourceBodies> Shared = new();

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = [];

    public Compilation Compilation => compilation;

    public static SourceBodies For(Compilation compilation) => Shared.GetValue(compilation, key => new(key));

    /// <summary>Whether a call to the member may run an override in its place.</summary>
    public static bool MayBeOverridden(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed
            && !member.ContainingType.IsSealed;

    public IBlockOperation? Of(IMethodSymbol method)
    {
        var definition = method.OriginalDefinition;
        return Declaration(definition.PartialImplementationPart ?? definition) switch
        {
            BaseMethodDeclarationSyntax syntax => Bind(syntax.Body ?? (SyntaxNode?)syntax.ExpressionBody),
            AccessorDeclarationSyntax syntax => Bind(syntax.Body ?? (SyntaxNode?)syntax.ExpressionBody),
            ArrowExpressionClauseSyntax syntax => Bind(syntax),
            LocalFunctionStatementSyntax syntax => (Bind(syntax) as ILocalFunctionOperation)?.Body,
            _ => null,
        } as IBlockOperation;
    }

    /// <summary>Whether this is the getter of an automatic property, here or in another assembly.</summary>
    public bool OnlyReturnsField(IMethodSymbol method) =>
        method.MethodKind == MethodKind.PropertyGet && !MayBeOverridden(method)
        && (method.Locations.Any(location => location.IsInSource)
            ? Of(method) is null
            : method.GetAttributes().Any(mark => mark.AttributeClass?.Name == nameof(CompilerGeneratedAttribute)));

    /// <summary>
    /// The expression that gives a static read-only number, or an array that nothing alters, its value.
    /// </summary>
    public IOperation? Of(IFieldSymbol field) =>
        field is { IsStatic: true, IsReadOnly: true }
        && field.ContainingType.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared)
        && (NumberTypes.Of(field.Type).IsNumber() || IsFrozenArray(field))
        && Declaration(field) is VariableDeclaratorSyntax declarator
            ? (Bind(declarator.Initializer) as IFieldInitializerOperation)?.Value
            : null;

    /// <summary>Whether the array is private and each mention of its name only reads an item or the length.</summary>
    private static bool IsFrozenArray(IFieldSymbol field) =>
        field is { DeclaredAccessibility: Accessibility.Private, Type: IArrayTypeSymbol { IsSZArray: true } array }
        && NumberTypes.Of(array.ElementType).IsNumber()
        && field.ContainingType.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .All(name => name.Identifier.ValueText != field.Name || OnlyReads(name));

    private static bool OnlyReads(IdentifierNameSyntax array) => array.Parent switch
    {
        ForEachStatementSyntax loop => loop.Type is not RefTypeSyntax,
        MemberAccessExpressionSyntax member => member.Name.Identifier.ValueText == nameof(Array.Length),
        ElementAccessExpressionSyntax { Parent: var use } item => use switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left != item,
            ArgumentSyntax argument => argument is { RefKindKeyword.RawKind: 0, Parent: ArgumentListSyntax },
            _ => use is BinaryExpressionSyntax or CastExpressionSyntax or ArrowExpressionClauseSyntax
                or ReturnStatementSyntax or EqualsValueClauseSyntax or ConditionalExpressionSyntax
                or SwitchExpressionArmSyntax,
        },
        _ => false,
    };

    private SyntaxNode? Declaration(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault() is { } reference
            && compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? reference.GetSyntax()
            : null;

    private IOperation? Bind(SyntaxNode? syntax) => syntax is null
        ? null
        : models.GetOrAdd(syntax.SyntaxTree, tree => compilation.GetSemanticModel(tree)).GetOperation(syntax);
}
