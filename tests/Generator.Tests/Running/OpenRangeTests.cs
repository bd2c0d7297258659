namespace MConvex.Generator.Tests.Running;

public partial class OpenRangeTests
{
    [Fact]
    public void A_cost_holds_back_an_element_with_no_upper_bound()
    {
        var solution = new Workshop().Minimize().Solution;

        Assert.Equal([2500, 3], [solution.Chairs, solution.Tables]);
    }

    [Fact]
    public void A_cost_that_falls_for_ever_is_refused_when_it_is_solved() => Assert.Contains(
        "'Chairs' is unbounded",
        Assert.Throws<InvalidModelException>(() => new Workshop { Overtime = 0 }.Minimize()).Message);

    [Fact]
    public void A_minimum_is_explained()
    {
        var model = new Workshop { Overtime = 40 };

        var explanation = model.Explain(model.Minimize());

        Assert.Equal([0], explanation.TiedElements);
        Assert.Contains("Tables", explanation.ToString());
    }

    [SeparableConvex]
    private sealed partial class Workshop
    {
        [Element] public int Chairs { get; set; }
        [Element(0, 3)] public int Tables { get; set; }

        public long Overtime { get; init; } = 55;

        [Cost(nameof(Chairs))] long ChairLoss(int made) => (Overtime * Math.Max(0, made - 2500L)) - (40L * made);
        [Cost(nameof(Tables))] static long TableLoss(int made) => -90L * made;
    }
}
