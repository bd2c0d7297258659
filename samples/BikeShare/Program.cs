using System.CommandLine;
using MConvex.Samples;

var file = Sample.OptionalFile("A table with the columns Station, District, Trips, Room and Ground");
var docks = new Option<int>("--docks") { Description = "The docks to place", DefaultValueFactory = _ => 90 };
var least = new Option<int>("--least") { Description = "The fewest in a district", DefaultValueFactory = _ => 20 };
var table = new TableOptions("Station", "District", "Trips", "Room", "Ground");

var command = new RootCommand("Places bike-share docks, sparing parks first.") { file, docks, least };
return Sample.Run(table.AddTo(command), args, given =>
{
    var path = Sample.GivenOrMadeUp(given.GetValue(file), "stations.csv");
    Station[] stations =
    [
        .. table.Read(given, path).NamedBy("Station").WithNoSumOf("Trips", "Room")
            .Select(row => new Station(
                row.Text("Station"), row.Text("District"), row.Whole("Trips"), row.Whole("Room"), GroundOf(row))),
    ];
    var districts = stations.CountBy(station => station.District).Select(group => $"{group.Key} {group.Value}");
    Console.WriteLine($"Stations by district: {string.Join(", ", districts)}.");

    var front = new Docks(stations, given.GetValue(docks), given.GetValue(least)).LexicographicFront();
    Console.WriteLine("The cost is the trips lost each week. The counts are the docks on each kind of ground.\n");
    Console.WriteLine(front.ToString(maxRows: 12));
});

static Ground? GroundOf(Row row) => row.Text("Ground").ToUpperInvariant() switch
{
    "PARK" => Ground.Park,
    "PAVEMENT" => Ground.Pavement,
    "PARKING" => Ground.Parking,
    "SPARE" => null,
    _ => throw row.Error("Ground", "must be Park, Pavement, Parking or Spare."),
};
