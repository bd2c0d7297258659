using System.Numerics;

namespace MConvex.Tests.Oracles;

public sealed class IntersectionTests
{
    [Fact]
    public void Long_optimum_matches_enumeration_and_its_potential_proves_it() => Check(1L, 0, seeds: 300);

    [Fact]
    public void Decimal_optimum_matches_enumeration_and_its_potential_proves_it() => Check(0.01m, 0, seeds: 50);

    [Fact]
    public void Double_optimum_matches_enumeration_and_its_potential_proves_it() => Check(0.1, 1e-9, seeds: 150);

    [Fact]
    public void Wider_ranges_are_refused()
    {
        var error = Assert.Throws<InvalidModelException>(() => MatroidIntersection.Minimize(Free(1, 1), Free(1, 3)));
        Assert.Equal(
            "Matroid intersection needs every amount to be 0 or 1, but 'Element 1' has the range 0..3.", error.Message);
    }

    [Fact]
    public void Functions_of_different_elements_are_refused()
    {
        var error = Assert.Throws<ArgumentException>(() => MatroidIntersection.Minimize(Free(1, 1), Free(1)));
        Assert.StartsWith("The first function has 2 elements and the second 1.", error.Message);
    }

    private static FunctionOracle<long> Free(params long[] most) =>
        new(Array.ConvertAll(most, max => (0L, max)), new long[most.Length], _ => 0);

    private static void Check<TCost>(TCost unit, TCost slack, int seeds)
        where TCost : struct, INumber<TCost> => Seeds.ForEach(seeds, random =>
        {
            var count = random.Next(1, 10);
            var first = Draw();
            var second = Draw();
            var least = first.Enumerate().Feasible.Min(solution => solution.Cost + second.Evaluate(solution.Point));
            if (least is null)
            {
                Assert.Throws<InfeasibleException>(() => MatroidIntersection.Minimize(first, second));
                return;
            }

            var minimum = MatroidIntersection.Minimize(first, second);
            long[] point = [.. minimum.Solution];
            Assert.Equal(first.Evaluate(point) + second.Evaluate(point), minimum.Cost);
            Assert.InRange(minimum.Cost, least.Value - slack, least.Value + slack);
            MinimisesWithPotential(first, -TCost.One);
            MinimisesWithPotential(second, TCost.One);

            FunctionOracle<TCost> Draw() =>
                RandomFunctions.Convex(random, zeroOne: true, count).Select(cost => TCost.CreateChecked(cost) * unit);

            void MinimisesWithPotential(FunctionOracle<TCost> function, TCost sign)
            {
                var own = Priced(point);
                Assert.All(function.Enumerate().Feasible, other => Assert.True(own <= Priced(other.Point) + slack));

                TCost? Priced(long[] amounts) => minimum.Potential.Where((_, element) => amounts[element] == 1)
                    .Aggregate(function.Evaluate(amounts), (sum, price) => sum + (sign * price));
            }
        });
}
