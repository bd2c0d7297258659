namespace MConvex.Reports.Output;

internal static class AtomicFile
{
    /// <summary>Writes beside the file and then renames, so that a failure leaves what was there.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (!Directory.Exists(target.DirectoryName))
            throw new DirectoryNotFoundException($"Cannot save '{path}': there is no folder '{target.DirectoryName}'.");
        if (target.Exists && target.IsReadOnly)
            throw new UnauthorizedAccessException($"Cannot save '{path}': it is read-only.");

        var draft = new FileInfo(Path.Combine(target.DirectoryName, $".{Path.GetRandomFileName()}.tmp"));
        try
        {
            using (var stream = draft.Open(FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    draft.UnixFileMode = target.UnixFileMode;
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft.FullName, target.FullName, overwrite: true);
        }
        catch (IOException error)
        {
            throw new IOException(Explain(error), error);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException(Explain(error), error);
        }
        finally
        {
            if (File.Exists(draft.FullName))
                draft.Delete();
        }

        string Explain(Exception error) =>
            $"Cannot save '{path}': {error.Message.Replace(draft.FullName, path, StringComparison.Ordinal)}";
    }
}
