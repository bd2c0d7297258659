namespace MConvex.Analysis.Convexity.Terms;

/// <summary>
/// The texts of the <see cref="Op.Data"/> terms that the reader makes up to describe a list. They are no C#: the
/// generator knows how to write each.
/// </summary>
internal static class ListQuery
{
    public const string Fold = Mark + "fold {0} from {1}, where {2} and the item {3} become {4}";
    public const string Map = Mark + "for each of {0}, as {1}, the number {2}";
    public const string FirstOrZero = Mark + "the first of {0}, or 0";
    public const string Adjoin = Mark + "each start in {0} is the end in {1} before it";
    public const string Widths = Mark + "the steps of {0}, from {1}";

    /// <summary>Pairs of a width and a price, without those of no width.</summary>
    public const string Tiers = Mark + "the widths {0} at the prices {1}, after {2} free units";
    public const string Ascend = Mark + "{0}, and the tiers {1} have positive widths and rising prices";
    public const string Capacity = Mark + "the units in the tiers {0}";

    // No template of the user's own data starts like this.
    private const string Mark = "list: ";

    public static bool Is(Term data) => data.Text.StartsWith(Mark, StringComparison.Ordinal);
}
