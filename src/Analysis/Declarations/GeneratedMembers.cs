namespace MConvex.Analysis.Declarations;

/// <summary>Decides which methods a model is given, for the generator and for the rule on clashing names.</summary>
internal static class GeneratedMembers
{
    /// <summary>
    /// The names up to this one have always been taken, and using one is an error. A later one gives way to the user's.
    /// </summary>
    private const GeneratedMember LastReserved = GeneratedMember.CreateOracle;

    private static readonly GeneratedMember[] All = (GeneratedMember[])Enum.GetValues(typeof(GeneratedMember));

    /// <summary>The names that give way to the user's.</summary>
    public static IReadOnlyList<string> Yielding { get; } =
        [.. All.Where(member => member > LastReserved).Select(member => member.ToString())];

    public static IEnumerable<GeneratedMember> Of(ModelDeclaration model) =>
        from member in All
        where Suits(member, model) && (member <= LastReserved || !UsersNames.Include(member.ToString(), model))
        select member;

    private static bool Suits(GeneratedMember member, ModelDeclaration model) => member switch
    {
        GeneratedMember.ParetoFront or GeneratedMember.StreamParetoFront or GeneratedMember.CheapestWithCount
            or GeneratedMember.CheapestWithCountAtMost or GeneratedMember.LeastCountWithin
            or GeneratedMember.ParetoCorners => model.HasCount,
        GeneratedMember.CostCorners => model.Costs.Select(cost => cost.Priority).Distinct().Count() > 1,
        GeneratedMember.LexicographicFront or GeneratedMember.StreamLexicographicFront
            or GeneratedMember.CheapestWithCountsAtMost or GeneratedMember.CheapestWithLeastCounts =>
                model.Has(Role.Avoid),
        _ => true,
    };
}
