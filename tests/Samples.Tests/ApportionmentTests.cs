namespace MConvex.Samples.Tests;

public sealed class ApportionmentTests
{
    private const string Census = "apportionment-2020-table01.csv";

    [SkippableFact]
    public void The_sample_gives_the_official_seats_and_margin()
    {
        var path = Repository.PublicData(Census);
        var output = BuiltSample.Run("Apportionment", path).Succeeded();
        Assert.All(CsvFile.Read(path, "State", "App2020"), row =>
            Assert.Matches($@"\n{row.Text("State")} +[\d,]+ +{row.Whole("App2020")}\n", output));
        Assert.EndsWith("Minnesota has the last seat. New York takes it with 89 more people.\n", output);
    }

    [SkippableTheory]
    [InlineData(88, 26, 8)]
    [InlineData(89, 27, 7)]
    public void The_solver_agrees_with_the_margin(int more, int newYork, int minnesota)
    {
        var states = CsvFile.Read(Repository.PublicData(Census), "State", "Population")
            .Select(row => new State(row.Text("State"), row.Whole("Population")))
            .Select(state => state.Name == "New York" ? state with { People = state.People + more } : state)
            .ToList();
        var seats = new House(states, 435).Minimize().Solution.StatesByItem()
            .ToDictionary(held => held.Key.Name, held => held.Value);
        Assert.Equal((newYork, minnesota), (seats["New York"], seats["Minnesota"]));
    }

    [Fact]
    public void With_no_file_it_says_that_the_states_are_made_up()
    {
        var output = BuiltSample.Run("Apportionment").Succeeded();
        Assert.Contains("made up", output);
        Assert.Matches(@"\nGorse +38,211 +1\n", output);
    }

    [Fact]
    public void A_column_is_read_under_the_heading_that_the_user_names()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(
            "in.csv", "state,pop_resident,pop_total\nAlabama,4779736,4802982\nAlaska,710231,721523");
        Assert.EndsWith(
            "line 1: there is no column Population. The columns are 'state', 'pop_resident', 'pop_total'. "
                + "Say which to read with --column \"Population=HEADING\".",
            BuiltSample.Run("Apportionment", path).Refused());
        Assert.Matches(
            @"\nAlaska +721,523 +57\n",
            BuiltSample.Run("Apportionment", path, "--column", "population=pop_total").Succeeded());
    }

    [Fact]
    public void A_row_that_looks_like_a_total_is_refused_unless_the_user_keeps_it()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("in.csv", "State,Population\nBayern,1000\nBerlin,500\nInsgesamt,1500");
        Assert.Contains("line 4: 'Insgesamt' looks like a sum", BuiltSample.Run("Apportionment", path).Refused());
        Assert.Matches(
            @"\nInsgesamt +1,500 +6\n",
            BuiltSample.Run("Apportionment", path, "--seats", "12", "--keep", "insgesamt").Succeeded());
    }

    [Theory]
    [InlineData("Alder,1000\nBirch,500\nCedar,500", 6, "The last seat is tied. Birch won it over Cedar,")]
    [InlineData("A,10\nB,10\nC,10\nD,10", 6, "The last 2 seats are tied. A, B won them over C, D,")]
    [InlineData("Large,600\nSmall,100", 10, "The last seat is tied. Large won it over Small,")]
    [InlineData("Small,100\nLarge,600", 10, "The last seat is tied. Small won it over Large,")]
    public void A_tie_names_its_winners_and_losers(string rows, int seats, string message)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("tie.csv", "State,Population\n" + rows);
        Assert.Contains(message, BuiltSample.Run("Apportionment", path, "--seats", $"{seats}").Succeeded());
    }
}
