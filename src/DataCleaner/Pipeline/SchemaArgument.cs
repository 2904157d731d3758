using System.Collections;
using System.Globalization;
using DataCleaner.Formats.Json;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Pipeline;

/// <summary>Reads -Schema: a path, JSON text, a dictionary, or an object such as ConvertFrom-Json makes.</summary>
internal sealed class SchemaArgument
{
    private const int MostParts = 2_000_000;

    private int _parts;

    public static SchemaSource? Read(object? argument, ModuleCmdlet cmdlet)
    {
        if (argument is null)
            return null;
        SessionState session = cmdlet.SessionState;
        string folder = session.Path.CurrentFileSystemLocation.ProviderPath;
        if (
            PipedRecords.Unwrap(argument) is string text
            && text.TrimStart() is ['{', ..]
            && !text.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        )
        {
            return SchemaSource.FromText(text, folder, cmdlet);
        }

        if (PipedRecords.Unwrap(argument) is string url && url.Contains("://"))
        {
            throw new TableException(
                ErrorId.BadSchema,
                $"'{url}' is a URL, and DataCleaner never opens URLs. Download the schema first."
            );
        }

        if (SideTable.PathOf(argument, session) is { } path)
            return SchemaSource.FromFile(path, cmdlet);
        return PipedRecords.Unwrap(argument) is string or IList or ScriptBlock
            ? throw new TableException(
                ErrorId.BadSchema,
                "-Schema must be one file, one JSON text, a dictionary or an object. With Get-Content, give -Raw."
            )
            : SchemaSource.FromObject(new SchemaArgument().ToJson(argument, 0), folder, cmdlet);
    }

    private object? ToJson(object? value, int depth)
    {
        if (depth > SchemaSource.Deepest || ++_parts > MostParts)
        {
            throw new TableException(
                ErrorId.BadSchema,
                "The schema is too large or too deeply nested, or contains itself."
            );
        }

        return PipedRecords.Unwrap(value) switch
        {
            null => null,
            string text => text,
            bool truth => truth,

            // ConvertFrom-Json turns the text of a limit into a date.
            DateTime date => (date.Kind == DateTimeKind.Local ? date.ToUniversalTime() : date).ToString(
                "yyyy-MM-ddTHH:mm:ss.FFFFFFFK",
                CultureInfo.InvariantCulture
            ),
            IDictionary members => ToObject(
                members.Keys.Cast<object>().Select(key => (ValueText.Of(key), (object?)members[key])),
                depth
            ),
            IEnumerable items => items.Cast<object?>().Take(MostParts).Select(item => ToJson(item, depth + 1)).ToList(),
            char or Enum or System.Text.RegularExpressions.Regex => value!.ToString(),
            IFormattable number and not PSObject => new JsonNumber(ValueText.Of(number)),
            _ => ToObject(
                PSObject.AsPSObject(value).Properties.Select(property => (property.Name, (object?)property.Value)),
                depth
            ),
        };
    }

    private Dictionary<string, object?> ToObject(IEnumerable<(string Name, object? Value)> members, int depth)
    {
        var json = new Dictionary<string, object?>();
        foreach ((string name, object? value) in members)
            json[name] = ToJson(value, depth + 1);
        return json;
    }
}
