namespace MConvex.Generator.Tests.Networks;

/// <summary>
/// Problems that people brought to other tools, each with its optimum from OR-Tools. The flow and the roster have the
/// figures of two OR-Tools samples.
/// </summary>
public partial class RequestTests
{
    [Fact]
    public void Shifts_cover_a_cycle_of_periods() => Assert.Equal(35160, new CyclicCover().Minimize().Cost);

    [Fact]
    public void A_flow_meets_supply_and_demand() => Assert.Equal(150, new Flow().Minimize().Cost);

    [Fact]
    public void Orders_are_filled_from_lots() => Assert.Equal([6, 4, 5], new Lots().Minimize().Solution.Picks);

    [Fact]
    public void A_roster_meets_most_wishes() => Assert.Equal(-13, new Wishes().Minimize().Cost);

    [Fact]
    public void Goods_go_from_plants_to_markets() => Assert.Equal(2636.4m, new Transport().Minimize().Cost);

    /// <summary>A long shift covers its period and the next. Even and odd periods are the two families.</summary>
    [NetworkConvex]
    private sealed partial class CyclicCover
    {
        private static readonly int[] Need = [90, 215, 250, 165, 300, 125];

        [Elements]
        static (int Start, bool IsLong)[] Shifts =>
            [.. Enumerable.Range(0, 12).Select(n => (n / 2, n % 2 is 0))];
        [Bounds(nameof(Shifts))] static Bounds Staff => Bounds.AtMost(300);
        [Cost(nameof(Shifts))]
        static long Pay((int, bool IsLong) shift, long staff) => (shift.IsLong ? 60 : 36) * staff;

        [GroupBy(nameof(Shifts))] static int? Even((int, bool) shift) => Covered(shift, parity: 0);
        [GroupBy(nameof(Shifts))] static int? Odd((int, bool) shift) => Covered(shift, parity: 1);
        [Bounds(nameof(Even)), Bounds(nameof(Odd))] static Bounds Cover(int period) => Bounds.AtLeast(Need[period]);

        static int? Covered((int Start, bool IsLong) shift, int parity) =>
            shift.Start % 2 == parity ? shift.Start : shift.IsLong ? (shift.Start + 1) % 6 : null;
    }

    private sealed record Arc(int From, int To, int Capacity, long UnitCost);

    [NetworkConvex]
    private sealed partial class Flow
    {
        private static readonly int[] Supply = [20, 0, 0, -5, -15];

        [Elements]
        static Arc[] Arcs =>
        [
            new(0, 1, 15, 4), new(0, 2, 8, 4), new(1, 2, 20, 2), new(1, 3, 4, 2), new(1, 4, 10, 6),
            new(2, 3, 15, 1), new(2, 4, 4, 3), new(3, 4, 20, 2), new(4, 2, 5, 3),
        ];

        [Bounds(nameof(Arcs))] static Bounds Capacity(Arc arc) => Bounds.AtMost(arc.Capacity);
        [Cost(nameof(Arcs))] static long Price(Arc arc, long flow) => arc.UnitCost * flow;
        [Balance(nameof(Arcs))] static (int From, int To) Node(Arc arc) => (arc.From, arc.To);
        [Bounds(nameof(Node))] static Bounds Demand(int node) => Bounds.Exactly(-Supply[node]);
    }

    private sealed record Pick(int Order, int Lot, long UnitCost);

    [NetworkConvex]
    private sealed partial class Lots
    {
        [Elements] public static Pick[] Picks => [new(0, 0, 0), new(0, 1, 1), new(1, 1, 0)];
        [Cost(nameof(Picks))] static long Price(Pick pick, long units) => pick.UnitCost * units;

        [GroupBy(nameof(Picks))] static int Order(Pick pick) => pick.Order;
        [Bounds(nameof(Order))] static Bounds Ordered(int order) => Bounds.Exactly(order is 0 ? 10 : 5);

        [GroupBy(nameof(Picks))] static int Lot(Pick pick) => pick.Lot;
        [Bounds(nameof(Lot))] static Bounds InStock(int lot) => Bounds.AtMost(lot is 0 ? 6 : 12);
    }

    private sealed record Duty(int Person, int Day, int Slot, bool IsWished);

    [NetworkConvex]
    private sealed partial class Wishes
    {
        // For each person and day, the slot that is wished for.
        private static readonly string[] Wished = ["2---212", "--110-2", "11-0-1-", "2-01-0-", "-21-01-"];

        [Elements]
        static Duty[] Duties =>
        [
            .. from person in Enumerable.Range(0, 5)
               from day in Enumerable.Range(0, 7)
               from slot in Enumerable.Range(0, 3)
               select new Duty(person, day, slot, Wished[person][day] == '0' + slot),
        ];

        [Cost(nameof(Duties))] static long Gain(Duty duty, long taken) => duty.IsWished ? -taken : 0;

        [GroupBy(nameof(Duties))] static (int Day, int Slot) Shift(Duty duty) => (duty.Day, duty.Slot);
        [Bounds(nameof(Shift))] static Bounds Staffed => Bounds.Exactly(1);

        [GroupBy(nameof(Duties))] static (int Person, int Day) Workday(Duty duty) => (duty.Person, duty.Day);
        [Bounds(nameof(Workday))] static Bounds OneShift => Bounds.AtMost(1);
        [GroupBy(nameof(Workday))] static int Person((int Person, int Day) workday) => workday.Person;
        [Bounds(nameof(Person))] static Bounds Fair => new(4, 5);
    }

    private sealed record Route(int Plant, int Market, decimal Rate);

    [NetworkConvex]
    private sealed partial class Transport
    {
        private static readonly decimal[] Rates = [0.7m, 0.5m, 0.8m, 1.4m, 1.3m, 0.7m, 0.7m, 1.2m, 1.0m];
        private static readonly int[] Supply = [2531, 1052, 854];
        private static readonly int[] Demand = [1000, 2400, 1037];

        [Elements] static Route[] Routes => [.. Rates.Select((rate, index) => new Route(index / 3, index % 3, rate))];
        [Cost(nameof(Routes))] static decimal Freight(Route route, long units) => route.Rate * units;

        [GroupBy(nameof(Routes))] static int Plant(Route route) => route.Plant;
        [Bounds(nameof(Plant))] static Bounds Made(int plant) => Bounds.Exactly(Supply[plant]);

        [GroupBy(nameof(Routes))] static int Market(Route route) => route.Market;
        [Bounds(nameof(Market))] static Bounds Sold(int market) => Bounds.Exactly(Demand[market]);
    }
}
