using System.Reflection;
using MConvex.Generator.Tests.Compiling;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Tests.Textbook;

/// <summary>For each textbook cost, a model that shares a total between two items. One batch builds all.</summary>
internal sealed class TextbookModels
{
    private static readonly Type[] Subjects =
        [typeof(Queueing), typeof(Spares), typeof(Inventory), typeof(Tariffs), typeof(Energy)];

    // These have no meaning, or are not convex, below the item's own least amount.
    private static readonly string[] FromLeast =
    [
        "LateAnswers", "Sakasegawa", "Kleinrock", "Kingman", "StockoutAboveTheMean", "Redundancy", "BlockReplacement",
        "OrderQuantity", "ProductionQuantity",
    ];

    private readonly Assembly assembly;

    public TextbookModels()
    {
        var folder = Path.Combine(Repository.Root, "tests", "Generator.Tests", "Textbook");
        var sources = Subjects.Select(subject => File.ReadAllText(Path.Combine(folder, subject.Name + ".cs")));
        var compilation = TestCompiler.Compile([.. sources, Build.ImplicitUsings, .. Costs.Select(Model)]);
        Generated = Build.Generate(
            compilation.WithOptions(compilation.Options.WithOptimizationLevel(OptimizationLevel.Release)));
        assembly = TestCompiler.Load(Generated);
    }

    public static IEnumerable<MethodInfo> Costs => Subjects
        .SelectMany(subject => subject.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => method.Name is not "Items");

    public Compilation Generated { get; }

    /// <summary>The cost of each amount of each item, which is infinite below its bounds.</summary>
    public double[][] Tabulate(string cost, int size) => Method<Func<int, double[][]>>(cost, "Tabulate")(size);

    public (double Cost, long First) Solve(string cost, int size, int total) =>
        Method<Func<int, int, (double, long)>>(cost, "Solve")(size, total);

    private TDelegate Method<TDelegate>(string cost, string name)
        where TDelegate : Delegate => assembly.GetType(cost + "Plan")!.GetMethod(name)!.CreateDelegate<TDelegate>();

    private static string Model(MethodInfo cost)
    {
        var subject = cost.DeclaringType!.Name;
        var item = cost.GetParameters()[0].ParameterType.Name;
        return $$"""
            using MConvex.Generator.Tests.Textbook;

            [SeparableConvex]
            public partial class {{cost.Name}}Plan(int size, int total)
            {
                [Elements] public {{item}}[] Items { get; } = {{subject}}.Items(size);
                [Total] public int Total => total;
                [Bounds(nameof(Items))] Bounds Range({{item}} item) => new(Least(item), size);

                [Cost(nameof(Items))]
                static {{cost.ReturnType.Name}} {{cost.Name}}({{item}} item, int x) =>
                    {{subject}}.{{cost.Name}}(item, x);

                static int Least({{item}} item) => {{(FromLeast.Contains(cost.Name) ? "item.Least" : "0")}};

                public static double[][] Tabulate(int size) => {{subject}}.Items(size)
                    .Select(item => Enumerable.Range(0, size + 1)
                        .Select(x => x < Least(item) ? double.PositiveInfinity : (double){{cost.Name}}(item, x))
                        .ToArray())
                    .ToArray();

                public static (double, long) Solve(int size, int total)
                {
                    var minimum = new {{cost.Name}}Plan(size, total).Minimize();
                    return ((double)minimum.Cost, minimum.Solution.Items[0]);
                }
            }
            """;
    }
}
