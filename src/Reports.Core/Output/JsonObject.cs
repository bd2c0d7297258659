using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace MConvex.Reports.Output;

/// <summary>A JSON object whose arrays are enumerated only as it is written.</summary>
internal sealed class JsonObject
{
    // Letters of any script stay readable, and what HTML would act on is still escaped.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly List<IEnumerable<Action<Utf8JsonWriter>>> properties = [];

    public void Add(string name, string? value) => Add(name, json => json.WriteStringValue(value));

    public void Add(string name, long value) => Add(name, json => json.WriteNumberValue(value));

    public void Add(string name, bool value) => Add(name, json => json.WriteBooleanValue(value));

    public void Add(string name, IEnumerable<string?> items) =>
        Add(name, items, (json, item) => json.WriteStringValue(item));

    public void Add(string name, IEnumerable<long> items) =>
        Add(name, items, (json, item) => json.WriteNumberValue(item));

    public void Add(string name, IEnumerable<int> items) => Add(name, items.Select(item => (long)item));

    public void Add(string name, Action<Utf8JsonWriter> writeValue) =>
        properties.Add([json => json.WritePropertyName(name), writeValue]);

    public void Add<T>(string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeItem) =>
        properties.Add(Array(name, items.Select<T, Action<Utf8JsonWriter>>(item => json => writeItem(json, item))));

    /// <summary>Adds an array of objects, each of which may be long.</summary>
    public void AddObjects<T>(string name, IEnumerable<T> items, Action<JsonObject, T> describeItem) =>
        properties.Add(Array(name, items.SelectMany(item =>
        {
            var inner = new JsonObject();
            describeItem(inner, item);
            return inner.Steps();
        })));

    public IEnumerable<byte[]> Chunks()
    {
        using var buffer = new MemoryStream();
        using var json = new Utf8JsonWriter(buffer, Options);
        foreach (var step in Steps())
        {
            step(json);
            if (json.BytesPending < Document.ChunkSize)
                continue;
            json.Flush();
            yield return Document.Drain(buffer);
        }

        json.Flush();
        yield return Document.Drain(buffer);
    }

    private static IEnumerable<Action<Utf8JsonWriter>> Array(string name, IEnumerable<Action<Utf8JsonWriter>> steps) =>
        steps.Prepend(json => json.WriteStartArray(name)).Append(json => json.WriteEndArray());

    private IEnumerable<Action<Utf8JsonWriter>> Steps() => properties.SelectMany(steps => steps)
        .Prepend(json => json.WriteStartObject())
        .Append(json => json.WriteEndObject());
}
