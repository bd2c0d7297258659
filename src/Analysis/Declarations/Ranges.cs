namespace MConvex.Analysis.Declarations;

/// <summary>
/// The amounts that each target can take: its own limits, tightened upward by the sum of its members and then downward
/// by what its enclosing groups leave for it.
/// </summary>
internal sealed class Ranges
{
    private readonly Dictionary<TargetDeclaration, Interval> ranges = [];
    private readonly Dictionary<TargetDeclaration, Interval> memberSums = [];
    private readonly Dictionary<TargetDeclaration, List<TargetDeclaration>> membersBySum;

    /// <summary>Propagates the limits that <paramref name="own"/> gives each target by itself.</summary>
    public Ranges(ModelDeclaration model, Func<TargetDeclaration, Interval> own)
    {
        var sums = model.Sums;
        membersBySum = sums.ToDictionary(sum => sum, sum => GroupTree.MembersOf(sum, model));
        foreach (var target in model.Targets)
            ranges[target] = own(target);

        // A balance subtracts what leaves, so unlike a sum it does not keep the sign of its items.
        foreach (var target in model.Targets.Where(target => target.Kind is not Role.Balance))
        {
            if (target.Sources() is [.., { Kind: Role.Elements } collection])
                ranges[target] &= AnyNumberOf(ranges[collection]);
        }

        foreach (var sum in sums)
        {
            memberSums[sum] = Members(sum).Select(Share).Aggregate(new Interval(0, 0), (left, right) => left + right);
            ranges[sum] &= memberSums[sum];
        }

        for (var index = sums.Count - 1; index >= 0; index--)
            TightenMembers(sums[index]);
    }

    public Interval this[TargetDeclaration target] => ranges[target];

    /// <summary>
    /// What holds for a target whatever the data is. A bounds member may replace the default lower limit.
    /// </summary>
    public static Interval Constant(TargetDeclaration target) =>
        target.HasDefaultRange && !target.HasDataBounds ? new Interval(0, null) : target.Stated;

    /// <summary>What the members of a sound group, or of the total, can add up to.</summary>
    public Interval SumOfMembers(TargetDeclaration sum) => memberSums[sum];

    /// <summary>What lies directly inside a group or the total.</summary>
    public IEnumerable<TargetDeclaration> Members(TargetDeclaration sum) =>
        membersBySum.TryGetValue(sum, out var members) ? members : [];

    public AmountRange AmountRange(TargetDeclaration target)
    {
        var min = AsLong(ranges[target].Min);
        var max = AsLong(ranges[target].Max);
        return new AmountRange(min, max, IsDeclared: min is not null && max is not null && !DependsOnData(target));
    }

    private bool DependsOnData(TargetDeclaration target) =>
        target.HasDataBounds || target.IsPerItem || Members(target).Any(DependsOnData);

    private void TightenMembers(TargetDeclaration sum)
    {
        var members = Members(sum).ToList();

        // The other members add up to those before and those after, since an open end cannot be subtracted again.
        var after = new Interval[members.Count + 1];
        var before = after[members.Count] = new Interval(0, 0);
        for (var index = members.Count - 1; index >= 0; index--)
            after[index] = after[index + 1] + Share(members[index]);

        for (var index = 0; index < members.Count; index++)
        {
            var member = members[index];
            var share = Share(member);
            if (!member.IsPerItem && !ranges[sum].IsEmpty)
                ranges[member] &= ranges[sum] - (before + after[index + 1]);
            before += share;
        }
    }

    private Interval Share(TargetDeclaration member) => member.IsPerItem ? AnyNumberOf(ranges[member]) : ranges[member];

    // The sum of an unknown number of items keeps only their sign.
    private static Interval AnyNumberOf(Interval item) => new(item.Min >= 0 ? 0 : null, item.Max <= 0 ? 0 : null);

    private static long? AsLong(decimal? end) => end is >= long.MinValue and <= long.MaxValue ? (long)end : null;
}
