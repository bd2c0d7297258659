using MConvex.Samples;

/// <summary>Reads a row of votes for each district, with a column for each party.</summary>
internal static class VoteTable
{
    /// <summary>The lists that stood. An empty cell or 0 means that there was none.</summary>
    public static List<PartyList> Read(Table table, List<District> districts, List<Party> parties, bool seatsWinner)
    {
        var unread = districts.ToDictionary(district => district.Name, StringComparer.OrdinalIgnoreCase);
        var lists = new List<PartyList>();
        foreach (var row in table.NamedBy("District").WithNoSumOf([.. parties.Select(party => party.Name)]))
        {
            if (!unread.Remove(row.Text("District"), out var district))
                throw row.Error("District", "is not in the table of the districts' seats.");

            var votes = parties.ToDictionary(party => party, party => row.WholeOrZero(party.Name));
            var winner = seatsWinner && district.Seats > 0 ? SoleWinner(votes) : null;
            lists.AddRange(parties.Where(party => votes[party] > 0)
                .Select(party => new PartyList(district, party, votes[party], MustWinASeat: party == winner)));
        }

        return unread.Count == 0 ? lists
            : throw new InvalidDataException($"{table.Path} has no row for {string.Join(", ", unread.Keys)}.");
    }

    // A party with no seats at all cannot be promised one.
    private static Party? SoleWinner(Dictionary<Party, long> votes) => votes.Keys
        .Where(party => party.Seats > 0)
        .GroupBy(party => votes[party])
        .MaxBy(level => level.Key)?.ToList() is [var only] ? only : null;
}
