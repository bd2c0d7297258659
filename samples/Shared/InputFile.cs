using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace MConvex.Samples;

public static class InputFile
{
    /// <summary>Reads UTF-8, UTF-16, or else, with a note, Windows-1252, which includes Latin-1.</summary>
    public static string ReadText(string path)
    {
        if (!File.Exists(path))
            throw new FileNotFoundException($"There is no file '{path}'.");
        var bytes = File.ReadAllBytes(path);

        // A byte-order mark overrules the guess.
        using var reader = new StreamReader(new MemoryStream(bytes), Guess(bytes));
        var text = reader.ReadToEnd();
        if (text.Contains('\0'))
            throw new InvalidDataException($"{path} is not a text file. If it is a workbook, save it as CSV.");
        if (reader.CurrentEncoding.IsSingleByte)
            Console.Error.WriteLine($"{path} was read as Latin-1. If names look wrong, save it as UTF-8.");
        return InOneForm(path, text.TrimEnd('\x1A').ReplaceLineEndings("\n"));
    }

    // Unicode writes é as one character or as two, and both must give one name.
    private static string InOneForm(string path, string text)
    {
        var canNormalize = "e\u0301".Normalize() == "\u00E9";
        if (!canNormalize && text.Any(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark))
        {
            Console.Error.WriteLine($"{path} has separate accents, which .NET cannot join in its invariant mode. "
                + "Names that look the same may be taken as different.");
        }

        return text.Normalize();
    }

    private static Encoding Guess(byte[] bytes) => bytes switch
    {
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
