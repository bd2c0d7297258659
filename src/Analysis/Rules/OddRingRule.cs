using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

/// <summary>Decides for named groups. Whether groupings split depends on the data, so solving checks those.</summary>
internal sealed class OddRingRule() : Rule(Diagnostics.OddRing)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        if (!model.IsNetwork || GroupCrossings.OddRing(model) is not { } ring)
            yield break;

        var crossings = ring.Select((group, index) => Describe(group, ring[(index + 1) % ring.Count]));
        var latest = model.Targets.Last(ring.Contains);
        var location = latest.Member.NameLocation();
        yield return new Finding(location, model.Type.Name, ring.Count, string.Join(", ", crossings));
    }

    private static string Describe(TargetDeclaration group, TargetDeclaration next) =>
        $"'{group.Name}' crosses '{next.Name}' at '{group.Elements!.Intersect(next.Elements!).First().Name}'";
}
