using MConvex;

// begin-snippet: docks-model
// What docks take away, with the greatest loss first.
public enum Ground { Park, Pavement, Parking }

// A station on spare ground takes nothing.
public sealed record Station(string Name, string District, long Trips, long Room, Ground? Takes);

[LaminarConvex]
public partial class Docks(IReadOnlyList<Station> stations, int docks, int leastPerDistrict)
{
    [Elements] public IReadOnlyList<Station> Stations { get; } = stations;
    [Total] public int Bought { get; } = docks;

    [Bounds(nameof(Stations))] static Bounds Fit(Station station) => Bounds.AtMost(station.Room);
    [Avoid(nameof(Stations))] static Ground? Loss(Station station) => station.Takes;

    // Each further dock saves fewer trips than the one before.
    [Cost(nameof(Stations))] static double LostTrips(Station station, long docks) => station.Trips / (1 + docks / 4.0);

    [GroupBy(nameof(Stations))] static string District(Station station) => station.District;
    [Bounds(nameof(District))] Bounds FairShare(string district) => Bounds.AtLeast(leastPerDistrict);
}
// end-snippet
