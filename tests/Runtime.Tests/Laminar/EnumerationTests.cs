using System.Numerics;

namespace MConvex.Tests.Laminar;

public class EnumerationTests
{
    [Fact]
    public void The_tree_is_exact_in_long() => Seeds.Check(1200, seed => Small(seed, 1L).CheckTree());

    [Fact]
    public void The_tree_finds_every_tie_in_rounded_doubles() =>
        Seeds.Check(500, seed => Small(seed, 0.1).CheckTree(), first: 2000);

    [Fact]
    public void The_tree_finds_every_tie_in_rounded_decimals() =>
        Seeds.Check(200, seed => Small(seed, 1m / 3).CheckTree(), first: 3000);

    [Fact]
    public void The_plain_algorithms_are_exact_on_a_laminar_oracle() =>
        Seeds.Check(200, seed => Small(seed, 1L).CheckPlainAlgorithms(), first: 4000);

    [Fact]
    public void The_plain_algorithms_find_every_tie_in_rounded_doubles() =>
        Seeds.Check(100, seed => Small(seed, 0.1).CheckPlainAlgorithms(), first: 5000);

    [Fact]
    public void A_tree_and_its_ranks_as_a_network_give_the_single_answers() => Seeds.Check(300, seed =>
    {
        Small(seed, 1L).CheckRankedAnswers(Algorithm.Network);
        if (seed % 3 == 0)
            Small(seed, 0.1).CheckRankedAnswers(Algorithm.Network);
    });

    private static AgainstEnumeration<TCost> Small<TCost>(int seed, TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var model = RandomModels.Small(seed);
        return AgainstEnumeration.OnTree(model, model.Enumerate(), unit);
    }
}
