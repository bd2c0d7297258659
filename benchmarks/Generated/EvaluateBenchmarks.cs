using static MConvex.Benchmarks.Generated.Depots;

namespace MConvex.Benchmarks.Generated;

/// <summary>
/// The generated <c>Evaluate</c> against the same function written by hand, with no check for overflow.
/// </summary>
public class EvaluateBenchmarks
{
    private const int Points = 64;

    private readonly Depots model = new();
    private Oracle oracle;
    private long[][] points = [];

    [GlobalSetup]
    public void Setup()
    {
        oracle = model.CreateOracle();
        var random = new Random(1);
        points = [.. Enumerable.Range(0, Points).Select(_ => FeasiblePoint(random))];
        Agreement.Require(points.Select(point => oracle.Evaluate(point)), points.Select(point => Evaluate(point)));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Points)]
    public long ByHand()
    {
        var sum = 0L;
        foreach (var point in points)
            sum += Evaluate(point)!.Value;
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public long Generated()
    {
        var sum = 0L;
        foreach (var point in points)
            sum += oracle.Evaluate(point)!.Value;
        return sum;
    }

    private long[] FeasiblePoint(Random random)
    {
        var point = new long[oracle.ElementCount];
        while (point.Sum() < model.Staff)
        {
            var element = random.Next(point.Length);
            if (point[element] < oracle.RangeOf(element).Max)
                point[element]++;
        }

        return point;
    }

    private long? Evaluate(ReadOnlySpan<long> x)
    {
        if (x.Length != 20
            || (ulong)x[0] > 19 || (ulong)x[1] > 30 || (ulong)x[2] > 29 || (ulong)x[3] > 16 || (ulong)x[4] > 23
            || (ulong)x[5] > 27 || (ulong)x[6] > 30 || (ulong)x[7] > 14 || (ulong)x[8] > 12 || (ulong)x[9] > 27
            || (ulong)x[10] > 20 || (ulong)x[11] > 29 || (ulong)x[12] > 19 || (ulong)x[13] > 18 || (ulong)x[14] > 27
            || (ulong)x[15] > 29 || (ulong)x[16] > 29 || (ulong)x[17] > 27 || (ulong)x[18] > 24 || (ulong)x[19] > 16)
        {
            return null;
        }

        var total = x[0] + x[1] + x[2] + x[3] + x[4] + x[5] + x[6] + x[7] + x[8] + x[9]
            + x[10] + x[11] + x[12] + x[13] + x[14] + x[15] + x[16] + x[17] + x[18] + x[19];
        if (total != model.Staff)
            return null;

        return AshPay((int)x[0]) + BayPay((int)x[1]) + CedarPay((int)x[2]) + DellPay((int)x[3])
            + ElmPay((int)x[4]) + FirPay((int)x[5]) + GlenPay((int)x[6]) + HeathPay((int)x[7])
            + IslePay((int)x[8]) + JuniperPay((int)x[9]) + KnollPay((int)x[10]) + LarchPay((int)x[11])
            + MoorPay((int)x[12]) + NookPay((int)x[13]) + OakPay((int)x[14]) + PinePay((int)x[15])
            + QuayPay((int)x[16]) + RidgePay((int)x[17]) + ShorePay((int)x[18]) + ThornPay((int)x[19]);
    }
}
