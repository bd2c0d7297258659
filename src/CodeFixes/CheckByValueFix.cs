using System.Composition;
using System.Globalization;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes;

/// <summary>Asks for a check at every amount, on each <c>[Cost]</c> of a method that could not be proved.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class CheckByValueFix() : ModelCodeFix("Check the cost by value", Diagnostics.ConvexityUnknown)
{
    private const string Argument = "CheckByValue";

    protected override IEnumerable<Edit> Edits(FixSite site) =>
        from tag in Blamed(site)
        let attribute = tag.Attribute.Syntax()
        where attribute is not null
        select Edit.Of(attribute, WithCheck);

    // The warning may stand in a helper that several costs call, so only its opening word says which cost is meant.
    private static IEnumerable<Tag> Blamed(FixSite site)
    {
        var name = site.Diagnostic.GetMessage(CultureInfo.InvariantCulture).Split('\'').ElementAtOrDefault(1);
        var namesakes = site.Semantics.Compilation
            .GetSymbolsWithName(name ?? "", SymbolFilter.Member, site.CancellationToken)
            .Select(member => member.ContainingType)
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .SelectMany(TagReader.Read)
            .Where(tag => tag.Role is Role.Cost && tag.Member.Name == name)
            .ToList();

        // Of costs with that name, take the nearest: around the warning, in its type, or else in its file.
        var nearest = namesakes.GroupBy(tag => Distance(tag.Member, site)).OrderBy(group => group.Key).FirstOrDefault();
        return nearest ?? Enumerable.Empty<Tag>();
    }

    private static int Distance(ISymbol method, FixSite site) =>
        site.LiesIn(method) ? 0
        : site.LiesIn(method.ContainingType) ? 1
        : method.NameLocation()?.SourceTree == site.Node.SyntaxTree ? 2
        : 3;

    private static AttributeSyntax WithCheck(AttributeSyntax attribute)
    {
        var check = SyntaxFactory.ParseAttributeArgumentList($"({Argument} = true)")!.Arguments[0];
        var stated = attribute.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText is Argument);
        return stated is null
            ? attribute.AddArgumentListArguments(check)
            : attribute.ReplaceNode(stated, check.WithTriviaFrom(stated));
    }
}
