namespace MConvex.Tests.Networks;

public class NetworkInputTests
{
    private const long Billion = 1_000_000_000;

    [Fact]
    public void An_infeasible_roster_names_the_shifts_and_the_nurses()
    {
        var builder = new NetworkBuilder<long>();
        string[] shifts = ["Sat night", "Sun night", "Mon day"];
        var slots = new List<(string Shift, LaminarNode Slot)>();
        foreach (var nurse in new[] { "Ann", "Bo", "Cy", "Di" })
        {
            var own = shifts.Skip(nurse == "Di" ? 2 : 0)
                .Select(shift => (shift, builder.Element($"{nurse} {shift}", new(0, 4))))
                .ToList();
            builder.Group(nurse, own.Select(slot => slot.Item2), Bounds.AtMost(2));
            slots.AddRange(own);
        }

        foreach (var (shift, needed) in shifts.Zip([3, 4, 1]))
        {
            var members = slots.Where(slot => slot.Shift == shift).Select(slot => slot.Slot);
            builder.Group(shift, members, Bounds.Exactly(needed));
        }

        Assert.Equal(
            "'Sat night' and 'Sun night' need 7, but 'Ann', 'Bo' and 'Cy' allow only 6.",
            Assert.Throws<InfeasibleException>(() => builder.Build().Minimize()).Message);
    }

    [Fact]
    public void A_small_conflict_is_named_before_a_large_one_that_holds_it()
    {
        var builder = new NetworkBuilder<long>();
        var plants = Enumerable.Range(0, 30).Select(plant => builder.Balance($"Plant {plant}", new(-1, 0))).ToArray();
        for (var shop = 0; shop < 30; shop++)
        {
            var balance = builder.Balance($"Shop {shop}", Bounds.Exactly(shop == 29 ? 19 : 2));
            foreach (var plant in plants[..(shop == 29 ? 2 : 30)])
                builder.Arc($"{plant.Name} to {shop}", plant, balance, new(0, 9));
        }

        Assert.Equal(3, Assert.Throws<InfeasibleException>(() => builder.Build().Minimize()).Conflict.Count);
    }

    [Fact]
    public void Three_families_are_refused_with_an_item_in_each_overlap()
    {
        var builder = new NetworkBuilder<long>();
        var a = builder.Element("A", new(0, 1));
        var b = builder.Element("B", new(0, 1));
        var c = builder.Element("C", new(0, 1));
        builder.Group("AB", [a, b]);
        builder.Group("BC", [b, c]);
        builder.Group("CA", [c, a]);

        var message = Assert.Throws<InvalidModelException>(builder.Build).Message;

        Assert.Matches("'(AB|BC)' crosses '(AB|BC)' at 'B'", message);
        Assert.Matches("'(BC|CA)' crosses '(BC|CA)' at 'C'", message);
        Assert.Matches("'(CA|AB)' crosses '(CA|AB)' at 'A'", message);
    }

    [Fact]
    public void A_total_beside_a_balance_must_fit_it()
    {
        var builder = Triangle(x => x);
        builder.Total(Bounds.AtMost(9));

        Assert.StartsWith(
            "The items of 'Total' neither all leave one key nor all enter one",
            Assert.Throws<InvalidModelException>(builder.Build).Message);
    }

    [Fact]
    public void A_cycle_with_no_capacity_is_held_back_by_its_cost()
    {
        Assert.Equal([0, 0, 0], Triangle(x => 4 * x).Build().Minimize().Solution);
        Assert.Equal([7, 7, 7], Triangle(x => (x - 7) * (x - 7)).Build().Minimize().Solution);
    }

    [Fact]
    public void A_cycle_that_gains_for_ever_is_refused() => Assert.Contains(
        "is unbounded", Assert.Throws<InvalidModelException>(() => Triangle(x => -x).Build().Minimize()).Message);

    [Fact]
    public void A_laminar_model_takes_the_tree()
    {
        var builder = new NetworkBuilder<long>();
        builder.Group("Both", [builder.Element("A", cost: x => x), builder.Element("B", cost: x => -x)], new(0, 3));

        Assert.Equal(Algorithm.Tree, builder.Build().Minimize().Info.Algorithm);
    }

    [Fact]
    public void Wide_ranges_take_few_steps()
    {
        var minimum = Square<long>(Billion, x => x * x, x => 3 * x * x).Minimize();

        Assert.Equal([3 * Billion / 4, Billion / 4, Billion / 4, 3 * Billion / 4], minimum.Solution);
        Assert.InRange(minimum.Info.Steps, 1, 500);
    }

    [Fact]
    public void A_straight_stretch_of_a_front_takes_one_step()
    {
        var corners = Square<long>(Billion, x => (5 * x) + (4 * Math.Max(0, x - 1000)), x => 2 * x).ParetoCorners();

        Assert.Equal(
            [(4 * Billion, Billion), ((4 * Billion) + 6000, Billion - 1000), ((18 * Billion) - 8000, 0)],
            corners.Select(corner => (corner.Cost, corner.Count)));
        Assert.InRange(corners.Info.Steps, 1, 200);
    }

