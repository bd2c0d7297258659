namespace MConvex.Benchmarks.Generated;

/// <summary>Twenty named elements with a cost each, under a total.</summary>
[SeparableConvex]
public partial class Depots
{
    [Element(0, 19)] public int Ash { get; set; }
    [Element(0, 30)] public int Bay { get; set; }
    [Element(0, 29)] public int Cedar { get; set; }
    [Element(0, 16)] public int Dell { get; set; }
    [Element(0, 23)] public int Elm { get; set; }
    [Element(0, 27)] public int Fir { get; set; }
    [Element(0, 30)] public int Glen { get; set; }
    [Element(0, 14)] public int Heath { get; set; }
    [Element(0, 12)] public int Isle { get; set; }
    [Element(0, 27)] public int Juniper { get; set; }
    [Element(0, 20)] public int Knoll { get; set; }
    [Element(0, 29)] public int Larch { get; set; }
    [Element(0, 19)] public int Moor { get; set; }
    [Element(0, 18)] public int Nook { get; set; }
    [Element(0, 27)] public int Oak { get; set; }
    [Element(0, 29)] public int Pine { get; set; }
    [Element(0, 29)] public int Quay { get; set; }
    [Element(0, 27)] public int Ridge { get; set; }
    [Element(0, 24)] public int Shore { get; set; }
    [Element(0, 16)] public int Thorn { get; set; }

    [Total] public int Staff { get; init; } = 120;

    [Cost(nameof(Ash))] public static long AshPay(int staff) => 54L * staff + 4L * staff * staff;
    [Cost(nameof(Bay))] public static long BayPay(int staff) => 73L * staff + 8L * staff * staff;
    [Cost(nameof(Cedar))] public static long CedarPay(int staff) => 87L * staff + 2L * staff * staff;
    [Cost(nameof(Dell))] public static long DellPay(int staff) => 82L * staff + 3L * staff * staff;
    [Cost(nameof(Elm))] public static long ElmPay(int staff) => 50L * staff + 2L * staff * staff;
    [Cost(nameof(Fir))] public static long FirPay(int staff) => 59L * staff + 2L * staff * staff;
    [Cost(nameof(Glen))] public static long GlenPay(int staff) => 57L * staff + 9L * staff * staff;
    [Cost(nameof(Heath))] public static long HeathPay(int staff) => 78L * staff + 8L * staff * staff;
    [Cost(nameof(Isle))] public static long IslePay(int staff) => 85L * staff + 8L * staff * staff;
    [Cost(nameof(Juniper))] public static long JuniperPay(int staff) => 65L * staff + 9L * staff * staff;
    [Cost(nameof(Knoll))] public static long KnollPay(int staff) => 48L * staff + 7L * staff * staff;
    [Cost(nameof(Larch))] public static long LarchPay(int staff) => 46L * staff + 2L * staff * staff;
    [Cost(nameof(Moor))] public static long MoorPay(int staff) => 48L * staff + 9L * staff * staff;
    [Cost(nameof(Nook))] public static long NookPay(int staff) => 53L * staff + 6L * staff * staff;
    [Cost(nameof(Oak))] public static long OakPay(int staff) => 83L * staff + 8L * staff * staff;
    [Cost(nameof(Pine))] public static long PinePay(int staff) => 89L * staff + 6L * staff * staff;
    [Cost(nameof(Quay))] public static long QuayPay(int staff) => 66L * staff + 8L * staff * staff;
    [Cost(nameof(Ridge))] public static long RidgePay(int staff) => 76L * staff + 7L * staff * staff;
    [Cost(nameof(Shore))] public static long ShorePay(int staff) => 74L * staff + 8L * staff * staff;
    [Cost(nameof(Thorn))] public static long ThornPay(int staff) => 77L * staff + 5L * staff * staff;
}
