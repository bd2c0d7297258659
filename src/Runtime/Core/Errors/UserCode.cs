namespace MConvex.Runtime.Core;

/// <summary>Turns an exception from the user's code into one that names the member and item it came from.</summary>
internal static class UserCode
{
    public static bool IsItsFault(Exception exception) =>
        exception is not (OperationCanceledException or OutOfMemoryException);

    /// <param name="call">What was running, such as "'Caseload' for Counties[3] at 12".</param>
    /// <param name="exception">What it threw.</param>
    public static Exception Failure(string call, Exception exception) => exception is OverflowException
        ? new OverflowException($"{call} overflows. Use a wider type or larger units.", exception)
        : new InvalidModelException($"{call} threw {exception.GetType().Name}: {exception.Message}", exception);
}
