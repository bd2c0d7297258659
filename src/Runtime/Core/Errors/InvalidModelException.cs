namespace MConvex;

/// <summary>
/// The data breaks the declaration: a term is not convex, groupings cross, a cost is NaN, a cost falls for ever, or
/// one of the model's own members threw the <see cref="Exception.InnerException"/>.
/// </summary>
public sealed class InvalidModelException : MConvexException
{
    internal InvalidModelException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
