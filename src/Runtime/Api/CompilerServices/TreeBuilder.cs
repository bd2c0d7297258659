using System.ComponentModel;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks;
using MConvex.Runtime.Engines.Networks.Structure;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: reads a model's members. Targets and terms are numbered from 0 in the order that they
/// are added. Members come as delegates, so that a failure in one can be named with its item.
/// </summary>
/// <param name="cancellationToken">Stops the reading of long collections.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TreeBuilder(CancellationToken cancellationToken = default)
{
    // What the tree, the minimiser and the walk need together.
    private const long BytesPerItem = 320;

    private readonly List<Target> targets = [];
    private readonly List<Term> terms = [];
    private readonly ObjectiveMarks marks = new();

    /// <summary>The index in its collection of the item that a delegate is being called for.</summary>
    public int CurrentIndex { get; private set; }

    /// <summary>Adds a named element, which starts from 0 unless a lower limit is stated.</summary>
    public Target Element(string name, Bounds bounds = default) => Add(new Target(name, TargetKind.Elements), bounds);

    /// <summary>Adds the sum of earlier targets.</summary>
    public Target Group(string name, Bounds bounds, params Target[] members) =>
        Add(new Target(name, TargetKind.Group) { Members = members }, bounds);

    /// <summary>Names and limits the sum of all elements.</summary>
    public Target Total(string name, Func<Bounds> read) => Add(new Target(name, TargetKind.Total), Read(name, read));

    /// <summary>Limits a target, or each of its items alike.</summary>
    public void Limit(Target target, string member, Func<Bounds> read)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var bounds = Read(member, read);
        for (var item = 0; item < target.Count; item++)
            target.Limit(item, bounds);
    }

    /// <summary>Limits each item or key.</summary>
    public void Limit<T>(Target<T> target, string member, Func<T, Bounds> read) =>
        ForEach(target, member, (position, item) => target.Limit(position, read(item)));

    /// <summary>Notes that the member is an <see cref="int"/>, so that an answer beyond that is an overflow.</summary>
    public void Narrow(Target target) => targets[target.Index].IsNarrow = true;

    /// <summary>Counts an element, or every item of a collection.</summary>
    public void Count(Target target) => Array.Fill(marks.CountedOf(target, target.Name), true);

    /// <summary>Counts some items of a collection.</summary>
    public void Count<T>(Target<T> target, string member, Func<T, bool> read)
    {
        var counted = marks.CountedOf(target, member);
        ForEach(target, member, (position, item) => counted[position] = read(item));
    }

    /// <summary>Gives an element its amount in today's plan.</summary>
    public void Baseline(Target target, Func<long> read) => marks.BaselineOf(target)[0] = Read(target.Name, read);

    /// <summary>Gives each item of a collection its amount in today's plan.</summary>
    public void Baseline<T>(Target<T> target, string member, Func<T, long> read)
    {
        var amounts = marks.BaselineOf(target);
        ForEach(target, member, (position, item) => amounts[position] = read(item));
    }

    /// <summary>Ranks an element, or every item of a collection.</summary>
    public void Avoid(Target target, int rank) => Array.Fill(marks.RanksOf(target, nameOf: null), rank);

    /// <summary>Ranks the items of a collection.</summary>
    public void Avoid<T>(Target<T> target, string member, Func<T, int?> rank, Func<int, string?>? nameOfRank = null)
    {
        var ranks = marks.RanksOf(target, nameOfRank);
        ForEach(target, member, (position, item) => ranks[position] = rank(item));
    }

    /// <summary>Adds the next term.</summary>
    public void Cost(Target target, string member, Proof proof, bool takesInt = false)
    {
        target.Terms = [.. target.Terms, terms.Count];
        terms.Add(new Term(member, proof, takesInt));
    }

    /// <summary>Notes that the last term computes in <see cref="float"/>, so that its rounding is no dent.</summary>
    public void LastCostUsesFloat() => terms[^1] = terms[^1] with { UsesFloat = true };

    /// <summary>Gives the last term a priority other than 0.</summary>
    public void LastCostHasPriority(int priority) => terms[^1] = terms[^1] with { Priority = priority };

    /// <summary>Nests what was added, and joins it to the cost methods.</summary>
    /// <exception cref="InvalidModelException">Groups cross, or hold an element twice.</exception>
    public Binding<TTerms, TCost> Bind<TTerms, TCost>(TTerms terms)
        where TTerms : struct, ITerms<TCost>
        where TCost : struct, INumber<TCost>
    {
        var tree = MemoryBudget.Guard(() => LaminarTree.Nest(Declare(needsTotal: true), cancellationToken));
        return new Binding<TTerms, TCost>(tree, terms);
    }

    /// <summary>Splits what was added into two families, and joins it to the cost methods.</summary>
    /// <exception cref="InvalidModelException">There is no such split, or a group holds an element twice.</exception>
    public NetworkBinding<TTerms, TCost> BindNetwork<TTerms, TCost>(TTerms terms)
        where TTerms : struct, ITerms<TCost>
        where TCost : struct, INumber<TCost>
    {
        // Moves depend on the total. Beside a balance it would cross the keys, so it is left out there.
        var needsTotal = marks.HasBaseline && !targets.Exists(target => target.Kind == TargetKind.Balance);
        if (MemoryBudget.Guard(() => NetworkModel.TryCreate(Declare(needsTotal), cancellationToken)) is { } network)
            return new(terms, new NetworkEngineSource<TCost>(network, terms));

        // One family is a tree, which has faster methods.
        return new(terms, Bind<TTerms, TCost>(terms).CreateEngines(static function => function));
    }

    private static T Read<T>(string member, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"'{member}'", exception);
        }
    }

    private static void RequireMemory(string name, long items) =>
        MemoryBudget.Require(
            items * BytesPerItem, $"Solving for all of '{name}'", "Use fewer items, or allow more memory.");

    private Declarations Declare(bool needsTotal)
    {
        Target[] implied = needsTotal && !targets.Exists(target => target.Kind == TargetKind.Total)
            ? [new Target("Total", TargetKind.Total) { Index = targets.Count }]
            : [];
        return new([.. targets, .. implied], [.. terms], marks);
    }

    private TTarget Add<TTarget>(TTarget target, Bounds? bounds = null)
        where TTarget : Target
    {
        target.Index = targets.Count;
        targets.Add(target);
        if (bounds is { } stated)
            target.Limit(0, stated);
        return target;
    }

    private void ForEach<T>(Target<T> target, string member, Action<int, T> visit)
    {
        var position = 0;
        try
        {
            for (var items = target.Items; position < items.Length; position++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                CurrentIndex = target.PositionOf(position);
                visit(position, items[position]);
            }
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"'{member}' for '{target.NameOf(position)}'", exception);
        }
    }
}
