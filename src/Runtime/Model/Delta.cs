namespace MConvex.Model;

/// <summary>A change to the amount of one element.</summary>
internal readonly record struct Delta(int Element, long Units);
