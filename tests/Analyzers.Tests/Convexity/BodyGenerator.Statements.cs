namespace MConvex.Analyzers.Tests.Convexity;

// Bodies in which the amount or the data takes a path that is easy to overlook. None changes anything that lasts.
internal sealed partial class BodyGenerator
{
    public CostCase NextWithStatements()
    {
        type = Pick("long", "double", "double", "decimal");
        hasData = random.Next(3) > 0;
        var range = Pick($"0..{Small(8, 90)}", $"{Small(1, 40)}..{Small(300, 400)}", "open", "bounds");
        var cost = new CostCase(type, Pick("int", "int", "long"), range, Body: "");
        return random.Next(9) switch
        {
            0 => cost with { Body = WithSideEffect() },
            1 => cost with { Body = WithSpan() },
            2 => cost with { Body = WithLambda() },
            3 => cost with { Body = WithQuery() },
            4 => cost with { Body = WithBrackets() },
            5 => new("double", "int", Pick(range, $"{Small(1, 2000)}..{Small(2100, 4000)}"), InFloat()),
            6 => new("double", "int", Pick(range, $"{Small(0, 200)}..{Small(500, 1500)}"), WithLongLoop()),
            7 => Inherited(cost),
            _ => Next(),
        };
    }

    private string WithSideEffect() => random.Next(7) switch
    {
        0 => $"{{ var own = s.Steps.ToList(); {Dropped(Pick("own.Remove(own[0])", "own.Remove(x)"))} "
            + $"own.Add({Small(-3, 9)}); return {Scaled("own[0]")}; }}",
        1 => $"{{ var own = s.Steps.ToArray(); {Dropped($"Set(own, {Change()})")} return {Scaled("own[0]")}; }} "
            + "static bool Set(long[] all, long value) { all[0] = value; return true; }",
        2 => $"{{ long k = {Small(-2, 5)}; long Set() => k = {Change()}; {Dropped("Set()")} return {Scaled("k")}; }}",
        3 => $"{{ var own = Start; {Dropped($"own.Set({Change()})")} return {Scaled("own.Rate")}; }} "
            + "Box Start => new() { Rate = 2 }; struct Box { public long Rate; public long Set(long n) => Rate = n; }",
        4 => $"{{ long k = {Small(-2, 5)}; Set(ref k, {Change()}); return {Scaled("k")}; }} "
            + "static void Set(ref long target, long value) => target = value;",
        5 => $"{{ var items = s.Steps.Append(-2).Reverse().GetEnumerator(); {Dropped("items.MoveNext()")} "
            + $"return {Scaled("items.Current")}; }}",
        _ => $"{{ long k = {Small(0, 5)}; var first = k++ * x; if ({Test("x")}) k {Pick("+=", "-=")} 1; "
            + $"Check(x); return first + {Scaled("k")}; }} "
            + "static void Check(long n) { if (n < -99) throw new ArgumentException(); }",
    };

    private string WithSpan()
    {
        var array = Pick("s.Steps.Append(3).ToArray()", $"new long[] {{ {Small(-2, 9)}, {Small(-2, 9)} }}");
        var change = Pick(
            $"Fill(own, {Change()});", $"own.AsSpan().Fill({Change()});", "own.AsSpan().Sort();", "Array.Reverse(own);",
            $"Span<long> view = own; view[0] = {Change()};", "foreach (ref var item in own.AsSpan()) item -= x;", "");
        return $"{{ var own = {array}; {change} return {Pick(Scaled("own[0]"), Kinked("own[0]", "own[1]"))}; }} "
            + "static void Fill(Span<long> all, long value) => all[0] = value;";
    }

    private string WithLambda() => random.Next(4) switch
    {
        0 => $"{{ Func<long, {type}> curve = v => {Sum(1, "v")}; return curve(x); }}",
        1 => $"{{ Func<long, long> rate = v => v - {Small(0, 9)}; return {Scaled("rate(s.Low)")}; }}",
        2 => $"{{ long k = 1; var later = s.Steps.Select(v => v * k); {Pick("", $"k = {Change()};")} "
            + $"return {Scaled("later.Sum()")}; }}",
        _ => $"{{ long k = 1; Action set = () => k = {Change()}; {Pick("", "set();")} return {Scaled("k")}; }}",
    };

