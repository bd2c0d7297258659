using System.Runtime.InteropServices;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// The groups of a model, and the sets that an objective counts, each listed by its elements. A long run of sets within
/// sets, such as a running total, would take quadratic space so; it is kept as one <em>chain</em>, in which each set
/// lists only what it adds to the one before. Any other set is a chain of its own.
/// </summary>
internal sealed class SetChains
{
    public const int None = -1;

    // The sets of a chain must all join one family, so listed groups form one only where they nest deeper than this.
    private const int MostLevelsApart = 32;

    private readonly NetworkModel model;
    private readonly Objective objective;
    private readonly List<int> elements;
    private readonly Set[] sets;

    /// <summary>Sets are numbered as the model's parts are, less its elements; the objective's ranks follow.</summary>
    public SetChains(NetworkModel model, Objective objective)
    {
        this.model = model;
        this.objective = objective;
        sets = new Set[model.PartCount - model.ElementCount + objective.RankCount];
        elements = new List<int>(Enumerable.Range(0, sets.Length).Sum(set => MembersOf(set).Length));
        var listedIn = new int[model.ElementCount];
        for (var set = 0; set < sets.Length; set++)
        {
            var inner = InnerSetOf(set);
            var start = elements.Count;
            ListElements(set, inner);
            sets[set] = new Set
            {
                Start = start,
                End = elements.Count,
                Inner = inner,
                Outer = None,
                Chain = inner == None ? set : sets[inner].Chain,
                Size = elements.Count - start + (inner == None ? 0 : sets[inner].Size),
                Depth = DepthOf(set),
            };
            if (inner != None)
                sets[inner].Outer = set;
        }

        for (var chain = 0; chain < sets.Length; chain++)
        {
            if (StartsChain(chain))
                RequireNoRepeat(chain, listedIn);
        }
    }

    public int Count => sets.Length;

    public int ElementCount => model.ElementCount;

    /// <summary>A chain has the number of its innermost set.</summary>
    public int ChainOf(int set) => sets[set].Chain;

    public bool StartsChain(int set) => sets[set].Chain == set;

    /// <summary>The set before this one in its chain, or <see cref="None"/>.</summary>
    public int InnerOf(int set) => sets[set].Inner;

    public int OuterOf(int set) => sets[set].Outer;

    public int SizeOf(int set) => sets[set].Size;

    /// <summary>The elements that a set adds to the one before it in its chain.</summary>
    public ReadOnlySpan<int> AddedBy(int set) =>
        CollectionsMarshal.AsSpan(elements)[sets[set].Start..sets[set].End];

    public HashSet<int> ElementsOf(int set)
    {
        HashSet<int> all = [];
        for (; set != None; set = InnerOf(set))
            all.UnionWith(AddedBy(set).ToArray());
        return all;
    }

    /// <summary>The set in the user's names, with its quotes.</summary>
    public string NameOf(int set) => PartOf(set) is { } part
        ? $"'{model.NameOf(part)}'"
        : $"'{objective.Names[set + model.ElementCount - model.PartCount]}'";

    public string NameOfElement(int element) => $"'{model.NameOf(element)}'";

    private int? PartOf(int set) => set + model.ElementCount < model.PartCount ? set + model.ElementCount : null;

    private ReadOnlySpan<int> MembersOf(int set) => PartOf(set) is { } part ? model.Sets.MembersOf(part) : [];

    private int DepthOf(int set)
    {
        var depth = 0;
        foreach (var member in MembersOf(set))
            depth = member < ElementCount ? depth : Math.Max(depth, sets[member - ElementCount].Depth + 1);
        return depth;
    }

    private int InnerSetOf(int set)
    {
        var isRunningTotal = PartOf(set) is { } part && model.TargetOf(part).Kind == TargetKind.RunningTotal;
        foreach (var member in MembersOf(set))
        {
            var inner = member - ElementCount;
            if (inner >= 0 && sets[inner].Outer == None && (isRunningTotal || sets[inner].Depth >= MostLevelsApart))
                return inner;
        }

        return None;
    }

    private void ListElements(int set, int inner)
    {
        if (PartOf(set) is not { } part)
        {
            var category = set + ElementCount - model.PartCount;
            var allElements = Enumerable.Range(0, ElementCount);
            elements.AddRange(allElements.Where(element => objective.CategoryOf(element) == category));
            return;
        }

        if (model.TargetOf(part).Kind == TargetKind.Total)
            elements.AddRange(Enumerable.Range(0, ElementCount));
        var start = elements.Count;
        var hasPassedInner = inner == None;
        foreach (var member in MembersOf(set))
        {
            if (member < ElementCount)
                elements.Add(member);
            else if (member - ElementCount == inner && !hasPassedInner)
                hasPassedInner = true;
            else
                CopyElements(member - ElementCount);
        }

        // Groups that repeat their members could otherwise double in size at every level.
        if (elements.Count - start > ElementCount)
            throw Repeat(set, elements.Skip(start).GroupBy(element => element).First(same => same.Count() > 1).Key);
    }

    private void CopyElements(int set)
    {
        for (; set != None; set = InnerOf(set))
        {
            for (var position = sets[set].Start; position < sets[set].End; position++)
                elements.Add(elements[position]);
        }
    }

    private void RequireNoRepeat(int chain, int[] listedIn)
    {
        for (var set = chain; set != None; set = OuterOf(set))
        {
            foreach (var element in AddedBy(set))
            {
                if (listedIn[element] == chain + 1)
                    throw Repeat(set, element);
                listedIn[element] = chain + 1;
            }
        }
    }

    private InvalidModelException Repeat(int set, int element) =>
        new($"{NameOf(set)} holds {NameOfElement(element)} twice. List each element once.");

    private struct Set
    {
        public int Start;
        public int End;
        public int Inner;
        public int Outer;
        public int Chain;
        public int Size;
        public int Depth;
    }
}
