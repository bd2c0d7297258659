namespace MConvex.Benchmarks.Networks;

/// <summary>The limits of a transport. Each model adds its own cost.</summary>
public abstract class Shipping(Transport transport)
{
    [Elements] public Lane[] Lanes => transport.Lanes;
    [Bounds(nameof(Lanes))] protected static Bounds Capacity(Lane lane) => Bounds.AtMost(lane.Capacity);
    [Counted(nameof(Lanes))] protected static bool IsCounted(Lane lane) => lane.IsCounted;

    [GroupBy(nameof(Lanes))] protected static int Plant(Lane lane) => lane.Plant;
    [Bounds(nameof(Plant))] protected Bounds Supply(int plant) => Bounds.AtMost(transport.Supplies[plant]);

    [GroupBy(nameof(Lanes))] protected static int Shop(Lane lane) => lane.Shop;
    [Bounds(nameof(Shop))] protected Bounds Demand(int shop) => Bounds.Exactly(transport.Demands[shop]);
}

[NetworkConvex]
public sealed partial class LinearShipping(Transport transport) : Shipping(transport)
{
    [Cost(nameof(Lanes))] static long Freight(Lane lane, long units) => lane.Price * units;
}

[NetworkConvex]
public sealed partial class QuadraticShipping(Transport transport) : Shipping(transport)
{
    [Cost(nameof(Lanes))]
    static long Freight(Lane lane, long units) => (lane.Curvature * units * units) + (lane.Price * units);
}

/// <summary>Squares of a billion add up to more than a long holds.</summary>
[NetworkConvex]
public sealed partial class WideShipping(Transport transport) : Shipping(transport)
{
    [Cost(nameof(Lanes))]
    static double Freight(Lane lane, long units) =>
        ((double)lane.Curvature * units * units) + ((double)lane.Price * units);
}
