namespace MConvex.Generator.Tests.Compiling;

/// <summary>What generated code tells the runtime about a cost.</summary>
public class CostMarkTests
{
    [Theory]
    [InlineData("CheckByValue = true")]
    [InlineData("CheckByValue = true, AssumeConvex = true")]
    public void A_check_by_value_is_passed_on_and_keeps_the_guard_against_overflow(string arguments)
    {
        var code = Generated($"[Cost(nameof(A), {arguments})] long Pay(int x) => Count * x * x;");

        Assert.Contains("Proof.CheckByValue", code, StringComparison.Ordinal);
        Assert.Contains("ArithmeticFitsInPay", code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "=> Rate * x;")]
    [InlineData(true, "=> MathF.Exp(x);")]
    [InlineData(true, "=> (float)Math.Exp(x);")]
    [InlineData(true, "=> (double)((Half)Rate * (Half)x);")]
    [InlineData(true, "=> Scaled(x); double Scaled(long n) => Rate * n;")]
    [InlineData(true, "=> new Load(x).Heat; record Load(int N) { public double Heat => 0.1f * N; }")]
    [InlineData(true, "{ var sum = 0f; for (var k = 0; k < x; k++) sum += Rate; return sum; }")]
    [InlineData(true, "{ var over = x - 3; return Rate * over; }")]
    [InlineData(true, "=> Enumerable.Range(0, x).Sum(k => Rate);")]
    [InlineData(false, "=> (double)Rate * x;")]
    [InlineData(false, "{ var gross = Rate * 1.2f; return 1.0 * gross * x; }")]
    [InlineData(false, "=> Gross(Rate) * x; static double Gross(float net) => net * 1.2f;")]
    [InlineData(false, "=> Sum(x); double Sum(int n) => n == 0 ? Rate : 2 * Sum(n - 1);")]
    public void Only_float_arithmetic_that_depends_on_the_amount_is_marked(bool isMarked, string body)
    {
        var code = Generated($"[Cost(nameof(A))] double Pay(int x) {body}");

        Assert.Equal(isMarked, code.Contains("tree.LastCostUsesFloat();", StringComparison.Ordinal));
    }

    private static string Generated(string cost) => Build.Generate(TestCompiler.Compile($$"""
        using System; using System.Linq; using MConvex;
        [LaminarConvex] partial class Plan
        {
            [Element(0, 8)] public int A { get; set; }
            public float Rate { get; set; }
            public int Count { get; set; }
            {{cost}}
        }
        """)).SyntaxTrees.Last().ToString();
}
