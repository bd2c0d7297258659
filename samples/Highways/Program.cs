using System.CommandLine;
using MConvex;
using MConvex.Samples;

var file = Sample.OptionalFile("A mileage table in the format of miles.dat. By default, eight made-up towns.");
var command = new RootCommand("Connects cities by the fewest miles of road, against the links to avoid.") { file };
return Sample.Run(command, args, given =>
{
    var links = MileageTable.Read(Sample.GivenOrMadeUp(given.GetValue(file), "towns.dat"));

    // begin-snippet: highways
    var networks = Matroid.Graphic(links, link => link.From, link => link.To)
        .SpanningTrees()
        .WithCost(link => link.Miles, counted: link => link.CrossesBorder, rank: link => link.Rank);

    Console.WriteLine("Miles against border crossings");
    Console.WriteLine(networks.ParetoFront());
    // end-snippet

    var ranked = networks.LexicographicFront();
    Console.WriteLine();
    Console.WriteLine("Miles against crossings (rank 1), then links of two small towns (2), then of one (3)");
    Console.WriteLine(ranked);
});
