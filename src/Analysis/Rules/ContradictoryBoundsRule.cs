using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class ContradictoryBoundsRule() : Rule(Diagnostics.ContradictoryBounds)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // A contradiction spoils every sum around it, so only the innermost one is worth reporting.
        foreach (var sum in model.Sums)
        {
            var stated = sum.Stated;
            var members = model.Ranges.SumOfMembers(sum);
            if (!(stated & members).IsEmpty)
                continue;

            var (needed, given) = stated.Min > members.Max
                ? ($"at least {Interval.Text(stated.Min)}", $"at most {Interval.Text(members.Max)}")
                : ($"at most {Interval.Text(stated.Max)}", $"at least {Interval.Text(members.Min)}");
            var names = string.Join(", ", model.Ranges.Members(sum).Select(member => $"'{member.Name}'"));
            yield return new Finding(sum.Tag.Location(), sum.Name, needed, names, given);
            yield break;
        }
    }
}
