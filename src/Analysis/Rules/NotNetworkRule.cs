using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class NotNetworkRule() : Rule(Diagnostics.NotNetwork)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from tag in model.Tags
        where tag.Role is Role.Balance && !model.IsNetwork
        select new Finding(
            tag.Member.ContainingType.Is(model.Type) ? tag.Location() : model.Location(),
            tag.Member.Name,
            model.Type.Name);
}
