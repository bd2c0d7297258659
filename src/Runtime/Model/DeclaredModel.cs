using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// A model as its terms and its results see it. A <em>part</em> is anything with an amount: the elements come first,
/// and then the sums. How those relate to each other is left to a subclass.
/// </summary>
internal abstract class DeclaredModel(Declarations declarations, Place[] places) : GroundSet(declarations.ElementCount)
{
    // The labels that several elements have. Two threads may both find them, to no harm.
    private HashSet<string>? sharedLabels;

    public Target[] Targets { get; } = declarations.Targets;

    public Term[] Terms { get; } = declarations.Terms;

    /// <summary>The priorities that occur, highest first. There is at least one.</summary>
    public int[] Priorities { get; } =
        [.. declarations.Terms.Select(term => term.Priority).DefaultIfEmpty().Distinct().OrderDescending()];

    /// <summary>The terms of each target, as they were when the model was made. A builder may add more later.</summary>
    public int[][] TermsByTarget { get; } = Array.ConvertAll(declarations.Targets, target => target.Terms);

    /// <summary>The part that is the sum of all elements, if there is one.</summary>
    public int? TotalPart =>
        Array.Find(Targets, target => target.Kind == TargetKind.Total) is { } total ? PartOf(total, 0) : null;

    public int PartCount => places.Length;

    public sealed override DeclaredModel Declaration => this;

    /// <summary>Made on first use. Two threads may both make it, to no harm.</summary>
    public SumLayout Sums => field ??= LayOutSums();

    public Target TargetOf(int part) => Targets[places[part].Target];

    public int ItemOf(int part) => places[part].Item;

    public sealed override string NameOf(int part) => TargetOf(part).NameOf(ItemOf(part));

    public sealed override string LabelOf(int element)
    {
        sharedLabels ??= FindSharedLabels();
        var label = TargetOf(element).LabelOf(ItemOf(element));
        return label is null || sharedLabels.Contains(label) ? NameOf(element) : label;
    }

    public int TargetIndexOf(int part) => places[part].Target;

    /// <summary>A heading for the cost of one priority: its method's name, if it has only one.</summary>
    public string NameOfPriority(int priority)
    {
        var methods = Terms.Where(term => term.Priority == priority).Select(term => term.Member).Distinct().ToArray();
        return methods is [not "" and var only] ? only : $"Priority {Text.Number(priority)}";
    }

    public bool Declares(Target target) => target.Index < Targets.Length && Targets[target.Index] == target;

    public void PrefetchPlace(int part) => Cache.Prefetch(places, part);

    public Ranges DeclaredRanges()
    {
        var ranges = new Ranges(new long[PartCount], new long[PartCount]);
        for (var part = 0; part < PartCount; part++)
        {
            ranges.Min[part] = TargetOf(part).Min[ItemOf(part)];
            ranges.Max[part] = TargetOf(part).Max[ItemOf(part)];
        }

        return ranges;
    }

    /// <summary>The amount of every part at a feasible solution.</summary>
    public long[] WithSums(ReadOnlySpan<long> amounts)
    {
        var point = new long[PartCount];
        amounts[..ElementCount].CopyTo(point);
        AddUp(point);
        return point;
    }

    /// <summary>The error for bounds that cannot all hold. It points out any that the user did not write.</summary>
    public InfeasibleException Conflict(
        string message, Ranges stated, params IReadOnlyList<(int Part, bool IsLower)> sides)
    {
        string[] defaults = [.. sides
            .Where(side => side.IsLower && stated.Min[side.Part] == 0)
            .Where(side => TargetOf(side.Part).HasDefaultMin(ItemOf(side.Part)))
            .Select(side => $"'{NameOf(side.Part)}'")];
        var remark = defaults.Length == 0
            ? ""
            : $" The lower bound of 0 on {Text.List(defaults, most: 3)} is the default for an element.";
        return new(message + remark, [.. sides.Select(side => BoundOf(stated, side.Part, side.IsLower))]);
    }

    /// <summary>One side of a part's range, in the user's names.</summary>
    public ConflictingBound BoundOf(Ranges stated, int part, bool isLower)
    {
        var target = TargetOf(part);
        var bounds = isLower ? Bounds.AtLeast(stated.Min[part]) : Bounds.AtMost(stated.Max[part]);
        var item = target.IsCollection ? target.PositionOf(ItemOf(part)) : (int?)null;
        return new ConflictingBound(target.Name, item, NameOf(part), bounds);
    }

    /// <summary>The error for a part whose lower bound is above its upper one.</summary>
    public InfeasibleException EmptyRange(Ranges stated, int part, string remark) => Conflict(
        $"'{NameOf(part)}' must be at least {Text.Number(stated.Min[part])}, "
        + $"but at most {Text.Number(stated.Max[part])}.{remark}",
        stated,
        (part, IsLower: true),
        (part, IsLower: false));

    public abstract int PartOf(Target target, int item);

    /// <summary>The amount of one part, from those of the elements.</summary>
    public long AmountOf<TAmounts>(int part, TAmounts amounts)
        where TAmounts : IReadOnlyList<long>
    {
        if (part < ElementCount)
            return amounts[part];
        var (start, end) = Sums.Stretches[part - ElementCount];
        var sum = 0L;
        foreach (var slot in Sums.Slots.AsSpan(start..end))
            sum += slot < 0 ? -amounts[~slot] : amounts[slot];
        return sum;
    }

    /// <summary>Sets the amount of each sum from the elements'. Partial sums may wrap, but whole ones fit.</summary>
    public abstract void AddUp(long[] point);

    /// <summary>Narrows each range by the others, or returns a part whose range is then empty.</summary>
    public abstract int? Tighten(Ranges ranges);

    /// <summary>Says in the user's names why bounds leave no solution.</summary>
    /// <param name="stated">The bounds, as yet untightened.</param>
    /// <param name="context">The solve, which may be cancelled meanwhile.</param>
    /// <param name="remark">A sentence to add, if some bounds were not declared.</param>
    public abstract InfeasibleException ExplainConflict(Ranges stated, SolveContext context, string remark = "");

    /// <summary>Whether the range of one part can be what has emptied that of another.</summary>
    public abstract bool CanConstrain(int part, int emptied);

    protected abstract SumLayout LayOutSums();

    private HashSet<string> FindSharedLabels()
    {
        var seen = new HashSet<string>();
        var labels = Enumerable.Range(0, ElementCount).Select(element => TargetOf(element).LabelOf(ItemOf(element)));
        return [.. labels.OfType<string>().Where(label => !seen.Add(label))];
    }
}
