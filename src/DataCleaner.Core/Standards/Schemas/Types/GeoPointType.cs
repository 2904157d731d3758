using DataCleaner.Formats.Json;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <param name="format">Null to accept any of the three formats.</param>
internal sealed class GeoPointType(string? format)
    : SchemaType(
        "a point on the Earth such as "
            + format switch
            {
                "array" => "[147.3, -42.8]",
                "object" => "{\"lon\": 147.3, \"lat\": -42.8}",
                _ => "147.3, -42.8",
            }
    )
{
    public override SchemaType Plain => new GeoPointType(null);

    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        if (format is "default" or null && text.IndexOf((byte)',') is >= 0 and int comma)
        {
            ReadOnlySpan<byte> latitude = text[(comma + 1)..];
            if (TryReadPair(text[..comma], latitude is [(byte)' ', ..] ? latitude[1..] : latitude, ref value))
                return true;
        }
        if (format == "default" || !JsonParser.TryParse(text, out object? json))
            return false;
        object?[] pair = (format, json) switch
        {
            ("array" or null, List<object?> items) => [.. items],
            ("object" or null, Dictionary<string, object?> { Count: 2 } members)
                when members.TryGetValue("lon", out object? lon) && members.TryGetValue("lat", out object? lat) =>
            [
                lon,
                lat,
            ],
            _ => [],
        };
        return pair is [JsonNumber x, JsonNumber y]
            && TryReadPair(Utf8Text.Encode(x.Text), Utf8Text.Encode(y.Text), ref value);
    }

    private static bool TryReadPair(ReadOnlySpan<byte> longitude, ReadOnlySpan<byte> latitude, ref LogicalValue value)
    {
        if (!TryReadDegrees(longitude, 180, out value.Number) || !TryReadDegrees(latitude, 90, out ExactNumber north))
            return false;
        value.Extra = (long)north.Identity;
        return true;
    }

    private static bool TryReadDegrees(ReadOnlySpan<byte> text, int limit, out ExactNumber degrees) =>
        ExactNumber.TryRead(text, false, out degrees)
        && degrees.CompareTo(ExactNumber.Of(-limit)) >= 0
        && degrees.CompareTo(ExactNumber.Of(limit)) <= 0;
}