    [Fact]
    public void A_cost_that_is_huge_far_away_blurs_nothing()
    {
        var problem = Square<double>(600, x => Math.Exp(x - 200.0), x => 1e-3 * x);

        var front = problem.ParetoFront();

        // The next unit costs e^(x - 200)(e - 1), which passes 0.001 at 193.
        Assert.Equal(193, problem.Minimize().Solution[0]);
        Assert.Equal(Enumerable.Range(0, 408).Select(step => 407L - step), front.Select(point => point.Count));
        Assert.Equal(2 * Math.Exp(400), front[^1].Cost, 1e-12 * Math.Exp(400));
        Assert.Null(problem.Verify(front).Failure);
    }

    [Fact]
    public void A_cent_is_real_beside_a_huge_price()
    {
        var builder = new NetworkBuilder<double>();
        var hub = builder.Balance("Hub");
        var shop = builder.Balance("Shop", Bounds.Exactly(5));
        builder.Arc("Supply", null, hub, new(0, 9), x => 1e18 * x);
        builder.Arc("Dearer", hub, shop, new(0, 9), x => 1.01 * x);
        builder.Arc("Cheaper", hub, shop, new(0, 9), x => 1.00 * x);

        var minimum = builder.Build().Minimize();

        Assert.Equal([5, 0, 5], minimum.Solution);
        Assert.True(minimum.IsUnique);
    }

    [Fact]
    public void Prices_near_the_ends_of_long_are_exact() => Assert.Equal(
        [0, 1, 1, 0],
        Square<long>(1, x => ((long.MaxValue / 3) + 1) * x, x => long.MaxValue / 3 * x).Minimize().Solution);

    [Fact]
    public void Thousands_of_nested_groups_can_cross_others()
    {
        const int Periods = 3000;
        var builder = new NetworkBuilder<long>();
        var soFar = new LaminarNode?[2];
        for (var period = 0; period < Periods; period++)
        {
            var made = Enumerable.Range(0, 2)
                .Select(product => builder.Element($"{period}.{product}", new(0, 3), x => x * x))
                .ToArray();
            builder.Group($"Capacity {period}", made, Bounds.AtMost(3));
            for (var product = 0; product < 2; product++)
            {
                LaminarNode[] members = soFar[product] is { } before ? [before, made[product]] : [made[product]];
                soFar[product] = builder.Group($"So far {period}.{product}", members, Bounds.AtLeast(period + 1));
            }
        }

        Assert.Equal(2 * Periods, builder.Build().Minimize().Cost);
    }

    [Fact]
    public void Verify_refuses_the_answers_of_another_model()
    {
        var problem = Square<long>(8, x => x * x, x => 3 * x * x);
        var front = problem.ParetoFront();

        // This one costs the same at the minimum, 6 and 2, but less one step on.
        var other = Square<long>(8, x => (x * x) + (30 * (x - 6)), x => 3 * x * x);

        Assert.Contains("not the cheapest", other.Verify(problem.Minimize()).Failure);
        Assert.Contains("ends early", problem.Verify(front.SkipLast(1)).Failure);
        Assert.Contains("cheapest of all", problem.Verify(front.Skip(1)).Failure);
        Assert.Contains("claims a cost", problem.Verify([front[0] with { Cost = 1 }]).Failure);
    }

    [Fact]
    public void A_long_front_is_refused_at_once_and_a_solve_can_be_cancelled()
    {
        var problem = Square<long>(Billion, x => x * x, x => 3 * x * x);

        var tooLarge = Assert.Throws<ProblemTooLargeException>(() => problem.ParetoFront());
        Assert.Contains("250,000,001 points", tooLarge.Message);
        Assert.Equal(7, problem.CheapestWithCountAtMost(7).Count);
        var cancelled = new CancellationToken(canceled: true);
        Assert.ThrowsAny<OperationCanceledException>(() => problem.Minimize(null, cancelled));
    }

    private static NetworkBuilder<long> Triangle(Func<long, long> cost)
    {
        var builder = new NetworkBuilder<long>();
        var corners = Enumerable.Range(0, 3).Select(corner => builder.Balance($"N{corner}")).ToArray();
        for (var corner = 0; corner < 3; corner++)
            builder.Arc($"E{corner}", corners[corner], corners[(corner + 1) % 3], cost: cost);
        return builder;
    }

    /// <summary>Two rows and two columns with one sum. The top right cell is counted.</summary>
    private static Problem<TCost> Square<TCost>(long sum, Func<long, TCost> onDiagonal, Func<long, TCost> offDiagonal)
        where TCost : struct, System.Numerics.INumber<TCost>
    {
        var builder = new NetworkBuilder<TCost>();
        var cells = Enumerable.Range(0, 4)
            .Select(cell => builder.Element(
                $"E{cell}", cost: cell % 3 == 0 ? onDiagonal : offDiagonal, counted: cell == 1))
            .ToArray();
        for (var line = 0; line < 2; line++)
        {
            builder.Group($"Row{line}", [cells[2 * line], cells[(2 * line) + 1]], Bounds.Exactly(sum));
            builder.Group($"Column{line}", [cells[line], cells[line + 2]], Bounds.Exactly(sum));
        }

        return builder.Build();
    }
}
