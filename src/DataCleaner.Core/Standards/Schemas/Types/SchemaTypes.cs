using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>Makes the type that a field descriptor names.</summary>
internal static class SchemaTypes
{
    private const string Names =
        "string, number, integer, boolean, object, array, list, datetime, date, time, year, yearmonth, duration, "
        + "geopoint, geojson or any";

    public static SchemaType Of(JsonPlace field)
    {
        // The first version of the standard makes a field with no type a string, which matters only if it has a format.
        string format = field["format"].OptionalText ?? "default",
            name = field["type"].OptionalText ?? (format == "default" ? "any" : "string");
        format = format.StartsWith("fmt:", StringComparison.Ordinal) ? format[4..] : format;
        if (Make(name, format, field) is { } type)
            return type;
        throw Make(name, "default", field) is null
            ? field["type"].Bad($"is '{Visible.Shorten(name, 40)}'. It must be {Names}")
            : field["format"]
                .Bad(
                    $"is '{Visible.Shorten(format, 40)}', which is not a format of the type {name}"
                        + (
                            name is "date" or "time" or "datetime"
                                ? ". Write a pattern as strptime does, such as %d/%m/%Y"
                                : ""
                        )
                );
    }

    private static SchemaType? Make(string name, string format, JsonPlace field) =>
        (name, format) switch
        {
            ("string", _) => StringType.For(format),
            ("date" or "time" or "datetime", _) => MomentType.For(name, format),
            ("geopoint", "default" or "array" or "object") => new GeoPointType(format),
            ("geojson", "default") => new JsonType("GeoJSON", GeoJson.IsGeoJson),
            ("geojson", "topojson") => new JsonType("TopoJSON", GeoJson.IsTopology),
            (_, not "default") => null,
            ("any", _) => StringType.Any,
            ("number" or "integer", _) => NumberType.For(field, isWhole: name == "integer"),
            ("boolean", _) => BooleanType.For(field),
            ("object", _) => new JsonType("a JSON object", json => json is Dictionary<string, object?>),
            ("array", _) => new JsonType("a JSON array", json => json is List<object?>),
            ("list", _) => MakeList(field),
            ("year", _) => new YearType(),
            ("yearmonth", _) => new YearMonthType(),
            ("duration", _) => new DurationType(),
            _ => null,
        };

    private static ListType MakeList(JsonPlace field)
    {
        string item = field["itemType"].OptionalText ?? "string",
            delimiter = field["delimiter"].OptionalText ?? ",";
        if (item is not ("string" or "integer" or "boolean" or "number" or "datetime" or "date" or "time"))
            throw field["itemType"].Bad("must be string, integer, boolean, number, datetime, date or time");
        return delimiter.Length == 0
            ? throw field["delimiter"].Bad("must not be empty")
            : new ListType(Make(item, "default", field with { Value = null })!, delimiter);
    }
}
