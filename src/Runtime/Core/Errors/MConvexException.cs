namespace MConvex;

/// <summary>The base of the failures that a model or its data can cause.</summary>
public abstract class MConvexException : Exception
{
    private protected MConvexException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
