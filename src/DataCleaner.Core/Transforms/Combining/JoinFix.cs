using DataCleaner.Checks;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Grouping;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>A join that is written to a file. The lookup must hold text.</summary>
public sealed class JoinFix : Fix
{
    private const string Reason = "Join";

    private readonly JoinLookup _lookup;
    private readonly JoinKind _kind;
    private readonly KeyMaker _keyMaker;
    private readonly UnmatchedRecords? _unmatched;
    private readonly bool _lacksEnding;

    public JoinFix(Table table, FieldPicker on, JoinLookup lookup, JoinKind kind)
        : base(table)
    {
        (_lookup, _kind, _keyMaker) = (lookup, kind, lookup.KeyMakerFor(table, on));
        if (kind != JoinKind.Anti && table.Fields.Count > 0)
            AddedFields = [.. new FieldList([.. table.Fields.Names, .. lookup.Names]).Names.Skip(table.Fields.Count)];
        if (kind == JoinKind.Full && lookup.UnmatchedBy(table, _keyMaker) is { IsEmpty: false } unmatched)
            (_unmatched, _lacksEnding) = (unmatched, table is FileTable && AppendFix.LacksLastEnding(table));
    }

    internal override Table? Appended => _unmatched;

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        bool isAppended = _unmatched?.Owns(batch) == true;
        using var key = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            IReadOnlyList<object?[]> matches = isAppended
                ? [_unmatched!.At(batch, row).Values]
                : _lookup.Find(_keyMaker, batch, row, key);
            if (isAppended)
                edits.Edits.Add(Edit.OfRow(EditKind.Record, row, Reason) with { Record = Whole(batch, row) });
            if (_kind == (matches.Count == 0 ? JoinKind.Inner : JoinKind.Anti))
            {
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, Reason));
                continue;
            }
            for (int match = 0; match < matches.Count; match++)
            {
                if (match > 0)
                    edits.Edits.Add(Edit.OfRow(EditKind.CopiedRow, row, Reason));
                for (int added = 0; added < AddedFields.Length; added++)
                {
                    edits.Edits.Add(
                        new Edit(
                            EditKind.AddedValue,
                            new Cell(row, Table.Fields.Count + added, 0, 0),
                            null,
                            new EditableValue((string)matches[match][added]!),
                            Reason
                        )
                    );
                }
            }
        }
        return edits;
    }

    /// <summary>A record of the lookup has no bytes in the file to copy, so it is written whole.</summary>
    private NewRecord Whole(Batch batch, int row)
    {
        string ending = Lines.TextOf(Table.Dialect.LineEnding);
        return new(
            [.. batch.StringsOf(row).Select(text => new NewValue(new(text)))],
            ending,
            _lacksEnding && batch.RecordOf(row) == 1 ? ending : ""
        );
    }
}
