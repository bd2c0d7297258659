namespace MConvex.Reports.Output;

/// <summary>
/// Something to write in one of several formats. Its bytes come in chunks that are made as they are asked for, so one
/// writer serves streams both synchronous and asynchronous, and a long file is never whole in memory.
/// </summary>
/// <param name="formats">The formats that it has.</param>
/// <param name="chunksOf">Its bytes in a format, for a stream that it may look at but not write to.</param>
internal sealed class Document(ReportFormat[] formats, Func<ReportFormat, Stream, IEnumerable<byte[]>> chunksOf)
{
    /// <summary>The size at which a writer hands on what it has.</summary>
    public const int ChunkSize = 1 << 16;

    /// <summary>Empties a writer's buffer into a chunk.</summary>
    public static byte[] Drain(MemoryStream buffer)
    {
        var chunk = buffer.ToArray();
        buffer.SetLength(0);
        return chunk;
    }

    public void Save(string path) => Save(path, FormatOf(path), CancellationToken.None);

    /// <summary>Flushing to the disk and renaming have no asynchronous form, so all of it goes to the pool.</summary>
    public Task SaveAsync(string path, CancellationToken cancellationToken)
    {
        var format = FormatOf(path);
        return Task.Run(() => Save(path, format, cancellationToken), cancellationToken);
    }

    public void Write(Stream stream, ReportFormat format)
    {
        var chunks = ChunksFor(stream, format);
        if (AllowsSynchronousWrites(stream))
            Copy(chunks, stream, CancellationToken.None);
        else
            Task.Run(() => CopyAsync(chunks, stream, CancellationToken.None)).GetAwaiter().GetResult();
    }

    public Task WriteAsync(Stream stream, ReportFormat format, CancellationToken cancellationToken) =>
        CopyAsync(ChunksFor(stream, format), stream, cancellationToken);

    /// <summary>ASP.NET Core's response refuses them. Asking with no bytes cannot leave a part written.</summary>
    private static bool AllowsSynchronousWrites(Stream stream)
    {
        try
        {
            stream.Write([], 0, 0);
            return true;
        }
        catch (InvalidOperationException refusal) when (refusal is not ObjectDisposedException)
        {
            return false;
        }
    }

    private static void Copy(IEnumerable<byte[]> chunks, Stream stream, CancellationToken cancellationToken)
    {
        foreach (var chunk in chunks)
        {
            cancellationToken.ThrowIfCancellationRequested();
            stream.Write(chunk, 0, chunk.Length);
        }

        stream.Flush();
    }

    private static async Task CopyAsync(IEnumerable<byte[]> chunks, Stream stream, CancellationToken cancellationToken)
    {
        foreach (var chunk in chunks)
        {
            cancellationToken.ThrowIfCancellationRequested();
            await stream.WriteAsync(chunk, cancellationToken).ConfigureAwait(false);
        }

        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    private void Save(string path, ReportFormat format, CancellationToken cancellationToken) =>
        AtomicFile.Write(path, stream => Copy(chunksOf(format, stream), stream, cancellationToken));

    private IEnumerable<byte[]> ChunksFor(Stream stream, ReportFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!formats.Contains(format))
            throw new ArgumentOutOfRangeException(nameof(format), format, $"Use {string.Join(" or ", formats)}.");
        return stream.CanWrite
            ? chunksOf(format, stream)
            : throw new ArgumentException("The stream is closed or read-only.", nameof(stream));
    }

    private ReportFormat FormatOf(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var extensions = Array.ConvertAll(formats, format => $".{format}".ToLowerInvariant());
        return Array.IndexOf(extensions, Path.GetExtension(path).ToLowerInvariant()) is >= 0 and var found
            ? formats[found]
            : throw new ArgumentException($"'{path}' must end in {string.Join(" or ", extensions)}.", nameof(path));
    }
}
