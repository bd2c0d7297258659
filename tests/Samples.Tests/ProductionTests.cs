using System.Globalization;

namespace MConvex.Samples.Tests;

public sealed class ProductionTests
{
    [Fact]
    public void The_plan_costs_what_dynamic_programming_over_the_stock_gives()
    {
        var path = Path.Combine(Repository.Root, "samples", "Production", "months.csv");
        var cheapest = new Dictionary<int, decimal> { [0] = 0 };
        foreach (var row in CsvFile.Read(path, "Orders", "Capacity", "Unit cost"))
        {
            var (orders, capacity, price) = (row.Whole("Orders"), row.Whole("Capacity"), row.Number("Unit cost"));

            // Every figure in the file, and every start of overtime, is a multiple of 10.
            cheapest = (
                from before in cheapest
                from stock in Enumerable.Range(0, 91).Select(tens => 10 * tens)
                let made = stock + orders - before.Key
                where made >= 0 && made <= capacity
                let overtime = Math.Max(0, made - (0.8m * capacity))
                group before.Value + (price * (made + (overtime / 2))) + (0.4m * stock) by stock)
                .ToDictionary(ways => ways.Key, ways => ways.Min());
        }

        var expected = cheapest[0].ToString("N2", CultureInfo.InvariantCulture);
        Assert.EndsWith($"The plan costs {expected}.\n", BuiltSample.Run("Production").Succeeded());
    }
}
