using MConvex;

// begin-snippet: house-model
public sealed record State(string Name, long People);

/// <summary>The seats that minimise this cost are those of the Huntington–Hill method.</summary>
[SeparableConvex]
public partial class House(IReadOnlyList<State> states, int seats)
{
    [Elements] public IReadOnlyList<State> States { get; } = states;
    [Total] public int Seats { get; } = seats;

    [Bounds(nameof(States))] static Bounds Represented(State state) => Bounds.AtLeast(1);
    [Cost(nameof(States))] static double Load(State state, long seats) => (double)state.People * state.People / seats;
}
// end-snippet
