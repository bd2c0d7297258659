using System.Globalization;
using System.Text.RegularExpressions;
using MConvex.Samples;

/// <summary>
/// Reads the format of the Stanford GraphBase's miles.dat: a line for each city, and after it the miles to each earlier
/// city, the latest first. A line that starts with * is a comment.
/// </summary>
public sealed partial class MileageTable(string path)
{
    private readonly List<City> cities = [];
    private readonly List<Link> links = [];
    private int cityLine;

    // How many distances the latest city has yet to give.
    private int missing;

    public static List<Link> Read(string path) => new MileageTable(path).ReadLinks();

    [GeneratedRegex(@"^(?<name>[^\[]+?)\s*,\s*(?<state>\w+)\s*\[[^\]]*\]\s*(?<people>.*)$")]
    private static partial Regex CityLine();

    private List<Link> ReadLinks()
    {
        foreach (var (index, text) in InputFile.ReadText(path).Split('\n').Select(line => line.Trim()).Index())
        {
            if (text == "" || text.StartsWith('*'))
                continue;
            if (CityLine().Match(text) is { Success: true } city)
                AddCity(city.Groups, index + 1);
            else if (cities.Count > 0 && !char.IsLetter(text[0]))
                AddLinks(text, index + 1);
            else
                throw Error(index + 1, $"'{text}' is no city such as 'Elm, NO[4020,8840]12000' and no * comment");
        }

        RequireAllDistances();
        return cities.Count > 1 ? links : throw new InvalidDataException($"{path} must list at least two cities.");
    }

    private void AddCity(GroupCollection fields, int line)
    {
        RequireAllDistances();
        var people = Number(fields["people"].Value, "people", line);
        var city = new City(fields["name"].Value, fields["state"].Value.ToUpperInvariant(), people);
        if (cities.Exists(other => (other.Name, other.State) == (city.Name, city.State)))
            throw Error(line, $"{city} is listed twice");
        cityLine = line;
        missing = cities.Count;
        cities.Add(city);
    }

    private void AddLinks(string text, int line)
    {
        foreach (var word in text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
        {
            var miles = Number(word, "miles", line);
            if (missing == 0)
                throw Error(line, $"{cities[^1]} has more distances than there are cities before it");
            links.Add(new Link(cities[--missing], cities[^1], miles));
        }
    }

    private void RequireAllDistances()
    {
        var earlier = cities.Count - 1;
        if (missing > 0)
            throw Error(cityLine, $"{cities[^1]} has distances to {earlier - missing} of {earlier} earlier cities");
    }

    private long Number(string text, string unit, int line) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Error(line, $"'{text}' is not a whole number of {unit}. Write digits only");

    private InvalidDataException Error(int line, string cause) =>
        new($"{path}, line {line}: {string.Concat(cause.Select(letter => char.IsControl(letter) ? '?' : letter))}.");
}
