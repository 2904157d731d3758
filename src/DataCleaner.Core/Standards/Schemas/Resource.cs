using DataCleaner.Formats;
using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <summary>A schema, and what its data package says of the table. Each part is read when it is first needed.</summary>
/// <param name="place">Has no value for a schema that is not in a package.</param>
internal sealed class Resource(SchemaSource source, JsonPlace place, JsonPlace schema)
{
    public bool HasSchema => schema.Exists;

    public TableSchema Schema => field ??= ReadSchema();

    public IEnumerable<JsonPlace> Paths => place["path"].Exists ? place["path"].OneOrMore : [];

    private string? Name => place["name"].OptionalText;

    private DeclaredDialect Dialect => field ??= new(place, Follow(place["dialect"]), source.Host);

    public ReadOptions Complete(ReadOptions given) => Dialect.Complete(given);

    /// <returns>Null, with a warning, if there is no package to look in.</returns>
    public Resource? Relative(ForeignKey key)
    {
        JsonPlace name = key.Reference["resource"];
        if (source.Resources.Find(resource => resource.Name == key.Resource) is { } found)
            return found;
        if (source.IsPackage)
            throw name.Bad($"is '{Visible.Shorten(name.Text, 40)}', which is not among the resources");
        source.Host.Warn(
            name.Describe("names another table, so that key is not checked. Give the datapackage.json as -Schema")
        );
        return null;
    }

    public void ForEachPart(Action<Table> read)
    {
        if (!Paths.Any())
        {
            using RecordTable inline = InlineTable();
            read(inline);
        }
        foreach (JsonPlace path in Paths)
        {
            using Table part = TableFormats.Open(source.Folder.Resolve(path), Complete(new ReadOptions()), source.Host);
            read(part);
        }
    }

    private TableSchema ReadSchema()
    {
        // Only the frictionless program writes a scheme, and its types accept more values than the standard's do.
        var notation = new ValueNotation(place["scheme"].Exists, Dialect.SkipsInitialSpace, Dialect.NullSequence);
        var read = new TableSchema(HasSchema ? Follow(schema) : throw schema.Bad("is missing"), notation, source.Host);
        Dialect.WarnOfUnapplied();
        if (
            Paths.Count() > 1
            && (read.PrimaryKey is not null || read.UniqueKeys.Count > 0 || read.Fields.Exists(field => field.IsUnique))
        )
        {
            source.Host.Warn(
                place["path"].Describe("has several files. Duplicate keys are looked for within each file, but not across files")
            );
        }

        return read;
    }

    private JsonPlace Follow(JsonPlace part) =>
        part is { Value: string, Path.Length: > 0 } ? JsonFile.Read(source.Folder.Resolve(part)) : part;

    /// <summary>The rows are objects, or arrays of which the first is the header.</summary>
    private RecordTable InlineTable()
    {
        static string TextOf(JsonPlace cell) => cell.Exists ? cell.Written : "";
        List<JsonPlace> rows = [.. place["data"].Items];
        bool areArrays = rows is [{ Value: List<object?> }, ..];
        string[] names = areArrays ? [.. rows[0].Items.Select(TextOf)] : [.. Schema.Fields.Select(field => field.Name)];
        var table = new RecordTable(source.Host);
        Array.ForEach(names, name => table.AddField(name));
        foreach (JsonPlace row in rows.Skip(areArrays ? 1 : 0))
        {
            string[] values =
            [
                .. (areArrays ? row.Items.Take(names.Length) : names.Select(name => row[name])).Select(TextOf),
            ];
            table.Add(new PipedRecord([.. values], values));
        }
        return table;
    }
}
