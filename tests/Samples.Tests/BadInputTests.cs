namespace MConvex.Samples.Tests;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("Clinics", "SUMLEV,STNAME,CTYNAME,POPESTIMATE2020\n40,Ohio,Ohio,5", "no row with SUMLEV 50")]
    [InlineData("Apportionment", "State;Population\nOhio;11.808", "line 2: Population '11.808' could be")]
    [InlineData("Production", "Month,Orders,Capacity\nMay,1,1", "line 1: there is no column Unit cost")]
    [InlineData("BikeShare", "Station,District,Trips,Room,Ground\nA,B,1,1,Lawn", "line 2: Ground 'Lawn' must be")]
    public void A_bad_file_gets_one_line(string sample, string text, string message)
    {
        using var folder = new ScratchFolder();
        Assert.Contains(message, BuiltSample.Run(sample, folder.Write("in.csv", text)).Refused());
    }

    [Theory]
    [InlineData("Clinics", "absent.csv", "There is no file 'absent.csv'")]
    [InlineData("Clinics", "--posts 100", "'Posts'")]
    [InlineData("Apportionment", "--seats 3", "'Seats'")]
    [InlineData("Production", "--warehouse 10", "'Months")]
    [InlineData("BikeShare", "--least 50", "Hillside")]
    public void What_cannot_be_done_gets_one_line(string sample, string arguments, string message) =>
        Assert.Contains(message, BuiltSample.Run(sample, arguments.Split(' ')).Refused());
}
