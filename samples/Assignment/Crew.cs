using MConvex;

/// <summary>A worker, with a quote for each job, or null for one that the worker cannot do.</summary>
public sealed record Worker(string Name, bool IsContractor, long?[] Quotes);

// begin-snippet: crew-oracle
/// <summary>What a crew costs at best, if each member takes one job. Jobs that are left over pay a penalty.</summary>
public sealed class Crew(Worker[] workers, long[] penalties) : IOracle<long>
{
    public int ElementCount => workers.Length;

    public string NameOf(int element) => workers[element].Name;

    public Bounds RangeOf(int element) => new(0, 1);

    public void GetStart(Span<long> amounts) => amounts.Clear();

    public long? Evaluate(ReadOnlySpan<long> amounts) => Cheapest(amounts, worker: 0, takenJobs: 0);

    // Trying every assignment is enough for a few jobs.
    private long? Cheapest(ReadOnlySpan<long> hired, int worker, int takenJobs)
    {
        var open = Enumerable.Range(0, penalties.Length).Where(job => (takenJobs & (1 << job)) == 0);
        if (worker == workers.Length)
            return open.Sum(job => penalties[job]);
        if (hired[worker] == 0)
            return Cheapest(hired, worker + 1, takenJobs);

        var costs = new List<long?>();
        foreach (var job in open)
            costs.Add(workers[worker].Quotes[job] + Cheapest(hired, worker + 1, takenJobs | (1 << job)));
        return costs.Min();
    }
}
// end-snippet
