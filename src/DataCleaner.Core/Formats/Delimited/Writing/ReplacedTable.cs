using DataCleaner.Formats.Common;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Looks at the table that an export is about to replace.</summary>
public static class ReplacedTable
{
    /// <summary>
    /// A warning if the new file has a different delimiter or encoding than the old one, and the user did not ask for
    /// that.
    /// </summary>
    public static string? Warning(string path, ExportOptions options)
    {
        // A named pipe has no length, and must not be read.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            return null;
        try
        {
            using var old = FileTable.Open(path, new ReadOptions(), new SilentHost());
            List<(string Had, string Option)> lost = [];
            if (
                options.Delimiter is null
                && old.Fields.Count > 1
                && old.Dialect.Delimiter != Delimiters.ForFileName(path)
            )
            {
                lost.Add(("delimiter", "-Delimiter " + Delimiters.NameOf(old.Dialect.Delimiter)));
            }

            if (
                options.Encoding is null
                && (!old.Transcoder.IsUtf8 || (old.Encoding.Bom.Length > 0 && !options.ForExcel))
            )
            {
                lost.Add(
                    ("encoding", "-Encoding " + (old.Transcoder.IsUtf8 ? "utf8BOM" : old.Encoding.Encoding.WebName))
                );
            }

            return lost.Count == 0
                ? null
                : $"{old.Name} now has a different {string.Join(" and ", lost.Select(one => one.Had))} than before. "
                    + $"To write it as it was, give {string.Join(" ", lost.Select(one => one.Option))}.";
        }
        catch (TableException)
        {
            return null;
        }
    }
}
