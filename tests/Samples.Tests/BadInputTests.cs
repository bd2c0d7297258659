namespace MConvex.Samples.Tests;

public sealed class BadInputTests
{
    private const string Products = "Month,Product,Orders,Capacity,Unit cost\n";

    [Theory]
    [InlineData("Clinics", "SUMLEV,STNAME,CTYNAME,POPESTIMATE2020\n40,Ohio,Ohio,5", "no row with SUMLEV 50")]
    [InlineData("Apportionment", "State;Population\nOhio;11.808", "line 2: Population '11.808' could be")]
    [InlineData("Production", "Month,Orders,Capacity\nMay,1,1", "line 1: there is no column Unit cost")]
    [InlineData("BikeShare", "Station,District,Trips,Room,Ground\nA,B,1,1,Lawn", "line 2: Ground 'Lawn' must be")]
    [InlineData("Production", Products + "May,A,1,9,1\nMay,B,1,8,1", "line 3: Capacity '8' differs from line 2")]
    [InlineData("Production", Products + "May,A,1,9,1\nMay,B,1,9,1\nJune,A,5,9,1", "line 4: June has no row for B")]
    [InlineData("Rebalance", "Broker,Rack,Capacity,Partitions\nA,B,0,1", "no broker with any capacity")]
    [InlineData("Roster", "Nurse,Contract,Most shifts", "shifts.csv'")]
    public void A_bad_file_gets_one_line(string sample, string text, string message)
    {
        using var folder = new ScratchFolder();
        Assert.Contains(message, BuiltSample.Run(sample, folder.Write("in.csv", text)).Refused());
    }

    [Theory]
    [InlineData("Clinics", "absent.csv", "There is no file 'absent.csv'")]
    [InlineData("Clinics", "--posts 100", "'Posts'")]
    [InlineData("Apportionment", "--seats 3", "'Seats'")]
    [InlineData("Production", "--warehouse 10", "May")]
    [InlineData("Apportionment", "--column People=x", "must be NAME=HEADING, with one of State, Population")]
    [InlineData("Production", "--column Product=Item", "there is no column Item")]
    [InlineData("Roster", "--agency 1", "the least that the bounds allow is 3")]
    [InlineData("Rebalance", "--moves 3", "the least that the bounds allow is 7")]
    [InlineData("BikeShare", "--least 50", "Hillside")]
    public void What_cannot_be_done_gets_one_line(string sample, string arguments, string message) =>
        Assert.Contains(message, BuiltSample.Run(sample, arguments.Split(' ')).Refused());
}
