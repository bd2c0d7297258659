using System.Text.Json;
using MConvex.CompilerServices;
using MConvex.Reports.Output;
using MConvex.Reports.Views;

namespace MConvex.Reports.Tables;

/// <summary>A front or an answer for other programs. A property that does not apply is left out.</summary>
internal static class ResultJson
{
    /// <summary>Rises when a property is removed or changes its meaning. Adding one leaves it as it is.</summary>
    private const int FormatVersion = 1;

    /// <summary>The first solution and the shifts after it, from which a reader can rebuild every solution.</summary>
    public static JsonObject Of(FrontView front)
    {
        var counts = front.Kind == FrontKind.Costs ? [] : front.Counts;
        var json = Start(front.Kind.ToString().ToLowerInvariant(), front.FirstAmounts, front.Cost, front.HeldCosts);
        json.Add("countNames", counts.Select(count => count.Name));
        if (front.Ranks is { } ranks)
            json.Add("ranks", ranks);
        if (front.Knee is { } knee)
            json.Add("knee", knee);
        if (front.IsCornersOnly)
        {
            json.Add("isCornersOnly", true);
            json.Add("mayHaveGaps", front.MayHaveGaps);
        }

        AddSolution(json, "firstAmounts", front.FirstAmounts);
        json.Add("points", front.Points, (writer, point) => WritePoint(writer, front, counts, point));
        return json;
    }

    public static JsonObject Of(AnswerView answer)
    {
        var json = Start("answer", answer.Amounts, answer.Costs[^1], answer.Costs[..^1]);
        json.Add("cost", writer => writer.WriteRawValue(answer.Costs[^1].TextAt(0)));
        if (answer.Count is { } count)
            json.Add("count", count);
        if (answer.Ranks is { } ranks)
            json.Add("ranks", ranks);
        if (answer.Counts is { } counts)
            json.Add("counts", counts);
        if (answer.IsUnique is { } isUnique)
            json.Add("isUnique", isUnique);
        AddSolution(json, "amounts", answer.Amounts);
        return json;
    }

    private static JsonObject Start(string kind, Allocation amounts, Measure cost, Measure[] heldCosts)
    {
        var json = new JsonObject();
        json.Add("formatVersion", FormatVersion);
        json.Add("kind", kind);
        json.Add("costType", cost.Type);
        if (ModelOutline.CostNamesOf(amounts) is { Count: > 1 } names)
        {
            json.Add("costNames", names);
            json.Add("heldCosts", heldCosts, (writer, held) => writer.WriteRawValue(held.TextAt(0)));
        }

        return json;
    }

    private static void AddSolution(JsonObject json, string name, Allocation amounts)
    {
        json.Add("elements", Enumerable.Range(0, amounts.Count).Select(amounts.NameOf));
        if (ModelOutline.BaselineOf(amounts) is { } baseline)
            json.Add("baseline", baseline);
        json.Add(name, amounts);
    }

    private static void WritePoint(Utf8JsonWriter json, FrontView front, Measure[] counts, int point)
    {
        json.WriteStartObject();
        WriteMeasure("cost", front.Cost);
        if (front.Kind == FrontKind.Costs)
            WriteMeasure("secondCost", front.Counts[0]);
        json.WriteStartArray("counts");
        foreach (var count in counts)
            json.WriteRawValue(count.TextAt(point));
        json.WriteEndArray();
        WriteMeasure("price", front.Price);
        json.WriteStartArray("shifts");
        foreach (var shift in front.Shifts(point))
        {
            json.WriteStartObject();
            json.WriteNumber("element", shift.Element);
            json.WriteNumber("units", shift.Units);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();

        void WriteMeasure(string name, Measure measure)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(measure.TextAt(point));
        }
    }
}
