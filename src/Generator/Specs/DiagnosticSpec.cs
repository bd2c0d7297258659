using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MConvex.Generator.Specs;

/// <summary>A diagnostic that keeps no syntax tree alive.</summary>
internal sealed record DiagnosticSpec(
    DiagnosticDescriptor Rule, string Message, string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static DiagnosticSpec From(Diagnostic diagnostic)
    {
        var position = diagnostic.Location.GetLineSpan();
        var message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return new(diagnostic.Descriptor, message, position.Path, diagnostic.Location.SourceSpan, position.Span);
    }

    public Diagnostic ToDiagnostic() => Diagnostic.Create(
        Rule.Id,
        Rule.Category,
        Message,
        Rule.DefaultSeverity,
        Rule.DefaultSeverity,
        isEnabledByDefault: true,
        warningLevel: Rule.DefaultSeverity is DiagnosticSeverity.Error ? 0 : 1,
        Rule.Title,
        location: Location.Create(Path, Span, Lines));
}
