using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// What a copy of an archive's table needs in order to be read without its meta.xml: a header, the usual quotes,
/// and a delimiter and line endings that are detected.
/// </summary>
internal sealed class ArchiveCopy
{
    private readonly FileTable _table;
    private readonly bool _changesEveryRow;

    private ArchiveCopy(FileTable table, string destination)
    {
        _table = table;
        Dialect source = table.Dialect;
        bool keepsDelimiter =
            table.GivenOptions.Delimiter is not null || Delimiters.Detectable.Contains(source.Delimiter);
        bool keepsEndings = source.RecordEnd is null or [(byte)'\r', (byte)'\n'];
        _changesEveryRow = !keepsDelimiter || !keepsEndings;
        Dialect = Layout.GivenDialect(table.GivenOptions, destination) with
        {
            Delimiter = keepsDelimiter ? source.Delimiter : Delimiters.ForFileName(destination),
            Splits = source.Splits,
            LineEnding = keepsEndings ? source.LineEnding : LineEnding.LF,
            LoneCrEndsLines = keepsEndings && source.LoneCrEndsLines,
        };
    }

    public Dialect Dialect { get; }

    /// <summary>
    /// If so, the lines that the archive says to ignore are left out, so that none is mistaken for the header.
    /// </summary>
    public bool AddsHeader => _table.Options.HeaderIsPartial;

    /// <returns>Null for a table whose dialect no archive declares.</returns>
    public static ArchiveCopy? For(FileTable table, string destination) =>
        table.Options.IsDeclared ? new ArchiveCopy(table, destination) : null;

    /// <summary>Whether the row's original bytes could be read differently in the copy.</summary>
    [MethodImpl(Inline)]
    public bool Changes(Batch batch, in Row row) =>
        _changesEveryRow
        || batch.FirstLine is null
        || batch.Text.Span[row.Start..row.End].IndexOfAny(Dialect.Quote, batch.Dialect.Quote, (byte)'\n') >= 0;
}
