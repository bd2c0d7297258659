namespace MConvex.Generator.Tests.Compiling;

/// <summary>
/// One small problem in many forms of C#. Three units are shared between a counted amount that costs (x - 3)² and
/// another that costs x². Each form gives expressions that create its models, and then its files.
/// </summary>
internal static class AwkwardModels
{
    private const string Elements = """
        [Element(0, 3), Counted] public int A { get; set; }
        [Element(0, 3)] public int B { get; set; }
        """;

    private const string Costs = """
        [Cost(nameof(A))] static long Short(int x) => (x - 3L) * (x - 3L);
        [Cost(nameof(B))] static long Square(int x) => (long)x * x;
        """;

    private const string Total = "[Total] public int Sum => 3;";
    private const string Body = $"{{ {Elements} {Total} {Costs} }}";

    public static Dictionary<string, (string[] Models, string[] Files)> All { get; } = new()
    {
        ["global namespace"] = (["new Plan()"], [$"[LaminarConvex] partial class Plan {Body}"]),
        ["file-scoped namespace"] = (
            ["new One.Two.Plan()"], [$"namespace One.Two; [SeparableConvex] public sealed partial class Plan {Body}"]),
        ["nested"] = (
            ["new Outer.IMiddle.Inner.Plan()"],
            [$$"""
            static partial class Outer
            {
                public partial interface IMiddle
                {
                    public readonly partial record struct Inner { [LaminarConvex] internal partial class Plan {{Body}} }
                }
            }
            """]),
        ["generic"] = (
            ["new Outer<int>.Plan<string, string[]>()"],
            [$$"""
            public partial class Outer<TCost> where TCost : struct
            {
                [LaminarConvex] public partial class Plan<T, TList> where TList : IReadOnlyList<T>
                {{Body}}
            }
            """]),
        ["generic items and keys"] = (
            ["new Plan<string?, int, List<string?>>([\"counted\", null], item => item?.Length ?? 0)"],
            ["""
            [LaminarConvex] public partial class Plan<T, TKey, TList>(TList items, Func<T, TKey> key)
                where TList : IReadOnlyList<T>
            {
                [Elements] public (T Item, int Index)[] Items { get; } = Pair(items);
                [Elements] public TList Unused { get; } = Activator.CreateInstance<TList>();
                [Total] public const int Sum = 3;
                [GroupBy(nameof(Items))] TKey Key((T Item, int Index) pair) => key(pair.Item);
                [GroupBy(nameof(Unused))] T? Self(T item) => item;
                [Counted(nameof(Items))] static bool IsFirst((T, int Index) pair) => pair.Index == 0;
                [Cost(nameof(Items))] static long Gap((T Item, int Index) pair, long x) =>
                    (x - 3 + 3 * pair.Index) * (x - 3 + 3 * pair.Index);
                static (T, int)[] Pair(TList items) => [(items[0], 0), (items[1], 1)];
            }
            """]),
        ["structs and records"] = (
            ["new Mutable()", "new Frozen()", "new Record()", "new RecordStruct()"],
            [$$"""
            [LaminarConvex] public partial struct Mutable {{Body}}
            [LaminarConvex] public readonly partial struct Frozen {{Body.Replace("set;", "init;")}}
            [LaminarConvex] public partial record class Record {{Body}}
            [LaminarConvex] public partial record struct RecordStruct {{Body}}
            """]),
        ["positional records"] = (
            ["new Plan(0, 0, 3)", "new Value(0, 0, 3)"],
            [$$"""
            [LaminarConvex] public partial record Plan(
                [property: Element(0, 3), Counted] int A, [property: Element] int B, [property: Total] long Sum)
            { {{Costs}} }
            [LaminarConvex] public partial record struct Value(
                [property: Element(0, 3), Counted] int A, [property: Element] int B, [property: Total] long Sum)
            { {{Costs}} }
            """]),
        ["one name in several namespaces, arities and cases"] = (
            ["new X.Plan()", "new Y.Plan()", "new Y.Plan<int>()", "new Y.PLAN()"],
            [$$"""
            namespace X { [LaminarConvex] partial class Plan {{Body}} }
            namespace Y
            {
                [LaminarConvex] partial class Plan {{Body}}
                [LaminarConvex] partial class Plan<T> {{Body}}
                [LaminarConvex] partial class PLAN {{Body}}
            }
            """]),
        ["several parts"] = (
            ["new Plan()"],
            [
                $"partial class Plan {{ {Elements} [Cost(nameof(B))] private static partial long Free(int x); }}",
                $"[LaminarConvex] partial class Plan {{ {Total} private static partial long Free(int x) => 0; }}",
                $"partial class Plan {{ {Costs} [Group] int Both => A + B; }}",
            ]),
        ["inherited members"] = (
            ["new Plan()"],
            [$$"""
            abstract class Root<T>
            {
                {{Elements}}
                [Group] protected int Both => A + B;
                [Cost(nameof(A))] protected abstract long Short(int x);
                [Cost(nameof(B))] protected static long Square(int x) => (long)x * x;
                [Total] protected virtual int Sum => 99;
                public void Verify() { }
                public virtual int Oracle => 0;
            }
            [LaminarConvex] sealed partial class Plan : Root<string>
            {
                protected override int Sum => 3;
                protected override long Short(int x) => (x - 3L) * (x - 3L);
            }
            """]),
        ["private inherited members"] = (
            ["new Plan()"],
            ["""
            class Root
            {
                [Element(0, 9), Counted] public int A { get; private set; }
                [Elements] private readonly string[] items = ["only"];
                [Total] private const int Sum = 3;
                [Bounds(nameof(A))] private static readonly Bounds Few = Bounds.AtMost(3);
                [Bounds(nameof(items))] private Bounds Some => new(0, items.Length * 3);
                [GroupBy(nameof(items))] private static int Size(string item) => item.Length;
                private long Rate { get; } = 1;
                [Cost(nameof(A))] private long Short(in int x) => Rate * (x - 3L) * (x - 3L);
                [Cost(nameof(Size))] private static long Square(int size, long x) => x * x;
            }
            [LaminarConvex] partial class Plan : Root;
            """]),
        ["a model that derives from a model"] = (
            ["new Same()", "new Wider()", "new Record()"],
            [$$"""
            [LaminarConvex] public partial class Root {{Body}}
            [LaminarConvex] public partial class Same : Root;
            [LaminarConvex] public partial class Wider : Same
            {
                [Element(0, 0), Avoid(1)] public int C { get; set; }
                [Cost(nameof(C))] static long Idle(int x) => x;
            }
            [LaminarConvex] public abstract partial record Abstract {{Body}}
            [LaminarConvex] public sealed partial record Record : Abstract;
            """]),
        ["keywords"] = (
            ["new @namespace.@class<int>()"],
            ["""
            namespace @namespace;
            [LaminarConvex] public partial class @class<@int>
            {
                [Element(0, 3), Counted] public int @event { get; set; }
                [Element(0, 3)] public int Long { get; set; }
                [Group] public int @group => @event + Long;
                [Total] public int @this => 3;
                [Elements] public @int[] @params => [];
                [GroupBy(nameof(@params))] static int @switch(@int @in) => 0;
                [Cost(nameof(@event))] long @return(int @if) => @this * (@if - 3L) * (@if - 3L) / 3;
                [Cost(nameof(Long))] static long @static(int @for) => (long)@for * @for;
            }
            """]),
        ["costs whose proofs rest on the data"] = (
            ["new Plan<int>(1, 3)", "new Value(1) { @long = 1 }"],
            [$$"""
            namespace Shop { public record struct @Row<T>(long @in, long Goal); }
            [LaminarConvex] public partial class Plan<T>(long min, long item)
            {
                [Elements] public Shop.Row<T>[] Rows { get; } = [new(1, 3), new(1, 0)];
                [Total] public long Sum => item;
                [Counted(nameof(Rows))] static bool IsFirst(Shop.Row<T> row) => row.Goal > 0;
                [Cost(nameof(Rows))] long Gap(in Shop.Row<T> max, long x) =>
                    min * max.@in * (x - max.Goal) * (x - max.Goal);
            }
            [LaminarConvex] public partial record struct Value(long Rate)
            {
                {{Elements}} {{Total}}
                public long @long;
                [Cost(nameof(A))] long Short(int x) => Rate * (x - 3L) * (x - 3L);
                [Cost(nameof(B))] readonly long Square(int x) => @long * x * x;
            }
            """]),
        ["letters beyond ASCII"] = (
            ["new Größe.計画()"],
            ["""
            namespace Größe;
            [LaminarConvex] public partial class 計画
            {
                [Element(0, 3), Counted] public int Zürich { get; set; }
                [Element(0, 3)] public int İzmir { get; set; }
                [Total] public int Σ => 3;
                [Cost(nameof(Zürich))] static long Цена(int ξ) => (ξ - 3L) * (ξ - 3L);
                [Cost(nameof(İzmir))] static long 費用(int ξ) => (long)ξ * ξ;
            }
            """]),
        ["names of generated locals and helpers"] = (
            ["new Plan<int, int>()"],
            ["""
            [LaminarConvex] public partial class Plan<Terms, Function>
            {
                [Element(0, 3), Counted] public int solution;
                [Element(0, 3)] public int amount;
                [Element(0, 0)] public int model, tree, amounts, allocation, Allocation, Model, terms, function, _;
                [Element(0, 0)] public int options, cancellationToken, index, item, key, value, Cost, Count, Size;
                [Element(0, 0)] public new int GetType, MemberwiseClone;
                [Group] public int Bind => solution + amount;
                [Group] public int Problem => Bind + model;
                [Total] public int total => 3;
                public long min = 1, max = 1, Bind2, CreateProblem, Binding;
                public class @var;
                [Cost(nameof(solution))] long Evaluate(int x) => min * (x - 3L) * (x - 3L);
                [Cost(nameof(amount))] long term(int x) => max * x * x;
            }
            """]),
        ["user types named like those of the framework and the runtime"] = (
            ["new Shop.Plan()"],
            [$$"""
            namespace Shop;
            public class System;
            public class MConvex;
            public class Bounds;
            public class Allocation;
            public class CancellationToken;
            public class Math;
            public class Solution;
            [LaminarConvex] public partial class Plan
            {
                {{Elements}} {{Costs}}
                [Total] public global::MConvex.Bounds Sum => new(3, 3);
                [Elements] public Bounds[] Bounds => [];
                [Elements] public Shop.Solution[] Mixtures => [];
                [GroupBy(nameof(Bounds))] static System Owner(Bounds item) => new();
            }
            """]),
        ["key types less accessible than the model"] = (
            ["new Plan()"],
            [$$"""
            enum Internal { One }
            [LaminarConvex] public partial class Plan
            {
                {{Elements}} {{Total}} {{Costs}}
                private record Private;
                protected record Protected;
                [Elements] Private[] Items => [];
                [GroupBy(nameof(Items))] static Private First(Private item) => item;
                [GroupBy(nameof(First))] static (Protected, int)? Second(Private key) => null;
                [GroupBy(nameof(Second))] static Internal? Third((Protected, int) key) => Internal.One;
                int Read(Solution solution) => solution.Third.Count;
            }
            """]),
        ["static, obsolete and overloaded members"] = (
            ["new Plan()"],
            ["""
            [LaminarConvex] public partial class Plan
            {
                [Element(0, 3), Counted] public static int A { get; set; }
                [Element(0, 3), Obsolete("Soon gone.", DiagnosticId = "SHOP1")] public readonly long B = 0;
                [Total, Obsolete] static readonly long Sum = 3;
                [Cost(nameof(A))] static long Pay(int x) => (x - 3L) * (x - 3L);
                [Cost("B"), Obsolete("Soon gone.")] static long Pay(long x) => x * x;
            }
            """]),
    };
}
