using System.Text.Json.Serialization;
using MConvex;

[LaminarConvex] public partial class Stored
{
    [Element(0, 9)] public int A { get; set; }
    [Bounds(nameof(A))] public Bounds Cap { get; set; }
    [Cost(nameof(A))] static long Miss(int x) => (x - 7L) * (x - 7L);
}

[JsonSerializable(typeof(Stored))]
partial class StoredContext : JsonSerializerContext;
