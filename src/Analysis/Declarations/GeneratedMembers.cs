namespace MConvex.Analysis.Declarations;

/// <summary>Decides which methods a model is given, for the generator and for the rule on clashing names.</summary>
internal static class GeneratedMembers
{
    /// <summary>
    /// The names up to this one have always been taken, and using one is an error. A later one gives way to the user's.
    /// </summary>
    private const GeneratedMember LastReserved = GeneratedMember.CreateOracle;

    public static IEnumerable<GeneratedMember> Of(ModelDeclaration model) =>
        from GeneratedMember member in Enum.GetValues(typeof(GeneratedMember))
        where Suits(member, model) && (member <= LastReserved || !IsUsersName(member.ToString(), model))
        select member;

    private static bool Suits(GeneratedMember member, ModelDeclaration model) => member switch
    {
        GeneratedMember.ParetoFront or GeneratedMember.StreamParetoFront or GeneratedMember.CheapestWithCount
            or GeneratedMember.CheapestWithCountAtMost or GeneratedMember.LeastCountWithin => model.Has(Role.Counted),
        GeneratedMember.LexicographicFront or GeneratedMember.StreamLexicographicFront => model.Has(Role.Avoid),
        _ => true,
    };

    // What was generated for a base model, or for this one before the analyzers run, is not the user's.
    private static bool IsUsersName(string name, ModelDeclaration model) =>
        model.Type.SymbolsInScope().Any(symbol => symbol.Name == name && !GeneratedNames.IsGenerated(symbol));
}
