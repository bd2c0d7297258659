using System.CommandLine;
using MConvex.Samples;

var file = Sample.OptionalFile("A table with the columns State and Population");
var size = new Option<int>("--seats") { Description = "The seats to share out", DefaultValueFactory = _ => 435 };

return Sample.Run(new("Apportions seats by the method of the US House.") { file, size }, args, given =>
{
    State[] states =
    [
        .. CsvFile.Read(Sample.GivenOrMadeUp(given.GetValue(file), "states.csv"), "State", "Population")
            .NamedBy("State")
            .Select(row => new State(row.Text("State"), row.Whole("Population", min: 1))),
    ];
    var best = new House(states, given.GetValue(size)).Minimize();
    var seats = best.Solution.States;

    Console.WriteLine($"{"State",-20} {"Population",13} {"Seats",6}");
    foreach (var (state, held) in states.Zip(seats))
        Console.WriteLine($"{state.Name,-20} {state.People,13:N0} {held,6:N0}");

    if (!best.IsUnique)
        Console.WriteLine("\nThe last seat is tied. It went to the state that is listed first.");
    else if (Margin.Of(states, seats) is var (holder, rival, people))
        Console.WriteLine($"\n{holder.Name} has the last seat. {rival.Name} takes it with {people:N0} more people.");
});
