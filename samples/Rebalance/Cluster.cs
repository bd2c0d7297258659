using MConvex;

// A broker of capacity 0 is being retired.
public sealed record Broker(string Name, string Rack, long Capacity, long Partitions);

[LaminarConvex]
public partial class Cluster(IReadOnlyList<Broker> brokers, long mostInRack)
{
    private readonly double meanLoad =
        (double)brokers.Sum(broker => broker.Partitions) / brokers.Sum(broker => broker.Capacity);

    [Elements] public IReadOnlyList<Broker> Brokers { get; } = brokers;
    [Total] public long Partitions => Brokers.Sum(broker => broker.Partitions);

    // The second objective is the partitions that move from here. Today's placement may break the limits.
    [Baseline(nameof(Brokers))] static long Today(Broker broker) => broker.Partitions;

    [Bounds(nameof(Brokers))] static Bounds Fit(Broker broker) => Bounds.AtMost(broker.Capacity);

    [GroupBy(nameof(Brokers))] static string Rack(Broker broker) => broker.Rack;
    [Bounds(nameof(Rack))] Bounds AtRisk => Bounds.AtMost(mostInRack);

    // This is 0 where every broker is equally full.
    [Cost(nameof(Brokers))]
    double Unevenness(Broker broker, long partitions) =>
        Math.Pow(partitions - meanLoad * broker.Capacity, 2) / Math.Max(1, broker.Capacity);
}
