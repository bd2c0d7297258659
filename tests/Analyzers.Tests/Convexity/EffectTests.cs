using MConvex.Analyzers.Tests.Rules;

namespace MConvex.Analyzers.Tests.Convexity;

public class EffectTests
{
    private const string Members = """
        [Group] public int Both => A + B;
        [Total] public int All { get; init; } = 9;
        public int Calls;
        public static long Sum { get; set; }
        public long[] Seen = new long[9];
        public List<int> Log = [];
        public (int Count, int Last) Tally;
        public Plan? Baseline { get; init; }
        public int Spare => 8 - B;
        """;

    [Theory]
    [InlineData("=> x * [|B|];", "'Pay' reads 'B', which keeps its current value")]
    [InlineData("=> x + [|this.A|];", "'this.A'")]
    [InlineData("=> x + [|Both|];", "'Both'")]
    [InlineData("=> x * [|Spare|];", "'B' in 'Spare'")]
    [InlineData("=> [|Twice(x)|]; long Twice(int n) => 2 * n * Spare;", "'B' in 'Spare'")]
    [InlineData("{ return Local(); long Local() => [|C|] * x; }", "'C'")]
    public Task Reading_an_element_or_a_group_is_an_error(string body, string message) =>
        RuleCheck.AssertFault("MCX015", Model(body), message);

    [Theory]
    [InlineData("{ [|Calls++|]; return x; }", "'Pay' changes 'Calls'.")]
    [InlineData("=> [|Sum += x|];", "'Sum'")]
    [InlineData("{ [|A = x|]; return x; }", "'A'")]
    [InlineData("{ [|Seen[x] = 1|]; return x; }", "'Seen[x]'")]
    [InlineData("{ var seen = Seen; [|seen[x] = 1|]; return x; }", "'seen[x]'")]
    [InlineData("{ [|Log.Add(x)|]; return x; }", "'Log'")]
    [InlineData("{ [|Tally.Last = x|]; return x; }", "'Tally.Last'")]
    [InlineData("{ [|(Calls, _) = (x, x)|]; return x; }", "'Calls'")]
    [InlineData("=> System.Threading.Interlocked.Increment([|ref Calls|]);", "'Calls'")]
    [InlineData("=> x * [|Random.Shared.Next(5)|];", "'Random.Shared'")]
    [InlineData("{ [|Note(Seen)|]; return x; } static void Note(long[] all) => all[0]++;", "'all[0]' in 'Note'")]
    public Task Changing_state_is_an_error(string body, string message) =>
        RuleCheck.AssertFault("MCX016", Model(body), message);

    [Fact]
    public Task Changing_the_item_is_an_error() => RuleCheck.AssertFault(
        "MCX016",
        RuleCheck.Model(
            "[Elements] public int[][] Rows = []; [Cost(nameof(Rows))] long Pay(int[] row, long x) => [|row[0]++|];"),
        "'row[0]'");

    [Theory]
    [InlineData("=> (long)x * x * All + nameof(B).Length;")]
    [InlineData("=> Math.Abs(x - Baseline!.A);")]
    [InlineData("{ x++; var copy = Tally; copy.Last = x; return x; }")]
    [InlineData(
        "{ var own = new long[2]; own[0] = x; Note(own); return own[0]; } static void Note(long[] all) => all[0]++;")]
    [InlineData("{ var own = new List<int> { 1 }; own.Add(x); return new Plan { Calls = x }.Calls; }")]
    [InlineData("=> Rate * x; long? rate; long Rate => rate ??= 3;")]
    [InlineData("{ var own = Seen; own = (long[])own.Clone(); own[0] = x; return own[0]; }")]
    [InlineData("{ var own = Copy; own[0] = x; return own[0]; } long[] Copy => [.. Seen];")]
    public async Task Data_and_scratch_variables_are_allowed(string body) =>
        Assert.DoesNotContain((await RuleCheck.Of(Model(body))).Faults, fault => fault.Id != "MCX013");

    [Theory]
    [InlineData("CheckByValue")]
    [InlineData("AssumeConvex")]
    public async Task A_cost_that_needs_no_proof_may_keep_a_cache_but_not_draw_lots(string option)
    {
        var cost = $"[Cost(nameof(A), {option} = true)] long Pay(int x)";
        await RuleCheck.AssertValid(RuleCheck.Model($$"""
            readonly Dictionary<int, long> known = [];
            {{cost}} => known.TryGetValue(x, out var cost) ? cost : known[x] = x * x;
            """));
        await RuleCheck.AssertFault("MCX016", RuleCheck.Model($"{cost} => [|Random.Shared.Next(x)|];"), "Random");
    }

    private static string Model(string body) => RuleCheck.Model($"{Members} [Cost(nameof(A))] long Pay(int x) {body}");
}
