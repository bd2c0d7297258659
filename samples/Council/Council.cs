using MConvex;

public sealed record District(string Name, long Seats);

public sealed record Party(string Name, long Seats);

// The candidates of one party in one district.
public sealed record PartyList(District District, Party Party, long Votes, bool MustWinASeat)
{
    public string Name => $"{Party.Name} in {District.Name}";
}

/// <summary>The seats that minimise this cost are the biproportional ones, with standard rounding.</summary>
[NetworkConvex]
public partial class Council(List<PartyList> lists, List<District> districts, List<Party> parties)
{
    [Elements] public IReadOnlyList<PartyList> Lists { get; } = lists;
    [Bounds(nameof(Lists))] static Bounds Promised(PartyList list) => Bounds.AtLeast(list.MustWinASeat ? 1 : 0);

    // Seat k costs the logarithm of (k − ½) / votes.
    [Cost(nameof(Lists))]
    static double Disproportion(PartyList list, long seats)
    {
        var sum = 0.0;
        for (var seat = 1; seat <= seats; seat++)
            sum += Math.Log((seat - 0.5) / list.Votes);
        return sum;
    }

    [GroupBy(nameof(Lists))] static District District(PartyList list) => list.District;
    [Keys(nameof(District))] IEnumerable<District> AllDistricts => districts;
    [Bounds(nameof(District))] static Bounds DistrictSeats(District district) => Bounds.Exactly(district.Seats);

    [GroupBy(nameof(Lists))] static Party Party(PartyList list) => list.Party;
    [Keys(nameof(Party))] IEnumerable<Party> AllParties => parties;
    [Bounds(nameof(Party))] static Bounds PartySeats(Party party) => Bounds.Exactly(party.Seats);
}
