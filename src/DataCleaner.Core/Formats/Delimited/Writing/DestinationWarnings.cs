using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Warns if a written table has a different delimiter or encoding than the user probably expects.</summary>
internal static class DestinationWarnings
{
    /// <summary>For a copy that keeps the dialect of its source.</summary>
    public static IEnumerable<string> OfCopy(FileTable source, string path)
    {
        if (
            source.Fields.Count > 1
            && FileExtensions.ExtensionOf(path) != FileExtensions.ExtensionOf(source.FileName)
            && ImpliedDelimiter(path, source.Dialect.Delimiter) is { } implied
        )
        {
            yield return $"'{path}' keeps the delimiter of {source.Name} ({Delimiters.NameOf(source.Dialect.Delimiter)}), although its extension suggests another delimiter. "
                + $"To change it, use Convert-Table -ToDelimiter {implied}.";
        }
    }

    /// <summary>For a new table.</summary>
    public static IEnumerable<string> OfNewTable(Fix fix, ExportOptions options, SaveTarget target)
    {
        string path = target.Path,
            usual = Delimiters.ForFileName(path),
            parameter = options.Converts ? "-ToDelimiter" : "-Delimiter";
        if (options.Delimiter is [_, _, ..] word && word.All(char.IsLetter))
        {
            yield return $"The values in '{path}' are separated by the word '{word}', which is not the name of a delimiter. "
                + $"Give {parameter} the character itself, or Tab, Comma, Semicolon, Pipe or Space.";
        }
        if (options.Delimiter is null && ImpliedDelimiter(path, usual) is { } implied)
            yield return $"'{path}' is separated by commas, although its extension suggests another delimiter. To change that, give {parameter} {implied}.";
        if (fix.Table is not FileTable source)
            yield break;

        // A plain conversion to a new file asks for the default dialect. One with a -To option asks only for that
        // change.
        bool namesChange =
            options is not { Delimiter: null, Encoding: null, LineEnding: null }
            || fix.KeptFields.Length < source.Fields.Count;
        if (!target.IsInPlace && !namesChange)
            yield break;
        if (
            options.Delimiter is null
            && source is { Fields.Count: > 1, Dialect.SplitsAtBlanks: false }
            && source.Dialect.Delimiter != usual
            && (target.IsInPlace || FileExtensions.ExtensionOf(path) == FileExtensions.ExtensionOf(source.FileName))
        )
        {
            string old = Delimiters.NameOf(source.Dialect.Delimiter);
            yield return $"The delimiter of '{path}' was changed too, from {old} to {Delimiters.NameOf(usual)}. "
                + $"To keep it, give -ToDelimiter {old}.";
        }
        if (options.Encoding is null && (!source.Transcoder.IsUtf8 || source.Encoding.Bom.Length > 0))
        {
            string old = source.Transcoder.IsUtf8 ? "utf8BOM" : source.Encoding.Encoding.WebName;
            yield return $"The encoding of '{path}' was changed too, from {old} to UTF-8 with no byte order mark. "
                + $"To keep it, give -ToEncoding {old}.";
        }
    }

    /// <summary>
    /// The name of the delimiter that the extension implies, if the file has a different one. A CSV may have any except
    /// a tab.
    /// </summary>
    private static string? ImpliedDelimiter(string path, string delimiter) =>
        FileExtensions.ExtensionOf(path) switch
        {
            ".TSV" or ".TAB" when delimiter != "\t" => "Tab",
            ".PSV" when delimiter != "|" => "Pipe",
            ".CSV" when delimiter == "\t" => "Comma",
            _ => null,
        };
}
