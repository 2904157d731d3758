using DataCleaner.Formats.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Json;

/// <summary>A part of a descriptor together with its path, so that each error can say where the problem is.</summary>
/// <param name="Source">What messages call the descriptor.</param>
internal sealed record JsonPlace(object? Value, string Source, string Path = "")
{
    public bool Exists => Value is not null;

    public Dictionary<string, object?> Members =>
        Value as Dictionary<string, object?> ?? throw Bad("must be an object");

    public IEnumerable<JsonPlace> Items =>
        (Value as List<object?> ?? throw Bad("must be an array")).Select(
            (item, index) => new JsonPlace(item, Source, $"{Path}[{index}]")
        );

    public string Text => Value as string ?? throw Bad(Exists ? "must be a string" : "is missing");

    public string? OptionalText => Exists ? Text : null;

    public bool? Truth => Exists ? Value as bool? ?? throw Bad("must be true or false") : null;

    /// <summary>A string as it is, and anything else as JSON.</summary>
    public string Written => Value as string ?? JsonWriter.Compact(Value);

    /// <summary>Version 1 allows one name in place of an array of them.</summary>
    public IEnumerable<JsonPlace> OneOrMore => Value is string ? [this] : Items;

    /// <summary>A member that is absent has no <see cref="Value"/>.</summary>
    public JsonPlace this[string name] =>
        new(
            Exists && Members.TryGetValue(name, out object? member) ? member : null,
            Source,
            Path.Length == 0 ? name : $"{Path}.{name}"
        );

    public TableException Bad(string fault) => new(ErrorId.BadSchema, Describe(fault));

    public string Describe(string fault) =>
        $"In {Source}, {(Path.Length == 0 ? "the descriptor" : Visible.Shorten(Path, 100))} {fault}.";
}
