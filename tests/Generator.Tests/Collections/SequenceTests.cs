using MConvex.Generator.Tests.Compiling;

namespace MConvex.Generator.Tests.Collections;

public partial class SequenceTests
{
    [Theory]
    [InlineData("IList<int>", "[3, 1, 2]")]
    [InlineData("HashSet<int>", "[3, 1, 2]")]
    [InlineData("Queue<int>", "new([3, 1, 2])")]
    [InlineData("IQueryable<int>", "new[] { 3, 1, 2 }.AsQueryable()")]
    [InlineData("Dictionary<int, int>.KeyCollection", "new[] { 3, 1, 2 }.ToDictionary(n => n).Keys")]
    [InlineData("System.Collections.Immutable.ImmutableQueue<int>?",
        "System.Collections.Immutable.ImmutableQueue.Create(3, 1, 2)")]
    public void Any_sequence_gives_elements_in_its_order(string type, string value)
    {
        var compilation = TestCompiler.Compile(Build.ImplicitUsings, $$"""
            [SeparableConvex] partial class Plan
            {
                [Elements] {{type}} Wishes => {{value}};
                [Total] Bounds All => Bounds.AtMost(9);
                [Cost(nameof(Wishes))] static long Gap(int wish, long x) => Math.Abs(x - wish);
            }

            public static class Probe { public static long[] Run() => [.. new Plan().Minimize().Solution.Wishes]; }
            """);

        Assert.Equal([3, 1, 2], Build.Run<long[]>(compilation));
    }

    [Fact]
    public void A_query_is_read_once_for_a_whole_front()
    {
        var reads = 0;
        var model = new Query(Enumerable.Range(0, 40_000).Select(_ => $"Shop {reads++}"));

        var front = model.ParetoFront();

        Assert.Equal(3, front[0].Solution["Shop 0"]);
        Assert.Equal(3, front[^1].Solution["Shop 1"]);
        Assert.Equal(40_000, reads);
    }

    [Fact]
    public void A_sequence_that_fails_is_named()
    {
        string?[] names = ["Ayr", null];

        Assert.Contains("'Shops' is null", Refusal(null!));
        Assert.Contains("'Shops[1]' is null", Refusal(names.Select(name => name!)));
        Assert.Contains("'Shops' threw NullReferenceException", Refusal(names.Select(name => name!.Trim())));

        static string Refusal(IEnumerable<string> shops) =>
            Assert.Throws<InvalidModelException>(() => new Query(shops).Minimize()).Message;
    }

    [Fact]
    public void A_sequence_with_no_end_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => new Query(Endless()).Minimize(null, cancellation.Token));

        IEnumerable<string> Endless()
        {
            while (true)
            {
                yield return "Shop";
                cancellation.Cancel();
            }
        }
    }

    [SeparableConvex]
    private sealed partial class Query(IEnumerable<string> shops)
    {
        [Elements] public IEnumerable<string> Shops { get; } = shops;
        [Total] public static int Crates => 3;
        [Cost(nameof(Shops))] static long Distance(string shop, int index, long crates) => index * crates;
        [Counted(nameof(Shops))] static bool IsFirst(string shop, int index) => index is 0;
    }
}