    private string WithQuery()
    {
        var term = Pick($"{Price()} * Math.Max(0, x - v)", "v * x * x", "Math.Abs(x - v)", $"v * {Sum(0, "x")}");
        var fold = Pick("Sum", "Sum", "Average", "Max", "Min");
        return random.Next(5) switch
        {
            0 => $"{Price()} * {Cast($"s.Steps.{fold}(v => {term})")}",
            1 => Cast($"s.Steps.Append(2).Where(v => v != 5).Select(v => {term}).{fold}()") + $" + {Sum(0, "x")}",
            2 => $"{Price()} * s.Offers{Pick("", "", ".Order()", ".Skip(2)")}.Take((int)x{Pick("", "", " + 1")}).Sum()",
            3 => $"{{ {type} all = {Price()}; foreach (var v in s.Steps) all = Math.{Pick("Max", "Max", "Min")}(all, "
                + $"{Cast(term)}); return {Pick("", "", "-")}all; }}",
            _ => $"{{ {type} all = 0; foreach (var v in s.Steps) {{ {Skip()} all {Pick("+=", "+=", "-=")} {term}; }} "
                + "return all; }",
        };

        string Skip() => Pick("", "", "if (v > 9) continue;", "if (x < v) continue;", "if (x < v) break;");
    }

    private string WithBrackets()
    {
        var from = Pick("from", "b.From");
        var (units, step, stop) = random.Next(3) == 0
            ? ("Math.Min(left, b.Width)", "left -= Math.Min(left, b.Width);", Pick("left <= 0", "left < 3"))
            : (Pick(
                $"(Math.Min(x, b.To) - {from})", $"Math.Max(0, Math.Min(x, b.To) - {from})",
                $"Math.Min(Math.Max(x - {from}, 0), b.Width)", $"(Math.Min(Math.Max(x, {from}), b.To) - {from})"),
                $"from = {Pick("b.To", "b.To", "b.From")};",
                Pick($"x <= {from}", $"x < {from}", "x <= b.To"));
        var add = $"sum += {Pick("b.Rate", "b.Rate", $"{Price()} * b.Rate")} * {units};";
        var pass = Pick(
            $"{add} {step}", $"if ({stop}) break; {add} {step}", $"{add} {step} if ({stop}) break;",
            $"if (!({stop})) {add} {step}", $"{step} {add}");
        return $"{{ {type} sum = 0; long left = x, from = {Pick("0", "0", "4")}; "
            + $"foreach (var b in s.Bands) {{ {pass} }} return sum; }}";
    }

    private string InFloat()
    {
        var curve = Pick(
            "MathF.Sqrt(x)", "-MathF.Sqrt(x)", "MathF.Log(x + 1)", "-MathF.Log(x + 1)", "x * (float)x", "(float)x",
            "MathF.Pow(x, 0.9f)", "MathF.Pow(x, 1.1f)", "MathF.Exp(-0.01f * x)", "MathF.Sin(x / 900f)");
        return $"{Pick("0", "250", "1e5")}f + {Pick("0.13f", "500f", "(float)s.A")} * {curve}";
    }

    private string WithLongLoop()
    {
        var load = Pick(Small(3, 150), "(s.U + 5)");
        var blocking = $"double b = 1; for (var k = 1; k <= x; k++) b = {load} * b / (k + {load} * b);";
        return Pick(
            $"{{ {blocking} return 1000 * b; }}",
            $"{{ if (x <= {load}) return 1; {blocking} return x * b / (x - {load} * (1 - b)); }}",
            $"{{ double sum = 0; for (var k = 1; k <= x; k++) sum {Pick("+=", "-=")} 1.0 / k; return sum; }}",
            $"{{ double y = x; for (var k = 0; k < {Small(20, 200)}; k++) y = y * 0.99 {Pick("+", "-")} "
                + $"{Pick("x * 0.01 * x", "Math.Sqrt(x)")}; return y; }}");
    }

    private CostCase Inherited(CostCase cost)
    {
        var own = Small(-2, 3);
        var other = Small(-2, 3);
        var (use, member, derived) = random.Next(5) switch
        {
            0 => ("Rate", $"public long Rate {{ get; }} = {own};", $"public new long Rate {{ get; }} = {other};"),
            1 => ("Rate", $"protected long Rate = {own};", $"protected new long Rate = {other};"),
            2 => ("Rate", $"public virtual long Rate => {own};", $"public override long Rate => {other};"),
            3 => ("Rate(s.W)", $"public long Rate(int w) => {own} * w;", $"public long Rate(long w) => {other} * w;"),
            _ => ("Rate(x)", $"public virtual long Rate(long n) => {own};", "public override long Rate(long n) => -n;"),
        };
        return cost with { Body = $"{{ return {Scaled(use)}; }} {member}", Derived = derived };
    }

    private string Change() => Pick("-x", "x", "-3", "x % 3", "s.Low - 9");

    private string Dropped(string call) => Pick($"{call};", $"_ = {call};", $"var unused = {call};");

    private string Scaled(string factor) => Cast($"{factor} * x * {Pick("x", "x", "1")}");

    private string Kinked(string low, string high) => Cast($"{low} * Math.Min(x, 5) + {high} * Math.Max(0, x - 5)");
}
