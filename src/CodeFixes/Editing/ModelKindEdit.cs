using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes.Editing;

/// <summary>Exchanges the attribute that makes a type a model.</summary>
internal static class ModelKindEdit
{
    /// <param name="model">The model, if the diagnostic lies in one.</param>
    /// <param name="attribute">The name of the new attribute's class.</param>
    public static IEnumerable<Edit> To(ModelDeclaration? model, string attribute)
    {
        if (model?.Attributes[0] is not { } marking || marking.Syntax() is not { } syntax)
            yield break;

        // Any qualifier stays. Only an alias for the attribute itself needs the full name.
        var last = syntax.Name.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Last();
        var present = marking.AttributeClass!.Name;
        var written = last.Identifier.ValueText;
        var text = written == present ? attribute
            : written == TagReader.WithoutSuffix(present) ? TagReader.WithoutSuffix(attribute)
            : "MConvex." + TagReader.WithoutSuffix(attribute);
        yield return new Edit(last, _ => SyntaxFactory.ParseName(text).WithTriviaFrom(last));
    }
}
