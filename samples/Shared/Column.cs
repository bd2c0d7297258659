namespace MConvex.Samples;

/// <summary>A column that a sample reads, by the name that the sample uses for it.</summary>
public sealed record Column(string Name)
{
    /// <summary>What the column is called in the file.</summary>
    public string Heading { get; init; } = Name;

    public bool IsOptional { get; init; }

    /// <summary>Whether the user can give its heading with <c>--column</c>.</summary>
    internal bool CanBeRenamed { get; init; }

    public static implicit operator Column(string name) => new(name);

    /// <summary>Whether two headings differ only in case, spacing and punctuation.</summary>
    internal static bool AreAlike(string one, string other) => Plain(one) is { Length: > 0 } plain
        ? plain == Plain(other)
        : one == other;

    private static string Plain(string heading) =>
        string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
