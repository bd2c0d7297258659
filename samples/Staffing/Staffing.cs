// begin-snippet: staffing-model
using MConvex;

[LaminarConvex]
public partial class Staffing
{
    [Element(0, 8)] public int London { get; set; }
    [Element(0, 6)] public int Berlin { get; set; }
    [Element(0, 9), Counted] public int Agency { get; set; }

    [Group(Max = 11)] public int InHouse => London + Berlin;
    [Total] public int Headcount { get; init; } = 14;

    public long Rent { get; init; } = 2;

    [Cost(nameof(London))] static long LondonPay(int staff) => 60L * staff + 3L * staff * staff;
    [Cost(nameof(Berlin))] static long BerlinPay(int staff) => 50L * staff + 4L * staff * staff;
    [Cost(nameof(Agency))] static long AgencyFee(int staff) => 45L * staff + 2L * staff * staff;
    [Cost(nameof(InHouse))] long Desks(int staff) => Rent * Math.Max(0, staff - 8);
}
// end-snippet
