using System.Globalization;
using System.Text.RegularExpressions;

namespace MConvex.Samples.Tests;

public sealed class ProductionTests
{
    [Fact]
    public void The_plan_costs_what_dynamic_programming_over_the_stock_gives()
    {
        var path = BuiltSample.PathOf("Production", "months.csv");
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

    [Fact]
    public void Products_that_share_capacity_cost_what_enumeration_gives()
    {
        // A point holds the three months of the first product, and then those of the second.
        long[] orders = [1, 2, 5, 0, 4, 2];
        long[] prices = [4, 6, 9, 8, 7, 8];
        long[] capacities = [5, 6, 4];
        var plans = new Enumeration<decimal>([.. orders.Select(_ => (0L, 6L))], made =>
        {
            var cost = 0m;
            for (var batch = 0; batch < 6; batch++)
            {
                var month = batch % 3;
                var soFar = (batch - month)..(batch + 1);
                var stock = made[soFar].Sum() - orders[soFar].Sum();
                var load = made[month] + made[month + 3];
                if (stock is < 0 or > 3 || (month == 2 && stock > 0) || load > capacities[month])
                    return null;
                var overtime = batch < 3 ? Math.Max(0, load - capacities[month] * 4 / 5) : 0;
                cost += prices[batch] * made[batch] + 0.4m * stock;
                cost += 0.5m * overtime * Math.Min(prices[month], prices[month + 3]);
            }

            return cost;
        });

        using var folder = new ScratchFolder();
        var rows = orders.Select((ordered, batch) =>
            $"M{batch % 3},P{batch / 3},{ordered},{(batch < 3 ? capacities[batch] : null)},{prices[batch]}\n");
        var path = folder.Write("in.csv", "Month,Product,Orders,Capacity,Unit cost\n" + string.Concat(rows));
        Assert.EndsWith(
            FormattableString.Invariant($"The plan costs {plans.Minimum:N2}.\n"),
            BuiltSample.Run("Production", path, "--warehouse", "3").Succeeded());
    }

    [Fact]
    public void Orders_that_add_up_by_chance_are_no_total()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("in.csv", "Month,Orders,Capacity,Unit cost\nMay,10,50,1\nJune,20,50,1\nJuly,30,50,1");
        Assert.EndsWith("The plan costs 60.00.\n", BuiltSample.Run("Production", path).Succeeded());
    }

    [Fact]
    public void Its_own_three_products_each_end_with_no_stock()
    {
        var output = BuiltSample.Run("Production", BuiltSample.PathOf("Production", "products.csv")).Succeeded();
        Assert.Equal(3, Regex.Count(output, @"\nJuly +[\d,]+ +0\n"));
    }
}
