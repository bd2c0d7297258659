using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Planning;

/// <summary>Hands out names that differ from each other and from those already taken.</summary>
internal sealed class NameScope(IEnumerable<string> taken)
{
    private readonly HashSet<string> taken = [.. taken];

    /// <summary>The variables of the oracle. None starts with a capital, so none hides a member that does.</summary>
    public static NameScope OfOracle() => new(
    [
        "model", "tree", "function", "ranges", "cancellationToken", "amounts", "amount", "cost", "term", "item", "rank",
        "min", "max", "_",
    ]);

    /// <summary>The inside of the model, where a new name must hide nothing that the user's code can mention.</summary>
    public static NameScope OfModel(INamedTypeSymbol model) =>
        new(model.SymbolsInScope().Select(symbol => symbol.Name));

    public string Take(string wanted)
    {
        var name = wanted;
        for (var suffix = 2; !taken.Add(name); suffix++)
            name = wanted + suffix;
        return name;
    }

    public string TakeVariable(string member)
    {
        var first = char.ToLowerInvariant(member[0]);
        var canStart = !char.IsUpper(first) && SyntaxFacts.IsIdentifierStartCharacter(first);
        return Spelling.Identifier(Take((canStart ? "" : "_") + first + member.Substring(1)));
    }
}
