using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <param name="Fields">Indexes into the schema's fields.</param>
/// <param name="Resource">Null for the table itself.</param>
internal sealed record ForeignKey(int[] Fields, string? Resource, JsonPlace Reference);

/// <summary>
/// A Frictionless Table Schema, of version 1 or 2. Every part of it has been checked to be well formed.
/// </summary>
internal sealed class TableSchema
{
    private static readonly string[] Properties =
    [
        "fieldsMatch",
        "missingValues",
        "primaryKey",
        "uniqueKeys",
        "foreignKeys",
    ];

    private readonly Dictionary<string, int> _indexOf = [];

    public TableSchema(JsonPlace place, ValueNotation notation, IRunHost host)
    {
        Notation = notation;
        JsonPlace fields = place["fields"];
        if (fields.Items.Count() > Limits.Fields)
            throw fields.Bad($"has over {Visible.Number(Limits.Fields)} items");
        TextSet missing = notation.Missing(SchemaField.MissingValuesOf(place) ?? [""]);
        foreach (JsonPlace field in fields.Items)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            Fields.Add(new SchemaField(field, missing, notation, host.Warn));
            _indexOf.GetOrAdd(Fields[^1].Name, () => Fields.Count - 1);
        }
        Match = FieldsMatch.Of(place["fieldsMatch"]);
        IsInferredFromBrokenTable = Match is { AllowsFewer: true } or { AllowsMore: true } && HasInferredLayout(place);
        PrimaryKey = place["primaryKey"] is { Value: not (null or List<object?> { Count: 0 }) } key ? KeyOf(key) : null;
        UniqueKeys = place["uniqueKeys"].Exists ? [.. place["uniqueKeys"].Items.Select(KeyOf)] : [];
        ForeignKeys = place["foreignKeys"].Exists ? [.. place["foreignKeys"].Items.Select(ReadForeignKey)] : [];
        WarnOfMisspellings(place, Properties, host.Warn);
    }

    public List<SchemaField> Fields { get; } = [];

    public FieldsMatch Match { get; }

    public ValueNotation Notation { get; }

    /// <summary>
    /// Whether an earlier release inferred it from a table with records of the wrong length. That release wrote a
    /// fieldsMatch to allow them, and the schemas that users have stored must go on accepting their tables.
    /// </summary>
    public bool IsInferredFromBrokenTable { get; }

    public int[]? PrimaryKey { get; }

    public List<int[]> UniqueKeys { get; }

    public List<ForeignKey> ForeignKeys { get; }

    public int[] KeyOf(JsonPlace names) =>
        names.OneOrMore.Select(IndexOf).ToArray() is { Length: > 0 } key ? key : throw names.Bad("names no field");

    /// <summary>
    /// The standard allows unknown properties, so a misspelled one would otherwise be ignored without a warning.
    /// </summary>
    public static void WarnOfMisspellings(JsonPlace place, string[] known, Action<string> warn)
    {
        foreach (string name in place.Members.Keys.Where(name => !known.Contains(name)))
        {
            if (
                Array.Find(
                    known,
                    meant => EditDistance.Within(name.ToUpperInvariant(), meant.ToUpperInvariant(), 1) is 0 or 1
                ) is
                { } meant
            )
            {
                warn(place[name].Describe($"is not checked. The standard calls it {meant}"));
            }
        }
    }

    private static bool HasInferredLayout(JsonPlace place) =>
        place is { Path.Length: 0 }
        && place.Members.Keys.Except(["primaryKey"]).SequenceEqual(["fields", "missingValues", "fieldsMatch"])
        && place["missingValues"].Value is List<object?> and ["", ..]
        && place["fields"].Items.All(field => field["type"].Exists);

    private int IndexOf(JsonPlace name) =>
        _indexOf.TryGetValue(name.Text, out int index)
            ? index
            : throw name.Bad($"is '{Visible.Shorten(name.Text, 40)}', which is not among the fields");

    private ForeignKey ReadForeignKey(JsonPlace place)
    {
        JsonPlace reference = place["reference"];
        int[] fields = KeyOf(place["fields"]);
        if (reference["fields"].OneOrMore.Count() != fields.Length)
            throw reference["fields"].Bad("must name as many fields as the key has");
        string? resource = reference["resource"].OptionalText is { Length: > 0 } name ? name : null;
        if (resource is null)
            KeyOf(reference["fields"]);
        return new ForeignKey(fields, resource, reference);
    }
}
