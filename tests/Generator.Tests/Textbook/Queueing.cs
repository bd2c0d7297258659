namespace MConvex.Generator.Tests.Textbook;

// begin-snippet: cookbook-team
public sealed record Team(double Load, double Wage, double Penalty)
{
    /// <summary>The fewest agents with whom the queue is stable.</summary>
    public int Least => (int)Load + 1;
}
// end-snippet

public static class Queueing
{
    public static Team[] Items(int size) => [new(0.28 * size + 0.1, 18, 400), new(0.39 * size, 22.5, 650)];

    // begin-snippet: cookbook-erlang
    public static double LostCalls(Team team, int lines) => team.Penalty * team.Load * ErlangB(lines, team.Load);

    public static double WagesAndWaiting(Team team, int agents) => agents <= team.Load
        ? double.PositiveInfinity
        : team.Wage * agents + team.Penalty * ErlangC(agents, team.Load) * team.Load / (agents - team.Load);

    private static double ErlangB(int servers, double load)
    {
        var blocking = 1.0;
        for (var k = 1; k <= servers; k++)
            blocking = load * blocking / (k + load * blocking);
        return blocking;
    }

    private static double ErlangC(int servers, double load)
    {
        var blocking = ErlangB(servers, load);
        return servers * blocking / (servers - load * (1 - blocking));
    }
    // end-snippet

    public static double LateAnswers(Team team, int agents) =>
        team.Penalty * ErlangC(agents, team.Load) * Math.Exp(-(agents - team.Load) * 20 / 180);

    public static double CarriedTraffic(Team team, int lines) =>
        team.Wage * lines - team.Penalty * team.Load * (1 - ErlangB(lines, team.Load));

    public static double Sakasegawa(Team team, int agents)
    {
        var utilisation = team.Load / agents;
        return team.Penalty * Math.Pow(utilisation, Math.Sqrt(2.0 * (agents + 1))) / (1 - utilisation);
    }

    public static double Kleinrock(Team team, int capacity) =>
        team.Wage * capacity + team.Penalty * team.Load / (capacity - team.Load);

    public static double PollaczekKhinchine(Team team, int arrivals)
    {
        var utilisation = arrivals / (2.4 * team.Load);
        return utilisation >= 1
            ? double.PositiveInfinity
            : team.Penalty * (utilisation + utilisation * utilisation * (1 + 0.64) / (2 * (1 - utilisation)));
    }

    public static double FullBuffer(Team team, int places)
    {
        var utilisation = team.Load / (team.Load + 3);
        return team.Penalty * (1 - utilisation) * Math.Pow(utilisation, places)
            / (1 - Math.Pow(utilisation, places + 1));
    }

    public static double Kingman(Team team, int rate)
    {
        var utilisation = team.Load / rate;
        return team.Penalty * utilisation / (1 - utilisation) * (1.2 + 0.8) / 2 / rate;
    }

    public static double ChanceOfWaiting(Team team, int agents) =>
        team.Penalty * (agents <= team.Load ? 1 : ErlangC(agents, team.Load));

    public static double SquareRootStaffing(Team team, int load) => team.Wage * (load + 1.5 * Math.Sqrt(load));
}
