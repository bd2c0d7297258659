using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Reuse;

/// <summary>What a compilation was made from, without its symbols.</summary>
internal sealed class ProjectState
{
    private static readonly ConditionalWeakTable<Compilation, ProjectState> States = new();

    private readonly string? assemblyName;
    private readonly CompilationOptions options;
    private readonly MetadataReference[] references;
    private readonly SyntaxTree[] files;
    private readonly Lazy<ILookup<string, FileOutline>> filesByOffer;

    // All models ask about the same earlier state, which must not be kept alive by it.
    private readonly ConditionalWeakTable<ProjectState, HashSet<string>?> changes = new();

    private ProjectState(Compilation compilation)
    {
        assemblyName = compilation.AssemblyName;
        options = compilation.Options;
        references = [.. compilation.References];
        files = [.. compilation.SyntaxTrees];
        filesByOffer = new(() => files.Select(FileOutline.Of)
            .SelectMany(file => file.Offered, (file, name) => (File: file, Name: name))
            .ToLookup(offer => offer.Name, offer => offer.File));
    }

    public static ProjectState Of(Compilation compilation) => States.GetValue(compilation, key => new(key));

    /// <summary>
    /// The names that edited files offer or offered, or null if more has changed than those can tell.
    /// </summary>
    public HashSet<string>? NamesChangedSince(ProjectState earlier) => changes.GetValue(earlier, Compare);

    /// <summary>The names in a file, in the files that offer any of those, and so on.</summary>
    public HashSet<string> NamesInReachOf(SyntaxTree file)
    {
        HashSet<string> names = [.. FileOutline.AlwaysMentioned, .. FileOutline.Of(file).Mentioned];
        var visited = new HashSet<FileOutline>();
        for (var pending = new Stack<string>(names); pending.Count > 0;)
        {
            var offering = filesByOffer.Value[pending.Pop()].Where(visited.Add);
            foreach (var name in offering.SelectMany(other => other.Mentioned).Where(names.Add))
                pending.Push(name);
        }

        return names;
    }

    private HashSet<string>? Compare(ProjectState earlier)
    {
        if (assemblyName != earlier.assemblyName || !options.Equals(earlier.options)
            || !references.SequenceEqual(earlier.references) || files.Length != earlier.files.Length)
        {
            return null;
        }

        var names = new HashSet<string>();
        foreach (var index in Enumerable.Range(0, files.Length).Where(index => files[index] != earlier.files[index]))
        {
            var before = FileOutline.Of(earlier.files[index]);
            var after = FileOutline.Of(files[index]);

            // A namespace is in many files, so it is offered by none. Yet a new one can hide a type.
            if (!before.Namespaces.SequenceEqual(after.Namespaces))
                return null;
            names.UnionWith(before.Offered);
            names.UnionWith(after.Offered);
        }

        return names;
    }
}
