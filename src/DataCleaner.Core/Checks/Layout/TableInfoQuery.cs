using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Json;
using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Checks.Layout;

/// <summary>Describes a table: its dialect and its size.</summary>
public sealed class TableInfoQuery : Query<TableInfo>
{
    private readonly BrokenRecordQuery _brokenRecords;
    private long _records,
        _broken;
    private bool _hasMixedEndings;

    public TableInfoQuery(Table table)
        : base(table) => _brokenRecords = new(table) { OmitsText = true, Emit = _ => _broken++ };

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        Action? countBroken = _brokenRecords.Examine(batch);
        LineEnding usual = Table.Dialect.LineEnding;
        bool isMixed = false;
        for (int row = 0; row < batch.RowCount; row++)
            isMixed |= Lines.EndingOf(batch, row) is { } ending && ending != usual;
        return () =>
        {
            _records += batch.RecordCount;
            countBroken?.Invoke();
            _hasMixedEndings |= isMixed;
        };
    }

    public override void Finish()
    {
        _brokenRecords.Finish();
        var file = Table as FileTable;
        DetectedEncoding? encoding = file?.Encoding ?? (Table as JsonTable)?.Encoding;
        Emit(
            new TableInfo(
                Table.Path,
                encoding?.Encoding.WebName.ToLowerInvariant(),
                encoding?.Bom.Length > 0,
                file?.Dialect.Delimiter,
                _hasMixedEndings ? "Mixed" : file?.Dialect.LineEnding.ToString(),
                Table.HeaderLine,
                Table.Fields.Count,
                _records,
                _broken
            )
        );
    }
}
