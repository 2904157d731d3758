using DataCleaner.Formats;

namespace DataCleaner.Pipeline;

/// <summary>A second table that is given as an argument, such as a lookup or a map: a path, or records.</summary>
internal static class SideTable
{
    /// <param name="openFile">How to open a path, if not in the usual way.</param>
    public static Table Open(object argument, ModuleCmdlet cmdlet, Func<string, IRunHost, Table>? openFile = null)
    {
        List<object> items = [.. PipedRecords.Rows(argument, areKept: true)];
        if (items.Count == 1 && PathOf(items[0], cmdlet.SessionState) is { } path)
        {
            cmdlet.Advice.AddSideFile(path);
            return openFile?.Invoke(path, cmdlet) ?? TableFormats.Open(path, new ReadOptions(), cmdlet);
        }
        if (items.Exists(item => PipedRecords.Unwrap(item) is string or FileSystemInfo))
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "A lookup or a map must be one path, or a list of records. "
                    + "For several files, pass (Import-Table a.csv, b.csv)."
            );
        }

        var records = new PipedRecords(cmdlet);
        items.ForEach(records.Add);
        return records.Table;
    }

    public static string? PathOf(object? argument, SessionState session) =>
        PipedRecords.Unwrap(argument) is string path ? (session.Expand(path) is [var only] ? only : null)
        : PipedFiles.PathOf(argument) is { } literal ? session.Literal(literal)
        : null;
}
