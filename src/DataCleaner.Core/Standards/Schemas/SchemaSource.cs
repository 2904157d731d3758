using DataCleaner.Formats;
using DataCleaner.Formats.Json;
using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <summary>
/// What -Schema names: a Table Schema, a data resource, or a data package with a schema for each table.
/// </summary>
public sealed class SchemaSource
{
    public const int Deepest = JsonParser.Deepest;

    private const string Nameless = "the schema";

    private readonly JsonPlace _root;

    private SchemaSource(JsonPlace root, string? path, string folder, IRunHost host)
    {
        (_root, Path, Folder, Host) = (root, path, new PackageFolder(folder), host);
        IsPackage = root["resources"].Exists && !root["fields"].Exists;
        bool isResource = root["schema"].Exists && !root["fields"].Exists;
        Resources = IsPackage
            ? [.. root["resources"].Items.Select(place => new Resource(this, place, place["schema"]))]
            : [new Resource(this, isResource ? root : root with { Value = null }, isResource ? root["schema"] : root)];

        // If there is only one schema, its errors are reported before any table is opened.
        if (!IsPackage)
            _ = Resources[0].Schema;
    }

    /// <summary>Null if it was given as text or as an object.</summary>
    public string? Path { get; }

    internal PackageFolder Folder { get; }

    internal IRunHost Host { get; }

    internal bool IsPackage { get; }

    internal List<Resource> Resources { get; }

    internal string Json => JsonWriter.Compact(_root.Value);

    public static SchemaSource FromFile(string path, IRunHost host) =>
        new(JsonFile.Read(path), path, System.IO.Path.GetDirectoryName(path) ?? "", host);

    /// <param name="folder">The folder in which to look for the files that it names.</param>
    public static SchemaSource FromText(string json, string folder, IRunHost host) =>
        new(JsonFile.Parse(json, Nameless), null, folder, host);

    /// <param name="json">Dictionaries, lists, strings, booleans and <see cref="JsonNumber"/>.</param>
    public static SchemaSource FromObject(object? json, string folder, IRunHost host) =>
        new(new JsonPlace(json, Nameless), null, folder, host);

    /// <summary>Adds the dialect that a table's resource declares to the options that the user gave.</summary>
    public ReadOptions Complete(ReadOptions given, string path) => Find(path)?.Complete(given) ?? given;

    internal Resource For(Table table) =>
        Find(table.Path)
        ?? throw _root["resources"]
            .Bad(
                table.Path is null
                    ? "has several tables, and piped records have no path to show which table they belong to. "
                        + "Pass the file itself"
                    : $"has no table at {table.Name}. Only files in the descriptor's folder or below are used. It has: "
                        + Visible.List(
                            [.. Resources.SelectMany(resource => resource.Paths).Select(path => path.Text)],
                            5
                        )
            );

    private Resource? Find(string? path) =>
        !IsPackage ? Resources[0]
        : path is null ? (Resources.FindAll(resource => resource.HasSchema) is [var only] ? only : null)
        : Resources.Find(resource =>
            resource.Paths.Any(own => Folder.Find(own.Text) is { } file && Destinations.AreSameFile(file, path))
        );
}
