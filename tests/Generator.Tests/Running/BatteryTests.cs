using MConvex.Generator.Tests.Models;

namespace MConvex.Generator.Tests.Running;

public class BatteryTests
{
    [Fact]
    public void Running_totals_match_enumeration()
    {
        var random = new Random(11);
        for (var round = 0; round < 25; round++)
        {
            Hour[] hours =
            [
                .. Enumerable.Range(0, random.Next(1, 6))
                    .Select(_ => new Hour(random.Next(-3, 6), random.Next(3), random.Next(2) is 0)),
            ];
            var expected = new Enumeration<long>([.. hours.Select(_ => (-2, 2))], x => Cost(hours, x));
            var model = new Battery(hours);

            var front = model.ParetoFront();

            Assert.Equal(
                expected.ParetoFront(at => hours[at].IsPeak),
                front.Select(point => (point.Cost, point.Count)));
            Assert.All(front, point => Assert.Equal(point.Cost, Cost(hours, point.Solution.Hours)));
            Assert.All(front, point => Assert.Equal(Prefixes(point.Solution.Hours), point.Solution.Charge));
            OracleAssert.Matches(expected, model.CreateOracle());
        }
    }

    private static long[] Prefixes(IReadOnlyList<long> x) => [.. x.Select((_, at) => x.Take(at + 1).Sum())];

    private static long? Cost(Hour[] hours, IReadOnlyList<long> x)
    {
        var charge = Prefixes(x);
        return hours.Where((hour, at) => charge[at] < hour.Reserve || charge[at] > 4).Any()
            ? null
            : hours.Select((hour, at) => (hour.Price * x[at]) + Math.Abs(charge[at] - hour.Reserve - 1)).Sum();
    }
}
