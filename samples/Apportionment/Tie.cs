/// <summary>States with an equal claim to the last seats, of which there were too few for all.</summary>
internal sealed record Tie(State[] Winners, State[] Losers)
{
    public static Tie Among(IReadOnlyList<State> tied, IReadOnlyDictionary<State, long> seats)
    {
        // A winner's last seat rests on the tied claim, up to rounding. A loser's rests on a stronger one.
        var tiedClaim = tied.Min(LastClaim);
        var winners = tied.Where(state => LastClaim(state) <= tiedClaim * (1 + 1e-12)).ToArray();
        return new Tie(winners, [.. tied.Except(winners)]);

        double LastClaim(State state) => state.People / Margin.Divisor(seats[state]);
    }

    public override string ToString() => Winners.Length == 1
        ? $"The last seat is tied. {Names(Winners)} won it over {Names(Losers)}, by being listed first."
        : $"The last {Winners.Length} seats are tied. {Names(Winners)} won them over {Names(Losers)}, "
            + "by being listed first.";

    private static string Names(State[] states) => string.Join(", ", states.Select(state => state.Name));
}
