namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Writes random cost bodies, of which many are convex or only just fail to be.</summary>
internal sealed partial class BodyGenerator(Random random)
{
    private string type = "long";
    private bool hasData;

    public CostCase Next()
    {
        (type, hasData) = (Pick("long", "long", "double", "double", "decimal"), random.Next(2) == 0);
        var amount = Pick("int", "long");
        var hasLoop = random.Next(12) == 0;
        var range = random.Next(7) switch
        {
            0 => $"{Small(-9, 3)}..{Small(4, 60)}",
            1 => $"{Small(-20, 4)}..{(hasLoop ? 300 : 20_000)}",
            2 or 3 => $"{Small(0, 4)}..{(hasLoop ? "290" : Pick("3000000", "1000000000"))}",
            4 => "open",
            _ => "bounds",
        };
        return new(type, amount, range, hasLoop ? Loop() : random.Next(6) == 0 ? Block() : Sum(random.Next(1, 3), "x"));
    }

    private string Loop()
    {
        var price = Pick(Sum(1, "i"), $"{Price()} * i", $"i < {Level()} ? {Price()} : {Price()}");
        return $"{{ {type} sum = {Price()}; for (var i = {Small(0, 3)}; i {Pick("<", "<=")} x; i++) "
            + $"sum {Pick("+=", "+=", "-=")} {price}; "
            + $"return {Pick("sum", $"{Price()} * sum", $"sum + {Sum(0, "x")}")}; }}";
    }

    private string Block() => random.Next(3) switch
    {
        0 => $"{{ var y = {Line("x")}; if ({Test("x")}) y {Pick("+=", "-=", "*=")} {Price()}; "
            + $"return {Cast(Sum(1, "y", isWhole: false))}; }}",
        1 => $"{{ if ({Test("x")}) return {Sum(0, "x")}; var cost = {Sum(1, "x")}; return cost + Part(x); }} "
            + $"{type} Part(long v) => {WithoutData(() => Sum(1, "v"))};",
        _ =>
            $"x switch {{ < {Small(0, 9)} => {Sum(0, "x")}, <= {Small(10, 30)} => {Sum(0, "x")}, _ => {Sum(0, "x")} }}",
    };

    private string Sum(int depth, string x, bool isWhole = true) => (depth == 0 ? -1 : random.Next(9)) switch
    {
        0 or 1 or 2 => $"({Sum(depth - 1, x, isWhole)} {Pick("+", "+", "+", "-")} {Sum(depth - 1, x, isWhole)})",
        3 => $"{Price()} * {Sum(depth - 1, x, isWhole)}",
        4 => $"Math.{Pick("Max", "Max", "Min")}({Sum(depth - 1, x, isWhole)}, {Sum(depth - 1, x, isWhole)})",
        5 => $"({Test(x)} ? {Sum(depth - 1, x, isWhole)} : {Sum(depth - 1, x, isWhole)})",
        6 => $"({Sum(depth - 1, x, isWhole)} * {Cast(Line(x))})",
        7 when type == "double" => Apply(Sum(depth - 1, x, isWhole)),
        _ => Cast(Leaf(x, isWhole)),
    };

    private string Leaf(string x, bool isWhole)
    {
        var (line, level, low, high) = (Line(x), Level(), Price(), Price());
        return random.Next(isWhole ? 13 : 8) switch
        {
            0 => $"{low} * {line}",
            1 => $"{low} * {line} * {line}",
            2 => $"{low} * Math.Abs({line})",
            3 => $"{low} * Math.Max({Small(-1, 2)}, {line})",
            4 => $"({x} {Pick("<", "<=")} {level} ? {low} * {x} "
                + $": {low} * {level} + {high} * ({x} - {level}){Pick("", "", " + 1", " - 1")})",
            5 => $"({low} * Math.Min({x}, {level}) + {high} * Math.Max(0, {x} - {level}))",
            6 => Pick($"{x} * {x}", $"{x} * {x} * {x}", $"Math.Clamp({x}, 3, 30)", $"{x} * Math.Abs({x})"),
            7 or 8 or 9 when type == "double" => $"{low} * {Apply(line)}",
            8 => $"{Pick($"{x} * {x}", $"{x} * ({x} + 1)", $"{Small(1, 9)} * {x} * {x}")} "
                + $"{Pick("/", "/", ">>", "%")} {Small(1, 7)}",
            9 => $"(long){Pick("", "Math.Round", "Math.Ceiling", "Math.Floor")}"
                + $"({Small(1, 30)} / 10.0 * {x} * {Pick(x, "1")})",
            10 => $"{low} / {line}",
            11 => Pick(
                $"({x} / {Small(2, 5)}) * (({x} + {Small(0, 4)}) / {Small(2, 5)})",
                $"{x} * {x} {Pick("+", "-")} "
                    + Pick($"{line} % {Small(2, 5)}", $"({x} & 1)", $"{line} / {Small(2, 5)}")),
            _ => $"{low} * {x}",
        };
    }

    private string Apply(string argument) => $"({string.Format(null, Function(), $"({argument})")})";

    private string Function() => Pick(
        "Math.Sqrt({0})", "-Math.Sqrt({0})", "Math.Exp({0} / 16.0)", "Math.Exp(-0.1 * {0})", "-Math.Log({0})",
        "1.0 / {0}", "Math.Pow({0}, 1.5)", "Math.Pow({0}, 3)", "Math.Pow({0}, -2)",
        "Math.Pow({0}, 0.5)", "Math.Pow(1.1, {0})",
        "Math.Sqrt(1.0 + {0} * (double){0})", "{0} * Math.Log({0})", "Math.Log(1 + Math.Exp({0} / 8.0))",
        "{0} / (70.5 - {0})", "Math.Cbrt({0})", "-Math.Tanh({0} / 9.0)", "Math.Sinh({0} / 9.0)",
        hasData ? "Math.Pow({0}, s.B)" : "Math.Pow({0}, 4)");

    private string Line(string x) => Pick(
        x, $"({x} - {Level()})", $"({x} + {Small(1, 9)})", $"({Level()} - {x})", $"({Small(2, 4)} * {x} - {Level()})");

    private string Test(string x) => random.Next(7) switch
    {
        0 when hasData => Pick("s.Rush", "s.W > s.T", "s.Limit > 3"),
        1 => $"{Line(x)} {Pick("==", "!=")} 0",
        2 => $"{x} > {Level()} {Pick("&&", "||")} {x} < {Level()}",
        3 => $"(double){x} * {Pick("0.1", "0.3", "1.5")} {Pick("<", ">=")} {(hasData ? "s.B" : "0.9")}",
        _ => $"{Line(x)} {Pick("<", "<=", ">", ">=")} {Level()}",
    };

    private string Level() => hasData && random.Next(2) == 0 ? Pick("s.T", "s.U", "s.Cap") : Small(0, 40);

    private string Price() => (hasData && random.Next(3) > 0, type) switch
    {
        (true, "long") => Pick("s.W", "s.Low", "s.High"),
        (true, "double") => Pick("s.A", "s.B", "s.C"),
        (true, _) => Pick("s.Price", "s.Extra"),
        (_, "long") => $"({Small(-1, 9)}{Pick("", "L")})",
        _ => $"({Small(-1, 9)}.{Small(0, 10)}{(type == "decimal" ? "m" : "")})",
    };

    private string WithoutData(Func<string> write)
    {
        (var had, hasData) = (hasData, false);
        var text = write();
        hasData = had;
        return text;
    }

    private string Cast(string value) => $"({type})({value})";

    private string Small(int min, int max) => random.Next(min, max).ToString(provider: null);

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
