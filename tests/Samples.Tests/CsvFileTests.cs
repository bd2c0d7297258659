using System.Text;

namespace MConvex.Samples.Tests;

public sealed class CsvFileTests : IDisposable
{
    private const string Clean = "Name,People,Rate\nDoña Ana,1234567,1.5\nLee,2500,0.125\n";

    private static readonly (string, long, decimal)[] Expected =
        [("Doña Ana", 1_234_567, 1.5m), ("Lee", 2_500, 0.125m)];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void Any_usual_encoding_gives_the_same_rows(string name, bool withMark)
    {
        var (encoding, path) = (Encoding.GetEncoding(name), folder.PathOf("in.csv"));
        File.WriteAllBytes(path, [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(Expected, Load(path));
    }

    [Theory]
    [InlineData("Name;People;Rate\r\nDoña Ana;1.234.567;1,5\r\nLee;2.500;0,125\r\n")]
    [InlineData("sep=;\nName;People;Rate\nDoña Ana;1\u202F234\u202F567;1,50\nLee;2 500;,125")]
    [InlineData("Name,People,Rate\rDoña Ana,\"1,234,567\",1.5\rLee,\"2,500\",1.25E-1\r")]
    [InlineData("Name,People,Rate\nDoña Ana,\"12,34,567\",1.5\nLee,2500.0,0.125\n")]
    [InlineData("Name,People,Rate\n\"Doña\u00A0\nAna\",1.234567E+06,1.5\nLee,2500,0.125\n")]
    [InlineData("RATE\tnotes\t people \tname\n1.5\t5\" pipe\t1'234'567\tDoña Ana\n0.125\t\t2500\t Lee\n")]
    [InlineData("\"People, by name\n,,\n\nName,People,Rate,\n\nDoña Ana, 1234567, \"1.5\",\n,,,\nLee,2500,0.125\n\n")]
    [InlineData("Name,People,People %,Rate\nDon\u0303a Ana,1234567,99.8,1.5\nLee,2500,0.2,0.125\n")]
    [InlineData("Name,People,Rate\nDoña Ana,１２３４５６７,１．５\nＬｅｅ,2500,0.125\n")]
    public void Any_usual_layout_gives_the_same_rows(string text) =>
        Assert.Equal(Expected, Load(folder.Write("in.csv", text)));

    [Theory]
    [InlineData("", "has no header with the columns Name, People, Rate")]
    [InlineData("PK\u0003\u0004\0\0", "save it as CSV")]
    [InlineData("Title\nName,Folk,Rate\nLee,1,1", "line 2: there is no column People. The columns are 'Name', 'Folk'")]
    [InlineData("Titel\nLand;Leute;Satz\nLee;1;1,5", "or Rate. The columns are 'Land', 'Leute', 'Satz'.")]
    [InlineData("Name,People,Rate,people\nLee,1,1,2", "line 1: more than one column is called People")]
    [InlineData("Name,People,Rate\n\n", "line 1: there are no rows")]
    [InlineData("Name;People;Rate\nLee;2.500;1", "line 2: People '2.500' could be 2.500 or 2500")]
    [InlineData("Name,People,Rate\nLee,2.000,1", "line 2: People '2.000' could be")]
    [InlineData("Name,People,Rate\nLee,2,\"1,250\"", "line 2: Rate '1,250' could be 1250 or 1.250")]
    [InlineData("Name;People;Rate\nA;1;1.5\nB;1;1,5\nC;1;1,500", "line 4: Rate '1,500' could be")]
    [InlineData("Name,People,Rate\nLee,2,500,1", "line 2: the header has 3 cells, but this row has 4")]
    [InlineData("Name,People,Rate,\nLee,2,500,1", "line 2: the header has 3 cells, but this row has 4")]
    [InlineData("Name,People,Rate\n\"A\nB\",1,1\n\nLee,2", "line 5: the header has 3 cells, but this row has 2")]
    [InlineData("Name,People,Rate\nA,1,1\nB,1,\"1\nC,1,1", "line 3: a quotation mark is not closed")]
    [InlineData("Name,People,Rate\nLee,\"1,23,4\",1", "line 2: People '1,23,4' is not a number")]
    [InlineData("Name,People,Rate\nLee,2.5,1", "line 2: People '2.5' is not a whole number")]
    [InlineData("Name,People,Rate\nLee,5.03E+06,1", "line 2: People '5.03E+06' may have been rounded")]
    [InlineData("Name,People,Rate\nLee,99999999999999999999,1", "is too large")]
    [InlineData("Name,People,Rate\nLee,1,−1", "line 2: Rate '−1' must not be negative")]
    [InlineData("Name,People,Rate\nLee,,1", "line 2: People is empty")]
    [InlineData("Name,People,Rate\nLee,1,1\nlee,1,1", "line 3: 'Lee' is also on line 2")]
    [InlineData("Name,People,Rate\nLee.,1,1\nLee,1,1", "line 3: 'Lee' is also on line 2")]
    [InlineData("Name,People,Rate\nLee,1,1\nTotal,1,1", "line 3: 'Total' looks like a sum")]
    public void What_cannot_be_read_for_certain_names_the_line_and_the_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => Load(folder.Write("in.csv", text))).Message);

    [Theory]
    [InlineData("1000 500 1500", 2)]
    [InlineData("60 10 20 30", 0)]
    [InlineData("10 20 60 0 30", 2)]
    [InlineData("5030053 736081 5766134 7158923 3013756 10172679", 2)]
    [InlineData("12925057 5030053 736081 7158923 3285874", 0)]
    [InlineData("1000 500 500", null)]
    [InlineData("7 0 7", null)]
    [InlineData("0 0 0 0", null)]
    [InlineData("1000000 2000000 3000000 4000000 5000000", null)]
    [InlineData("9223372036854775807 9223372036854775807 9223372036854775807", null)]
    public void A_sum_of_other_rows_is_refused_where_the_numbers_tell(string amounts, int? refused)
    {
        var lines = amounts.Split(' ').Select((amount, row) => $"R{row},{amount}\n");
        var table = CsvFile.Read(folder.Write("in.csv", "Name,People\n" + string.Concat(lines)), "Name", "People");
        var error = Record.Exception(() => table.NamedBy("Name").WithNoSumOf("People"));
        if (refused is null)
            Assert.Null(error);
        else
            Assert.Contains($"'R{refused}' looks like a sum", error.Message);
    }

    [Fact]
    public void A_sum_in_only_one_of_two_columns_is_chance()
    {
        var table = CsvFile.Read(folder.Write("in.csv", "Name,A,B\nx,1,5\ny,2,5\nz,3,5"), "Name", "A", "B");
        Assert.Equal(3, table.NamedBy("Name").WithNoSumOf("A", "B").Count());
    }

    private static (string, long, decimal)[] Load(string path) =>
    [
        .. CsvFile.Read(path, "Name", "People", "Rate").NamedBy("Name")
            .Select(row => (row.Text("Name"), row.Whole("People"), row.Number("Rate"))),
    ];
}
