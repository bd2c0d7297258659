using System.CommandLine;
using System.Globalization;
using System.Text;

namespace MConvex.Samples;

public static class Sample
{
    /// <summary>Runs a command. What the input can cause ends it with one line and exit code 1.</summary>
    public static int Run(RootCommand command, string[] args, Action<ParseResult> action)
    {
        // Tables hold minus signs and names from data, which a Windows console's own code page may lack.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // The same output on every machine. InvariantGlobalization would also stop names from being normalised.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        command.SetAction(action);
        try
        {
            return command.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is MConvexException or OverflowException or InvalidDataException
            or IOException or UnauthorizedAccessException or ArgumentException)
        {
            Console.Error.WriteLine(error.Message.ReplaceLineEndings(" "));
            return 1;
        }
    }

    /// <summary>The path of an input file, which is null if the user gives none.</summary>
    public static Argument<string?> OptionalFile(string description) =>
        new("file") { Description = description, Arity = ArgumentArity.ZeroOrOne };

    /// <summary>The path that the user gave, or else that of a made-up table beside the program.</summary>
    public static string GivenOrMadeUp(string? path, string madeUp)
    {
        if (path is null)
            Console.WriteLine($"No file was given, so this uses {madeUp}, which is made up.");
        return path ?? Path.Combine(AppContext.BaseDirectory, madeUp);
    }

    /// <summary>The path that the user gave, or else that of a file in the same folder as another.</summary>
    public static string GivenOrBeside(string? path, string other, string name) =>
        path ?? Path.Combine(Path.GetDirectoryName(other) ?? "", name);
}
