using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace MConvex.Reports.Tables;

/// <summary>The first solution and the shifts after it, from which a reader can rebuild every solution.</summary>
internal static class JsonReport
{
    /// <summary>Rises when a property is removed or changes its meaning. Adding one leaves it as it is.</summary>
    private const int FormatVersion = 1;

    private const int BufferSize = 1 << 16;

    // Letters of any script stay readable, and what HTML would act on is still escaped.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void Write(FrontView front, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Options);
        var first = front.FirstAmounts;
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.WriteString("kind", front.Ranks is null ? "pareto" : "lexicographic");
        json.WriteString("costType", front.CostType);
        json.WriteArray("countNames", front.CountNames, json.WriteStringValue);
        if (front.Ranks is { } ranks)
            json.WriteArray("ranks", ranks, json.WriteNumberValue);
        if (front.Knee is { } knee)
            json.WriteNumber("knee", knee);
        json.WriteArray("elements", Enumerable.Range(0, first.Count).Select(first.NameOf), json.WriteStringValue);
        json.WriteArray("firstAmounts", first, json.WriteNumberValue);
        json.WriteArray("points", Enumerable.Range(0, front.PointCount), index => WritePoint(json, front, index));
        json.WriteEndObject();
    }

    private static void WritePoint(Utf8JsonWriter json, FrontView front, int index)
    {
        json.WriteStartObject();
        json.WritePropertyName("cost");
        json.WriteRawValue(front.CostText(index));
        json.WriteArray("counts", front.Counts(index), json.WriteNumberValue);
        json.WritePropertyName("price");
        json.WriteRawValue(front.PriceText(index));
        json.WriteArray("shifts", front.Shifts(index), shift =>
        {
            json.WriteStartObject();
            json.WriteNumber("element", shift.Element);
            json.WriteNumber("units", shift.Units);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    private static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > BufferSize)
                json.Flush();
        }

        json.WriteEndArray();
    }
}
