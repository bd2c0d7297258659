using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Reuse;

/// <summary>
/// Keeps the plan of each model across edits that cannot bear on it. The compiler asks for every plan again after any
/// keystroke, and would bind every attribute and cost afresh. An edit is out of a model's reach if no chain of names
/// leads from the model's file to the edited one. That is judged on syntax alone, and errs towards planning again.
/// </summary>
internal sealed class PlanCache<TPlan>
{
    private readonly ConditionalWeakTable<SyntaxTree, ConcurrentDictionary<int, Entry>> entries = new();

    public TPlan Get(SyntaxNode model, Compilation compilation, Func<TPlan> plan)
    {
        var state = ProjectState.Of(compilation);
        var inFile = entries.GetOrCreateValue(model.SyntaxTree);
        var entry = inFile.TryGetValue(model.SpanStart, out var known) ? Carry(known, state, model.SyntaxTree) : null;
        entry ??= new Entry(plan(), state, NamesInReach: null);
        inFile[model.SpanStart] = entry;
        return entry.Plan;
    }

    private static Entry? Carry(Entry known, ProjectState state, SyntaxTree file)
    {
        if (state.NamesChangedSince(known.State) is not { } changed)
            return null;

        // The reach is found only now, so that a build, which has no second edit, never pays for it.
        var reach = known.NamesInReach ?? known.State.NamesInReachOf(file);
        return reach.Overlaps(changed) ? null : new Entry(known.Plan, state, reach);
    }

    private sealed record Entry(TPlan Plan, ProjectState State, HashSet<string>? NamesInReach);
}
