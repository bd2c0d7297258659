using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class WrongSignatureRule() : Rule(Diagnostics.WrongSignature)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        foreach (var tag in model.Tags)
        {
            // An unknown target has its own rule.
            if (tag.NamesTarget && model.TargetOf(tag) is null)
                continue;

            var target = model.TargetOf(tag);
            if (target is null || !Signatures.Fits(tag, target, model.Compilation))
            {
                var expected = Signatures.Expected(tag, target);
                yield return new Finding(tag.Member.NameLocation(), tag.Member.Name, tag.Role, expected);
            }
        }
    }
}
