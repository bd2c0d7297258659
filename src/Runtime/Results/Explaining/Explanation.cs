using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>Why a minimum is as it is: who ties, which limits bind, and what comes next.</summary>
public sealed class Explanation<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int MostShown = 10;

    private readonly GroundSet groundSet;

    internal Explanation(
        GroundSet groundSet, int[] tied, BindingLimit<TCost>[] limits, PricedChange<TCost>? cheapestChange)
    {
        this.groundSet = groundSet;
        TiedElements = tied.AsReadOnly();
        Limits = limits.AsReadOnly();
        CheapestChange = cheapestChange;
    }

    /// <summary>The positions, ascending, of the elements that differ in some equally cheap solution.</summary>
    public IReadOnlyList<int> TiedElements { get; }

    /// <summary>
    /// The bounds that the solution reaches, greatest saving first. An element's lower bound of 0 is not among them.
    /// </summary>
    public IReadOnlyList<BindingLimit<TCost>> Limits { get; }

    /// <summary>The cheapest change by single units that is not free, or null if the bounds allow none.</summary>
    public PricedChange<TCost>? CheapestChange { get; }

    /// <summary>The ties, the limits most worth relaxing and the cheapest change, a line each.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Lines());

    private IEnumerable<string> Lines()
    {
        yield return TiedElements.Count == 0
            ? "No other solution is as cheap."
            : $"Equally cheap solutions differ in {Text.List([.. TiedElements.Select(groundSet.LabelOf)], MostShown)}.";

        var notable = Limits.Where(limit => limit.Savings?.All(TCost.IsZero) != true).ToList();
        if (notable.Count == 0)
            yield return Limits.Count == 0 ? "No limit binds." : "No one limit would save anything by giving way.";
        else
            yield return "Limits that bind:";
        foreach (var limit in notable.Take(MostShown))
            yield return $"  {limit}";
        if (notable.Count > MostShown)
            yield return $"  and {Text.Number(notable.Count - MostShown)} more";

        if (CheapestChange is not null)
            yield return $"The cheapest change that is not free: {CheapestChange}.";
    }
}
