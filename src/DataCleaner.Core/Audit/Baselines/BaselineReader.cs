using DataCleaner.Auditing;
using DataCleaner.Checks.Drift;
using DataCleaner.Formats.Json;

namespace DataCleaner.Audit.Baselines;

/// <summary>Reads a baseline's file, however another program has laid out or ordered its JSON.</summary>
internal static class BaselineReader
{
    public const int Version = 1;

    /// <param name="visitorFor">Given a check and a field, it gives what takes their accepted cases.</param>
    public static BaselineHead Read(
        string path,
        Func<string, string, AcceptedVisitor> visitorFor,
        CancellationToken cancellation
    )
    {
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            Func<byte[], int, int, int> read = AsUtf8(file);
            var cursor = new JsonCursor(
                (buffer, offset, count) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return read(buffer, offset, count);
                }
            );
            return Read(cursor, path, visitorFor);
        }
        catch (FormatException error)
        {
            throw new TableException(
                ErrorId.BadBaseline,
                $"'{path}' is damaged, or is not a baseline: {error.Message}. Restore the file, "
                    + "or make a new one with New-TableBaseline.",
                error
            );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException(
                ErrorId.PathNotFound,
                $"The baseline '{path}' does not exist. Check the name and the current location, "
                    + "or make it with New-TableBaseline.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new TableException(
                ErrorId.ReadFailed,
                $"The baseline '{path}' cannot be read. {error.Message}",
                error
            );
        }
    }

    /// <summary>An editor may have added a byte order mark, and Windows PowerShell's > writes UTF-16.</summary>
    private static Func<byte[], int, int, int> AsUtf8(FileStream file)
    {
        (int First, int Second, int Third) start = file.CanSeek
            ? (file.ReadByte(), file.ReadByte(), file.ReadByte())
            : default;
        if (file.CanSeek && start is not (0xEF, 0xBB, 0xBF))
            file.Position = 0;
        if (start is not ((0xFF, 0xFE, _) or (0xFE, 0xFF, _)))
            return file.Read;

        var reader = new StreamReader(file);
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] characters = new char[4096];
        return (buffer, offset, _) =>
            encoder.GetBytes(
                characters,
                0,
                reader.ReadBlock(characters, 0, characters.Length),
                buffer,
                offset,
                flush: false
            );
    }

    private static BaselineHead Read(JsonCursor cursor, string path, Func<string, string, AcceptedVisitor> visitorFor)
    {
        (string[] key, TableHistory? history, var corrections) = ([], null, new Corrections());
        List<string> missing = ["version", "key", "profile", "corrections", "accepted"];
        foreach (string member in cursor.Members())
        {
            switch (missing.Remove(member) ? member : null)
            {
                case "version":
                    RequireKnown(new StoredValue(cursor.ReadValue(), member).Count, path);
                    break;
                case "key":
                    key = [.. new StoredValue(cursor.ReadValue(), member).Items.Select(name => name.Text)];
                    break;
                case "profile":
                    history = ProfileJson.Read(new(cursor.ReadValue(), member));
                    break;
                case "corrections":
                    for (bool more = cursor.Open('[', ']'); more; more = cursor.More(']'))
                        AddCorrection(new(cursor.ReadValue(), "corrections[]"), corrections);
                    break;
                case "accepted":
                    foreach (string check in cursor.Members())
                    {
                        foreach (string field in cursor.Members())
                            AcceptedReader.Read(cursor, visitorFor(check, field));
                    }
                    break;
                case null when member is "version" or "key" or "profile" or "corrections" or "accepted":
                    throw cursor.Fault($"\"{member}\" is given twice");
                default:
                    cursor.ReadValue();
                    break;
            }
        }
        return !cursor.IsAtEnd ? throw cursor.Fault("there is text after the end of the JSON")
            : missing is [var first, ..] ? throw new FormatException($"it has no \"{first}\"")
            : new(key, history!, corrections);
    }

    private static void RequireKnown(long version, string path)
    {
        if (version < 1)
            throw new FormatException("version must be 1 or more");
        if (version > Version)
        {
            throw new TableException(
                ErrorId.BadBaseline,
                $"'{path}' is a baseline of version {version}, and this DataCleaner reads only version {Version}. "
                    + "Install a newer DataCleaner."
            );
        }
    }

    private static void AddCorrection(StoredValue stored, Corrections corrections)
    {
        // A newer module may have checks that this one lacks.
        AuditCheck check = Array.Find(AllChecks.List, each => each.Name.ToString() == stored["check"].Text)?.Name
            ?? AuditCheck.Typo;
        corrections.Set(
            new(check, stored["field"].Text, stored["value"].Text, stored["suggested"].Text)
            {
                Confidence = stored["confidence"] is { Exists: true } given ? given.Share : Correction.Chosen,
            }
        );
    }
}
