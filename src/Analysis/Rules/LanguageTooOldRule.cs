using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analysis.Rules;

internal sealed class LanguageTooOldRule() : Rule(Diagnostics.LanguageTooOld)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        if (model.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp12 and var version })
            yield return new Finding(model.Location(), model.Type.Name, version.ToDisplayString());
    }
}
