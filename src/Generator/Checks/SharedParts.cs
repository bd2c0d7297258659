using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Generator.Checks;

/// <summary>
/// Keeps one expression as short as the method it came from. A large part that is used twice is named where it is
/// first computed, with a <c>var</c> pattern, so nothing is computed earlier or more often than in the method.
/// </summary>
internal sealed class SharedParts(Term whole, Func<string> newName)
{
    private const int Small = 16;

    private readonly Dictionary<Term, int> uses = whole.Size > 2 * Small ? whole.Parts() : [];
    private ImmutableDictionary<Term, string> names = ImmutableDictionary<Term, string>.Empty;

    /// <summary>Parts must be written in the order in which they run.</summary>
    public string Write(Term part, Func<string> write)
    {
        if (names.TryGetValue(part, out var name))
            return name;

        var code = write();
        if (part.Size <= Small || part.Type == NumberType.Other || !uses.TryGetValue(part, out var count) || count < 2)
            return code;

        name = newName();
        names = names.Add(part, name);
        return $"({code} is var {name} ? {name} : default)";
    }

    /// <summary>Writes code that may not run, whose names are therefore of no use after it.</summary>
    public string Branch(Func<string> write)
    {
        var before = names;
        var code = write();
        names = before;
        return code;
    }
}
