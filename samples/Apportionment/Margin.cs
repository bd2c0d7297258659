/// <summary>How close the last seat was.</summary>
/// <param name="Holder">The state that won it.</param>
/// <param name="Challenger">The state that needs the fewest further people to take a seat.</param>
/// <param name="People">How many it needs to win outright.</param>
internal sealed record Margin(State Holder, State Challenger, long People)
{
    /// <summary>The closest challenge, or null if no state has a seat that it could lose to another.</summary>
    public static Margin? Of(IReadOnlyDictionary<State, long> seats)
    {
        var members = seats.Select(held => (State: held.Key, Seats: held.Value)).ToList();
        var weakest = members.Where(member => member.Seats > 1)
            .OrderBy(member => member.State.People / Divisor(member.Seats))
            .Take(2)
            .ToList();
        return members
            .SelectMany(rival => weakest.Where(holder => holder != rival).Take(1).Select(holder =>
            {
                var toTie = holder.State.People * (Divisor(rival.Seats + 1) / Divisor(holder.Seats));
                return new Margin(holder.State, rival.State, (long)toTie + 1 - rival.State.People);
            }))
            .MinBy(margin => margin.People);
    }

    // A state's nth seat lowers the cost by (people / this) squared.
    public static double Divisor(long seat) => Math.Sqrt(seat * (seat - 1.0));
}
