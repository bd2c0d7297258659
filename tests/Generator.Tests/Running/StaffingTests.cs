namespace MConvex.Generator.Tests.Running;

public class StaffingTests
{
    private static readonly (long, long)[] Front = [(881, 8), (884, 7), (894, 6), (915, 5), (941, 4), (977, 3)];

    [Fact]
    public void The_front_is_the_published_one_stored_and_streamed()
    {
        var model = new Staffing();

        Assert.Equal(Front, model.ParetoFront().Select(point => (point.Cost, point.Count)));
        Assert.Equal(Front, model.StreamParetoFront().Select(point => (point.Cost, point.Count)));
        Assert.Equal(Convexity.Proved, model.ParetoFront().Info.Convexity);
    }

    [Fact]
    public void A_solution_has_the_declared_names_and_types()
    {
        var solution = new Staffing().ParetoFront()[^1].Solution;

        (int, int, int, int, int) amounts =
            (solution.London, solution.Berlin, solution.Agency, solution.InHouse, solution.Headcount);

        Assert.Equal((6, 5, 3, 11, 14), amounts);
        Assert.Equal("London = 6, Berlin = 5, Agency = 3", solution.ToString());
    }

    [Fact]
    public void Solutions_with_the_same_amounts_are_equal()
    {
        var (front, cheapest) = (new Staffing().ParetoFront(), new Staffing().Minimize().Solution);

        Assert.True(cheapest == front[0].Solution);
        Assert.Equal(cheapest.GetHashCode(), front[0].Solution.GetHashCode());
        Assert.NotEqual(cheapest, front[1].Solution);
    }

    [Fact]
    public void Only_Apply_changes_the_model()
    {
        var model = new Staffing { London = 99 };

        var solution = model.ParetoFront()[^1].Solution;
        Assert.Equal((99, 0, 0), (model.London, model.Berlin, model.Agency));

        model.Apply(solution);
        Assert.Equal((6, 5, 3), (model.London, model.Berlin, model.Agency));
    }

    [Fact]
    public void Single_answers_need_no_front()
    {
        var model = new Staffing();

        Assert.Equal(915, model.CheapestWithCount(5).Cost);
        Assert.Equal(9, model.CheapestWithCount(9).Solution.Agency);
        Assert.Equal(8, model.CheapestWithCountAtMost(9).Count);
        Assert.Equal(5, model.LeastCountWithin(940).Count);
        Assert.Throws<InfeasibleException>(() => model.CheapestWithCount(2));
    }

    [Fact]
    public void Verify_accepts_the_answers_and_rejects_a_missing_point()
    {
        var model = new Staffing();

        Assert.True(model.Verify(model.Minimize()).Passed);
        Assert.True(model.Verify(model.ParetoFront()).Passed);
        Assert.False(model.Verify(model.ParetoFront().Where(point => point.Count != 6)).Passed);
    }

    [Fact]
    public void Options_and_cancellation_reach_the_solver()
    {
        var model = new Staffing();

        Assert.Equal(Algorithm.FullScan, model.ParetoFront(new() { Algorithm = Algorithm.FullScan }).Info.Algorithm);
        Assert.Throws<OperationCanceledException>(() => model.ParetoFront(cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void Data_that_breaks_the_model_is_reported_in_its_names()
    {
        var infeasible = Assert.Throws<InfeasibleException>(() => new Staffing { Headcount = 30 }.Minimize());
        var concave = Assert.Throws<InvalidModelException>(() => new Staffing { Rent = -2 }.Minimize());

        Assert.Contains("'Headcount'", infeasible.Message, StringComparison.Ordinal);
        Assert.Contains("'Desks'", concave.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_oracle_matches_enumeration() => OracleAssert.Matches(
        new Enumeration<long>([(-1, 9), (-1, 7), (-1, 10)], x =>
            x is [>= 0 and <= 8, >= 0 and <= 6, >= 0 and <= 9] && x[0] + x[1] <= 11 && x.Sum() == 14
                ? ((60 + (3 * x[0])) * x[0]) + ((50 + (4 * x[1])) * x[1]) + ((45 + (2 * x[2])) * x[2])
                    + (2 * Math.Max(0, x[0] + x[1] - 8))
                : null),
        new Staffing().CreateOracle());

    [Fact]
    public void The_oracle_serves_the_generic_solvers()
    {
        var problem = Problem<long>.FromOracle(new Staffing().CreateOracle(), counted: element => element == 2);

        Assert.Equal(Front, problem.ParetoFront().Select(point => (point.Cost, point.Count)));
    }

    [Fact]
    public void The_oracle_allocates_nothing() =>
        OracleAssert.AllocatesNothing<long, Staffing.Oracle>(new Staffing().CreateOracle());
}
