using System.CommandLine;
using MConvex.Samples;

var file = Sample.OptionalFile("A table with the columns State and Population");
var size = new Option<int>("--seats") { Description = "The seats to share out", DefaultValueFactory = _ => 435 };
var table = new TableOptions("State", "Population");

var command = new RootCommand("Apportions seats by the method of the US House.") { file, size };
return Sample.Run(table.AddTo(command), args, given =>
{
    State[] states =
    [
        .. table.Read(given, Sample.GivenOrMadeUp(given.GetValue(file), "states.csv"))
            .NamedBy("State").WithNoSumOf("Population")
            .Select(row => new State(row.Text("State"), row.Whole("Population", min: 1))),
    ];
    var house = new House(states, given.GetValue(size));
    var best = house.Minimize();
    var seats = best.Solution.StatesByItem();

    Console.WriteLine($"{"State",-20} {"Population",13} {"Seats",6}");
    foreach (var (state, held) in seats)
        Console.WriteLine($"{state.Name,-20} {state.People,13:N0} {held,6:N0}");

    var tied = house.Explain(best).TiedElements.Select(position => states[position]).ToList();
    if (tied.Count > 0)
        Console.WriteLine($"\n{Tie.Among(tied, seats)}");
    else if (Margin.Of(seats) is var (holder, rival, people))
        Console.WriteLine($"\n{holder.Name} has the last seat. {rival.Name} takes it with {people:N0} more people.");
});
