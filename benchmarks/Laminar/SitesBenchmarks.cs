namespace MConvex.Benchmarks.Laminar;

/// <summary>The front of sites against a walk written by hand for this one model, which checks nothing.</summary>
public class SitesBenchmarks
{
    private readonly Site[] sites = Site.Draw(100_000);

    [GlobalSetup]
    public void Setup() => Agreement.Require(
        Front().Select(point => (point.Cost, point.Count)), ByHand().Select(point => (point.Cost, point.Count)));

    [Benchmark]
    public ParetoFront<long, Sites.Solution> Front() => new Sites(sites).ParetoFront();

    [Benchmark(Baseline = true)]
    public List<(long Cost, long Count, int Leaving, int Entering)> ByHand()
    {
        var amounts = Minimum();
        var cost = 0L;
        var count = 0L;
        for (var site = 0; site < sites.Length; site++)
        {
            cost += sites[site].CostAt(amounts[site]);
            count += sites[site].IsCounted ? amounts[site] : 0;
        }

        var down = Queue(amounts, -1, site => site.IsCounted);
        var up = Queue(amounts, +1, site => !site.IsCounted);
        var front = new List<(long, long, int, int)>((int)count + 1) { (cost, count, -1, -1) };
        while (down.TryPeek(out var leaving, out var loss) && up.TryPeek(out var entering, out var gain))
        {
            Move(down, amounts, leaving, -1);
            Move(up, amounts, entering, +1);
            if (loss + gain == 0)
                front.Clear();
            cost += loss + gain;
            count--;
            front.Add((cost, count, leaving, entering));
        }

        return front;
    }

    /// <summary>Starts each site at its target, which only a hand-written solver knows, then mends the total.</summary>
    private long[] Minimum()
    {
        var amounts = Array.ConvertAll(sites, site => site.Target);
        var missing = (10L * sites.Length) - amounts.Sum();
        var queue = Queue(amounts, Math.Sign(missing), _ => true);
        for (var unit = 0; unit < Math.Abs(missing); unit++)
            Move(queue, amounts, queue.Peek(), Math.Sign(missing));
        return amounts;
    }

    private PriorityQueue<int, long> Queue(long[] amounts, int direction, Func<Site, bool> includes) =>
        new(Enumerable.Range(0, sites.Length)
            .Where(site => includes(sites[site]) && amounts[site] + direction is >= 0 and <= Site.Capacity)
            .Select(site => (site, Marginal(site, amounts[site], direction))));

    private void Move(PriorityQueue<int, long> queue, long[] amounts, int site, int direction)
    {
        if ((amounts[site] += direction) + direction is >= 0 and <= Site.Capacity)
            queue.DequeueEnqueue(site, Marginal(site, amounts[site], direction));
        else
            queue.Dequeue();
    }

    private long Marginal(int site, long amount, int direction) =>
        sites[site].CostAt(amount + direction) - sites[site].CostAt(amount);
}
