namespace MConvex.Generator.Tests.Textbook;

public sealed record Part(double Mean, double Price, double Downtime)
{
    public int Least => (int)Math.Ceiling(Mean);
}

public static class Spares
{
    public static Part[] Items(int size) => [new(0.05 * size, 120, 9_000), new(0.11 * size, 45, 2_500)];

    // begin-snippet: cookbook-backorders
    public static double Backorders(Part part, int stock)
    {
        var chance = Math.Exp(-part.Mean);
        var onHand = 0.0;
        for (var demand = 0; demand < stock; demand++)
        {
            onHand += (stock - demand) * chance;
            chance *= part.Mean / (demand + 1);
        }

        return part.Downtime * (part.Mean - stock + onHand);
    }
    // end-snippet

    public static double BackordersByRecursion(Part part, int stock)
    {
        var backorders = part.Mean;
        var chance = Math.Exp(-part.Mean);
        var covered = chance;
        for (var level = 1; level <= stock; level++)
        {
            backorders -= 1 - covered;
            chance *= part.Mean / level;
            covered += chance;
        }

        return part.Downtime * backorders;
    }

    public static double PoissonLoss(Part part, int stock) => part.Price * stock + part.Downtime
        * (part.Mean * (1 - Poisson(part.Mean, stock - 1)) - stock * (1 - Poisson(part.Mean, stock)));

    public static double NegativeBinomialBackorders(Part part, int stock)
    {
        const double VarianceToMean = 2.5;
        var shape = part.Mean / (VarianceToMean - 1);
        var chance = Math.Pow(1 / VarianceToMean, shape);
        var onHand = 0.0;
        for (var demand = 0; demand < stock; demand++)
        {
            onHand += (stock - demand) * chance;
            chance *= (demand + shape) / (demand + 1) * (1 - 1 / VarianceToMean);
        }

        return part.Price * onHand + part.Downtime * (part.Mean - stock + onHand);
    }

    public static double GeometricBackorders(Part part, int stock) =>
        part.Downtime * part.Mean * Math.Pow(part.Mean / (1 + part.Mean), stock);

    public static double StockoutAboveTheMean(Part part, int stock) => part.Downtime * (1 - Poisson(part.Mean, stock));

    public static double KitSufficiency(Part part, int stock) => -Math.Log(Poisson(part.Mean, stock));

    public static double Redundancy(Part part, int units) =>
        part.Price * units - part.Downtime * Math.Log(1 - Math.Pow(0.35, units));

    public static double BlockReplacement(Part part, int days) =>
        (part.Price + part.Downtime * Math.Pow(days / (20 * part.Mean), 2.3)) / days;

    public static double Stockout(Part part, int stock) => part.Downtime * (1 - Poisson(part.Mean, stock));

    private static double Poisson(double mean, int most)
    {
        var chance = Math.Exp(-mean);
        var sum = 0.0;
        for (var count = 0; count <= most; count++)
        {
            sum += chance;
            chance *= mean / (count + 1);
        }

        return sum;
    }
}
