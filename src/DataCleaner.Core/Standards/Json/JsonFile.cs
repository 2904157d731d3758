using DataCleaner.Text;

namespace DataCleaner.Standards.Json;

/// <summary>Reads a descriptor, within limits.</summary>
internal static class JsonFile
{
    public const int MostBytes = 16 << 20;

    public static JsonPlace Read(string path)
    {
        string source = $"'{path}'";
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            var bytes = new MemoryStream();
            byte[] block = new byte[64 << 10];
            for (int read; bytes.Length <= MostBytes && (read = file.Read(block, 0, block.Length)) > 0;)
                bytes.Write(block, 0, read);
            if (bytes.Length > MostBytes)
                throw TooLarge(source);

            // Windows PowerShell's > writes UTF-16, with a byte order mark.
            bytes.Position = 0;
            using var reader = new StreamReader(bytes, Utf8Text.Strict, detectEncodingFromByteOrderMarks: true);
            return Parse(reader.ReadToEnd(), source);
        }
        catch (DecoderFallbackException error)
        {
            throw new TableException(
                ErrorId.BadSchema,
                $"{source} is not UTF-8, as JSON must be. Save it again.",
                error
            );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException(
                ErrorId.PathNotFound,
                $"{source} does not exist. Check the name and the current location.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new TableException(ErrorId.ReadFailed, $"{source} cannot be read. {error.Message}", error);
        }
    }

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
