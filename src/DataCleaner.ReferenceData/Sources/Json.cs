using System.Text.Json.Nodes;

namespace DataCleaner.ReferenceData;

internal static class Json
{
    public static JsonNode Read(params string[] path) => JsonNode.Parse(File.ReadAllBytes(Path.Combine(path)))!;

    /// <summary>Descends through nested objects.</summary>
    public static JsonObject At(this JsonNode node, params string[] names) =>
        names
            .Aggregate(node, (parent, name) => parent[name] ?? throw new IOException($"A source has no '{name}'."))
            .AsObject();

    /// <summary>Empty if there is no such property.</summary>
    public static string Text(this JsonNode? node, string name) => (string?)node?[name] ?? "";

    public static Dictionary<string, string> Texts(this JsonObject node) =>
        node.ToDictionary(pair => pair.Key, pair => (string)pair.Value!);
}
