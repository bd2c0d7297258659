using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Rules;

/// <summary>One structural rule. The generator skips a model that breaks a rule whose severity is error.</summary>
internal abstract class Rule(DiagnosticDescriptor descriptor)
{
    public DiagnosticDescriptor Descriptor { get; } = descriptor;

    public IEnumerable<Diagnostic> Check(ModelDeclaration model) => Find(model).Select(finding => Diagnostic.Create(
        Descriptor,
        finding.Location?.SourceTree is { } tree && model.Compilation.ContainsSyntaxTree(tree)
            ? finding.Location
            : model.Location(),
        finding.Arguments));

    protected abstract IEnumerable<Finding> Find(ModelDeclaration model);

    /// <summary>A breach of the rule. One that lies in another assembly is reported on the model's name.</summary>
    protected sealed record Finding(Location? Location, params object?[] Arguments);
}
