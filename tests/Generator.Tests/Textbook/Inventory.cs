namespace MConvex.Generator.Tests.Textbook;

public sealed record Product(double Mean, double Deviation, double Holding, double Shortage, int[] Scenarios)
{
    public int Least { get; init; } = 1;
}

public static class Inventory
{
    public static Product[] Items(int size) =>
    [
        new(0.4 * size, 0.08 * size, 1.2, 7.5, [size / 5, size / 3, size / 2, 3 * size / 5]),
        new(0.55 * size, 0.15 * size, 0.8, 11, [size / 4, size / 2, 2 * size / 3, 9 * size / 10]),
    ];

    // begin-snippet: cookbook-stock
    public static double OrderQuantity(Product product, int lot) =>
        90 * product.Mean / lot + product.Holding * lot / 2;

    public static double Newsvendor(Product product, int stock) => product.Scenarios.Average(demand =>
        product.Holding * Math.Max(0, stock - demand) + product.Shortage * Math.Max(0, demand - stock));
    // end-snippet

    public static double ProductionQuantity(Product product, int lot) =>
        250 * product.Mean / lot + product.Holding * lot * (1 - 0.4) / 2;

    public static double NormalNewsvendor(Product product, int stock)
    {
        var z = (stock - product.Mean) / product.Deviation;
        var lost = product.Deviation * (Density(z) - z * (1 - Normal(z)));
        return product.Holding * (stock - product.Mean + lost) + product.Shortage * lost;
    }

    public static double NormalLoss(Product product, int stock)
    {
        var z = (stock - product.Mean) / product.Deviation;
        return product.Shortage * product.Deviation * (Density(z) - z * (1 - Normal(z)));
    }

    public static double UniformNewsvendor(Product product, int stock)
    {
        var most = 2 * product.Mean;
        return stock >= most
            ? product.Holding * (stock - product.Mean)
            : (product.Holding * stock * stock + product.Shortage * (most - stock) * (most - stock)) / (2 * most);
    }

    public static double ExponentialNewsvendor(Product product, int stock) => product.Holding * (stock - product.Mean)
        + (product.Holding + product.Shortage) * product.Mean * Math.Exp(-stock / product.Mean);

    public static double Scarf(Product product, int stock)
    {
        var excess = stock - product.Mean;
        return product.Holding * stock
            + product.Shortage * (Math.Sqrt(product.Deviation * product.Deviation + excess * excess) - excess) / 2;
    }

    public static double LogisticLoss(Product product, int stock)
    {
        var scale = product.Deviation * Math.Sqrt(3) / Math.PI;
        return product.Shortage * scale * Math.Log(1 + Math.Exp(-(stock - product.Mean) / scale));
    }

    public static double PooledSafetyStock(Product product, int days) =>
        product.Holding * 1.645 * product.Deviation * Math.Sqrt(days);

    public static double AllUnitsDiscount(Product product, int lot) => lot * (lot >= product.Mean ? 9.5 : 10);

    public static double WholePallets(Product product, int cases) => 14 * product.Holding * Math.Ceiling(cases / 24.0);

    private static double Density(double z) => Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);

    // The polynomial of Zelen and Severo, which is good to 7.5e-8.
    private static double Normal(double z)
    {
        var t = 1 / (1 + 0.2316419 * Math.Abs(z));
        var tail = Density(z) * t
            * (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
        return z >= 0 ? 1 - tail : tail;
    }
}
