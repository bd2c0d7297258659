using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// A sufficient condition on the data and the ends of the range. Its parts are tested in order, as with
/// <c>&amp;&amp;</c> and <c>||</c>, so that data is read only where the cost would read it.
/// </summary>
internal abstract class Fact(string key)
{
    public static Fact True { get; } = new Junction(isAll: true, []);

    public static Fact False { get; } = new Junction(isAll: false, []);

    public string Key => key;

    public static Fact All(params IEnumerable<Fact> facts) => Join(isAll: true, facts);

    public static Fact Any(params IEnumerable<Fact> facts) => Join(isAll: false, facts);

    public static Fact Of(bool holds) => holds ? True : False;

    /// <summary>The fact, where <paramref name="escape"/> does not hold. To the user it is still that fact.</summary>
    public Fact Unless(Fact escape, Func<string> whenFalse) =>
        Any(escape, this).Stated(this == False ? whenFalse : () => FactText.Describe(this));

    public Fact Stated(Func<string> requirement) =>
        this == True || this == False ? this : new WordedFact(this, requirement);

    public bool Has(Func<Comparison, bool> test) => this switch
    {
        Comparison comparison => test(comparison),
        WordedFact worded => worded.Fact.Has(test),
        ForEveryItem every => every.Fact.Has(test),
        Junction junction => junction.Parts.Any(part => part.Has(test)),
        _ => false,
    };

    /// <summary>Rebuilds the fact with each comparison replaced.</summary>
    public Fact Map(Func<Comparison, Fact> replace) => this switch
    {
        Comparison comparison => replace(comparison),
        WordedFact worded => worded.Fact.Map(replace),
        Junction junction => Join(junction.IsAll, junction.Parts.Select(part => part.Map(replace))),
        _ => this,
    };

    private static Fact Join(bool isAll, IEnumerable<Fact> facts)
    {
        var parts = new List<Fact>();
        foreach (var fact in facts)
        {
            if (fact == Of(!isAll))
                return fact;

            foreach (var part in fact is Junction nested && nested.IsAll == isAll ? nested.Parts : [fact])
            {
                if (!parts.Exists(other => other.Key == part.Key))
                    parts.Add(part);
            }
        }

        return parts.Count == 0 ? Of(isAll) : parts.Count == 1 ? parts[0] : new Junction(isAll, [.. parts]);
    }
}

/// <summary>A formula without the amount is not negative or, if strict, is positive.</summary>
/// <param name="formula">What is compared with zero.</param>
/// <param name="isStrict">Whether zero fails.</param>
/// <param name="allowsNoise">Whether a shortfall as small as the rounding error of its terms passes.</param>
internal sealed class Comparison(Formula formula, bool isStrict, bool allowsNoise)
    : Fact(formula.Key + (isStrict ? ">" : allowsNoise ? "~" : "="))
{
    public Formula Formula => formula;

    public bool IsStrict => isStrict;

    public bool AllowsNoise => allowsNoise;

    /// <summary>Whether it speaks of an end of the range.</summary>
    public bool IsOnRange => formula.Has(atom => atom.Kind is AtomKind.Least or AtomKind.Greatest);
}

/// <summary>One of the user's own conditions on the data has a given value.</summary>
internal sealed class UserCondition(Term condition, string code, bool value) : Fact((value ? "" : "!") + code)
{
    public Term Condition => condition;

    public bool Value => value;
}

internal sealed class Junction(bool isAll, Fact[] parts)
    : Fact($"{(isAll ? "all" : "any")}({string.Join(",", parts.Select(part => part.Key))})")
{
    public bool IsAll => isAll;

    public Fact[] Parts => parts;
}

/// <summary>A fact about one item holds for all the items of an <see cref="Op.Each"/>.</summary>
internal sealed class ForEveryItem(Term each, string listKey, Fact fact) : Fact($"every({listKey},{fact.Key})")
{
    public Term Each => each;

    public Fact Fact => fact;
}

/// <summary>A fact with better words than its parts would give.</summary>
internal sealed class WordedFact(Fact fact, Func<string> requirement) : Fact(fact.Key)
{
    public Fact Fact => fact;

    public string Requirement => requirement();
}
