// A vouched cost beside a proved one in float.
using MConvex;
var f = new Plan().ParetoFront(); Console.WriteLine($"{f.Count} points {f.Info.Convexity}");
[LaminarConvex] public partial class Plan {
 [Element(0,100), Counted] public int A {get;set;} [Element(0,100)] public int B {get;set;} [Total] public int T => 100;
 public float Price {get;init;} = 1.1f; public Func<int,double> Wear {get;init;} = x => 0.5 * x * x;
 [Cost(nameof(A))] double Buy(int x) => Price * x;
 [Cost(nameof(B), AssumeConvex = true)] double Make(int x) => Wear(x); }
