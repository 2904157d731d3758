using DataCleaner.Formats.Common;
using DataCleaner.Formats.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Json;

/// <summary>Reads a schema or a data package, up to a size limit.</summary>
internal static class JsonFile
{
    public const int MostBytes = 16 << 20;

    public static JsonPlace Read(string path) =>
        Parse(SmallTextFile.Read(path, "schema file", MostBytes, ErrorId.BadSchema), $"'{path}'");

    public static JsonPlace Parse(string text, string source)
    {
        try
        {
            return text.Length > MostBytes
                ? throw TooLarge(source)
                : new(JsonParser.Parse(Utf8Text.Encode(text)), source);
        }
        catch (FormatException error)
        {
            string advice = text.TrimStart() is ['{' or '[', ..] or ""
                ? ""
                : " A schema must be JSON, not YAML; 'frictionless describe' writes JSON if you add --json.";
            throw new TableException(ErrorId.BadSchema, $"In {source}, at {error.Message}.{advice}", error);
        }
    }

    private static TableException TooLarge(string source) =>
        new(ErrorId.BadSchema, $"There is over {MostBytes >> 20} MiB in {source}, which is too much for a schema.");
}
