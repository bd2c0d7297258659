namespace MConvex.Benchmarks.Generated;

/// <summary>Models with named elements and with elements from data, in turn. No two have the same costs.</summary>
internal static class ModelSources
{
    public static string Write(int number) => $"""
        using System;
        using System.Collections.Generic;
        using MConvex;

        namespace Plans{number / 10};

        {(number % 2 is 0 ? Named(number) : FromData(number))}
        """;

    private static string Named(int number) => $$"""
        [LaminarConvex]
        public partial class Staffing{{number}}
        {
            [Element(0, 80)] public int London { get; set; }
            [Element(0, 60)] public int Berlin { get; set; }
            [Element(0, 90), Counted] public int Agency { get; set; }

            [Group(Max = 110)] public int InHouse => London + Berlin;
            [Total] public int Headcount { get; init; } = 140;

            public long Rent { get; init; } = 2;

            [Cost(nameof(London))] static long LondonPay(int staff) => {{60 + number}}L * staff + 3L * staff * staff;
            [Cost(nameof(Berlin))] static long BerlinPay(int staff) =>
                staff <= 20 ? 50L * staff : 1000 + {{55 + number}}L * (staff - 20);
            [Cost(nameof(Agency))] static long AgencyFee(int staff) => {{45 + number}}L * Math.Abs(staff - 30);
            [Cost(nameof(InHouse))] long Desks(int staff) => Rent * Math.Max(0, staff - {{number % 100}});
        }
        """;

    private static string FromData(int number) => $$"""
        public sealed class County{{number}}
        {
            public required string State { get; init; }
            public required string Name { get; init; }
            public long People { get; init; }
            public double Rate { get; init; }
        }

        [LaminarConvex]
        public partial class Clinics{{number}}(IReadOnlyList<County{{number}}> counties, int posts)
        {
            [Elements] public IReadOnlyList<County{{number}}> Counties { get; } = counties;
            [Total] public int Posts { get; } = posts;

            [Bounds(nameof(Counties))] static Bounds Staffed(County{{number}} county) => Bounds.AtLeast(1);
            [Counted(nameof(Counties))] static bool IsCity(County{{number}} county) => county.People >= 500_000;
            [GroupBy(nameof(Counties))] static string State(County{{number}} county) => county.State;
            [Bounds(nameof(State))] static Bounds Licences(string state) => Bounds.AtMost(1_800);

            [Cost(nameof(Counties))]
            static double Caseload(County{{number}} county, long posts) =>
                {{number}}.0 * county.People * county.People / posts;

            [Cost(nameof(Counties))]
            static double Rooms(County{{number}} county, long posts) =>
                county.Rate * (posts - {{number}}) * (posts - {{number}});
        }
        """;
}
