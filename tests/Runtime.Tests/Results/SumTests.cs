using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Tests.Laminar;
using MConvex.Tests.Networks;

namespace MConvex.Tests.Results;

/// <summary>
/// The sums of groups and balances at the points of a front, against those of the model's plain data.
/// </summary>
public class SumTests
{
    [Fact]
    public void Every_sum_of_a_tree_is_right_at_every_point() => Seeds.Check(30, seed =>
    {
        var model = seed % 2 == 0
            ? RandomModels.Create(seed, elements: 30, width: 6)
            : RandomStores.Create(seed, elements: 40, width: 3);
        var problem = model.ToProblem();

        Check(model, problem.ParetoFront().Select(point => point.Amounts));
        Check(model, problem.StreamParetoFront().Take(20).Select(point => point.Amounts));
        Check(model, problem.LexicographicFront().Take(100).Select(point => point.Amounts));
    });

    [Fact]
    public void Every_sum_is_right_at_corners_that_lie_far_apart() => Seeds.Check(30, seed =>
    {
        var model = RandomModels.Create(seed, elements: 20, width: 1_000_000_000_000);

        Check(model, model.ToProblem().ParetoCorners().Select(point => point.Amounts));
    });

    [Fact]
    public void Every_sum_and_balance_of_a_network_is_right_at_every_corner() => Seeds.Check(24, seed =>
    {
        var model = RandomNetworks.Create(seed, elements: 24, width: seed % 4 < 2 ? 3 : 200);

        Check(model, model.ToNetworkBuilder(1L).Build().ParetoCorners().Select(point => point.Amounts));
    });

    [Fact]
    public void A_wavelet_matrix_adds_up_as_a_loop_does() => Seeds.ForEach(40, random =>
    {
        var limit = random.Next(1, 300);
        int[] keys = [.. Enumerable.Range(0, random.Next(260)).Select(_ => random.Next(limit))];
        var weights = random.Next(2) == 0 ? null : Array.ConvertAll(keys, _ => random.NextInt64(1L << 50));
        var matrix = new WaveletMatrix([.. keys], weights?.ToArray(), limit);
        for (var count = 0; count <= keys.Length; count++)
        {
            var key = random.Next(limit + 1);
            Assert.Equal(
                Enumerable.Range(0, count).Where(entry => keys[entry] < key).Sum(entry => weights?[entry] ?? 1),
                matrix.WeightBelow(key, count));
        }
    });

    /// <summary>It goes over the points again and again, which makes a stored front index its sums.</summary>
    private static void Check(CaseModel model, IEnumerable<Allocation> points)
    {
        var amountsOf = model.AmountsOfParts();
        var solutions = points.Select(amounts => (Amounts: amounts, Expected: amountsOf([.. amounts]))).ToArray();
        var targets = solutions[0].Amounts.Source!.GroundSet.Declaration!.Targets;
        foreach (var (position, part) in model.Parts.Index())
        {
            var target = Array.FindIndex(targets, declared => declared.Name == part.Name);
            Assert.Equal(
                solutions.Select(solution => solution.Expected[position]),
                solutions.Select(solution => Solutions.AmountOf(solution.Amounts, target)));
        }
    }
}
