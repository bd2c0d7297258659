using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analysis.Declarations;

/// <summary>Tells whether a new member of a model would break the user's code, or change what it means.</summary>
internal static class UsersNames
{
    // Both are shared by all models, and the second outlives an edit to another file.
    private static readonly ConditionalWeakTable<Compilation, MembersByName> Members = new();
    private static readonly ConditionalWeakTable<TypeDeclarationSyntax, ILookup<string, int>> BareNames = new();

    public static bool Include(string name, ModelDeclaration model) =>
        model.Type.SymbolsInScope().Any(symbol => symbol.Name == name && IsUsers(symbol))
        || MembersNamed(name, model.Compilation).Any(member => IsUsers(member) && Extends(member, model))
        || model.Type.Parts().Any(part => Mentions(part, name, model.Compilation));

    // What was generated for a base model, or for this one before the analyzers run, is not the user's.
    private static bool IsUsers(ISymbol symbol) => !GeneratedNames.IsGenerated(symbol);

    private static List<ISymbol> MembersNamed(string name, Compilation compilation) =>
        Members.GetOrCreateValue(compilation)
            .GetOrAdd(name, _ => [.. compilation.GetSymbolsWithName(name, SymbolFilter.Member)]);

    /// <summary>Whether the member is an extension method for the model, or belongs to a subclass of it.</summary>
    private static bool Extends(ISymbol member, ModelDeclaration model) => member switch
    {
        IMethodSymbol { IsExtensionMethod: true } method => method.ReduceExtensionMethod(model.Type) is not null,
        _ => member.ContainingType.AndBaseTypes().Any(type => type.OriginalDefinition.Is(model.Type)),
    };

    /// <summary>Whether the model's code uses the name for something outside it, such as an imported method.</summary>
    private static bool Mentions(TypeDeclarationSyntax part, string name, Compilation compilation) =>
        BareNames.GetValue(part, ListBareNames)[name].Any(position =>
            compilation.GetSemanticModel(part.SyntaxTree).LookupSymbols(position, name: name)
                .Any(symbol => IsUsers(symbol) && symbol is INamespaceOrTypeSymbol or { IsStatic: true }));

    private static ILookup<string, int> ListBareNames(TypeDeclarationSyntax part) => part.DescendantNodes()
        .OfType<SimpleNameSyntax>()
        .Where(name => (name.Parent as MemberAccessExpressionSyntax)?.Name != name)
        .ToLookup(name => name.Identifier.ValueText, name => name.SpanStart);

    private sealed class MembersByName : ConcurrentDictionary<string, List<ISymbol>>;
}
