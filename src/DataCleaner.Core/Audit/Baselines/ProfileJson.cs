using DataCleaner.Checks.Drift;
using DataCleaner.Columns.Types;
using DataCleaner.Formats.Json;

namespace DataCleaner.Audit.Baselines;

/// <summary>The stored form of a table's history.</summary>
internal static class ProfileJson
{
    public static Dictionary<string, object?> Write(TableHistory history) =>
        Object(
            ("records", Array(history.RecordCounts.Select(count => Number(count)))),
            ("delimiter", history.Delimiter),
            ("encoding", history.Encoding),
            ("encodingIsGuessed", history.IsEncodingGuessed),
            ("fields", Array(history.Fields.Select(Write)))
        );

    public static TableHistory Read(StoredValue profile) =>
        new(
            profile["records"].Items is [_, ..] counts
                ? [.. counts.Select(count => count.Count)]
                : throw profile["records"].MustBe("a list of counts"),
            [.. profile["fields"].Items.Select(ReadField)]
        )
        {
            Delimiter = profile["delimiter"].OptionalText,
            Encoding = profile["encoding"].OptionalText,
            IsEncodingGuessed = profile["encodingIsGuessed"].Truth,
        };

    private static Dictionary<string, object?> Write(FieldHistory field) =>
        Object(
            ("name", field.Name),
            ("type", field.Type.ToString()),
            ("format", field.Format),
            ("inFormat", field.IsTemporal ? Number(field.InFormat) : null),
            ("dayOrderIsGuessed", field.IsDayOrderGuessed),
            ("advances", field.Advances),
            ("records", Number(field.Records)),
            ("count", Number(field.Count)),
            ("filled", Write(field.Filled)),
            ("makeup", Write(field.Makeup.Value)),
            ("quantiles", field.Quantiles.Count == 0 ? null : Array(field.Quantiles.Select(Write))),
            ("closed", field.IsClosed),
            (
                "values",
                field.Values.Count == 0
                    ? null
                    : Array(field.Values.OrderBy(each => each.Key, StringComparer.Ordinal).Select(Write))
            )
        );

    private static Dictionary<string, object?> Write(Makeup makeup) =>
        Object(
            ("whole", Number(makeup.Whole)),
            ("fractional", Number(makeup.Fractional)),
            ("dates", Number(makeup.Dates))
        );

    private static Dictionary<string, object?> Write(KeyValuePair<string, Extent> listed) =>
        Object(("value", listed.Key), ("share", Write(listed.Value)));

    /// <summary>One number, or two where the deliveries differed.</summary>
    private static object Write(Extent extent) =>
        extent.Least == extent.Most ? Number(extent.Least) : Array([Number(extent.Least), Number(extent.Most)]);

    private static FieldHistory ReadField(StoredValue field)
    {
        StoredValue shares = field["makeup"],
            type = field["type"];
        var makeup = new Makeup(shares["whole"].Share, shares["fractional"].Share, shares["dates"].Share);
        var values = new Dictionary<string, Extent>();
        foreach (StoredValue listed in field["values"].Exists ? field["values"].Items : [])
            values[listed["value"].Text] = ReadExtent(listed["share"], each => each.Share);
        Extent[] quantiles = field["quantiles"].Exists
            ? [.. field["quantiles"].Items.Select(one => ReadExtent(one, each => each.Number))]
            : [];
        if (quantiles.Length is not (0 or FieldSurvey.QuantileCount))
            throw field["quantiles"].MustBe($"{FieldSurvey.QuantileCount} numbers");

        return new(
            field["name"].Text,
            Enum.IsDefined(typeof(FieldType), type.Text)
                ? (FieldType)Enum.Parse(typeof(FieldType), type.Text)
                : throw type.MustBe("the name of a type"),
            field["records"].Count,
            field["count"].Count,
            ReadExtent(field["filled"], each => each.Share),
            new(() => makeup)
        )
        {
            Format = field["format"].OptionalText,
            InFormat = field["inFormat"].Exists ? field["inFormat"].Share : 0,
            IsDayOrderGuessed = field["dayOrderIsGuessed"].Truth,
            Advances = field["advances"].Truth,
            Quantiles = quantiles,
            Values = values,
            IsClosed = field["closed"].Truth,
        };
    }

    private static Extent ReadExtent(StoredValue stored, Func<StoredValue, double> read) =>
        stored.Value is not List<object?> ? new(read(stored), read(stored))
        : stored.Items is [var least, var most] && read(least) <= read(most) ? new(read(least), read(most))
        : throw stored.MustBe("a number, or a minimum and a maximum");

    private static JsonNumber Number(double number) => new(number.ToString("G15", CultureInfo.InvariantCulture));

    private static List<object?> Array(IEnumerable<object> items) => [.. items];

    /// <summary>What is null or false is left out.</summary>
    private static Dictionary<string, object?> Object(params (string Name, object? Value)[] members) =>
        members
            .Where(member => member.Value is not (null or false))
            .ToDictionary(member => member.Name, member => member.Value);
}
