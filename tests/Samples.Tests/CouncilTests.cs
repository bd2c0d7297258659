using System.Text.RegularExpressions;

namespace MConvex.Samples.Tests;

public sealed class CouncilTests
{
    /// <summary>The votes and the official seats are those of Flavio Poletti's R package "proporz" (GPL 3).</summary>
    [SkippableTheory]
    [InlineData("zurich2019")]
    [InlineData("zug2018")]
    [InlineData("grisons2022", "--seat-winners")]
    public void A_canton_gets_its_official_seats(string election, params string[] options)
    {
        var votes = Repository.PublicData($"biproportional/{election}/votes.csv");
        var official = File.ReadAllText(Repository.PublicData($"biproportional/{election}/official_seats.csv"));
        Assert.Equal(official.ReplaceLineEndings("\n"), AsCsv(BuiltSample.Run("Council", [votes, .. options])));
    }

    [Fact]
    public void Its_own_seats_are_those_of_alternate_scaling()
    {
        var path = BuiltSample.PathOf("Council", "votes.csv");
        var votes = Numbers(File.ReadAllText(path));
        var ofDistricts = Numbers(File.ReadAllText(BuiltSample.PathOf("Council", "district_seats.csv")));
        var ofParties = Numbers(File.ReadAllText(BuiltSample.PathOf("Council", "party_seats.csv")));

        // Scale each row and then each column until it rounds to its seats, as an electoral office does.
        var scaled = Array.ConvertAll(votes, row => Array.ConvertAll(row, count => count / 1e3));
        for (var round = 0; round < 50; round++)
        {
            for (var row = 0; row < scaled.Length; row++)
            {
                var divisor = Divisor(scaled[row], ofDistricts[row][0]);
                scaled[row] = Array.ConvertAll(scaled[row], value => value / divisor);
            }

            for (var column = 0; column < ofParties.Length; column++)
            {
                var divisor = Divisor(scaled.Select(row => row[column]), ofParties[column][0]);
                Array.ForEach(scaled, row => row[column] /= divisor);
            }
        }

        Assert.Equal(
            scaled.Select(row => Array.ConvertAll(row, value => (int)Math.Round(value))),
            Numbers(AsCsv(BuiltSample.Run("Council", path))));
    }

    [Theory]
    [InlineData("X,5,5\nZ,5,5", "A,1\nB,1", "line 3: District 'Z' is not in the table")]
    [InlineData("X,5,5", "A,1\nB,1", "has no row for Y")]
    [InlineData("X,5,5\nY,5,5", "A,1\nB,2", "The districts have 2 seats, but the parties 3")]
    [InlineData("X,5,5\nY,5,5", "A,1\nC,1", "there is no column C. The columns are 'District', 'A', 'B'.")]
    [InlineData("X,5,\nY,5,0", "A,1\nB,1", "Party[B]")]
    [InlineData("X,5,\nY,5,3\nSumme,10,3", "A,1\nB,1", "line 4: 'Summe' looks like a sum")]
    public void Files_that_disagree_get_one_line(string votes, string parties, string message) =>
        Assert.Contains(message, RunOnTwoDistricts(votes, parties).Refused());

    [Fact]
    public void A_tie_is_reported() =>
        Assert.Contains("There is a tie", RunOnTwoDistricts("X,10,20\nY,30,60", "A,1\nB,1").Succeeded());

    private static Outcome RunOnTwoDistricts(string votes, string parties)
    {
        using var folder = new ScratchFolder();
        folder.Write("district_seats.csv", "District,Seats\nX,1\nY,1");
        return BuiltSample.Run(
            "Council",
            folder.Write("in.csv", "District,A,B\n" + votes),
            "--parties",
            folder.Write("parties.csv", "Party,Seats\n" + parties));
    }

    private static string AsCsv(Outcome outcome) => Regex.Replace(outcome.Succeeded(), "  +", ",");

    private static int[][] Numbers(string csv) =>
    [
        .. csv.Trim().Split('\n').Skip(1)
            .Select(line => Array.ConvertAll(line.Split(',')[1..], cell => Convert.ToInt32(cell, null))),
    ];

    // Halfway between the last quotient that wins a seat and the first that does not.
    private static double Divisor(IEnumerable<double> values, int seats) => values
        .SelectMany(value => Enumerable.Range(0, seats + 1).Select(held => value / (held + 0.5)))
        .OrderDescending().Skip(seats - 1).Take(2).Average();
}
