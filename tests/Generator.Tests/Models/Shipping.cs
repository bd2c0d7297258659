namespace MConvex.Generator.Tests.Models;

// begin-snippet: network-balance
public sealed record Lane(string? From, string To, int Capacity, decimal Rate);

[NetworkConvex]
public partial class Shipping(Lane[] lanes, Dictionary<string, int> demand)
{
    [Elements] public Lane[] Lanes { get; } = lanes;
    [Bounds(nameof(Lanes))] static Bounds Capacity(Lane lane) => Bounds.AtMost(lane.Capacity);
    [Cost(nameof(Lanes))] static decimal Freight(Lane lane, int loads) => lane.Rate * loads * loads;

    [Balance(nameof(Lanes))] static (string? From, string? To) Town(Lane lane) => (lane.From, lane.To);
    [Keys(nameof(Town))] IEnumerable<string> Customers => demand.Keys;
    [Bounds(nameof(Town))] Bounds Demand(string town) => Bounds.Exactly(demand.GetValueOrDefault(town));
}
// end-snippet
