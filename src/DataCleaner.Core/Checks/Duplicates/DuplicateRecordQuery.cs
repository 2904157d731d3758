using DataCleaner.Grouping;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

/// <summary>Finds equal records. The first reading keeps only hashes; the second compares the records whose hash repeated.</summary>
public sealed class DuplicateRecordQuery : Query<DuplicateRecord>
{
    private readonly RecordKeys _keys;
    private readonly RepeatFilter _filter;

    // Record and line; then the text.
    private readonly KeyedEntries _candidates;
    private bool _isFiltered;

    public DuplicateRecordQuery(
        Table table,
        FieldPicker? fields = null,
        FieldPicker? excluded = null,
        bool ignoresCase = false
    )
        : base(table) =>
        (_keys, _filter, _candidates) = (new RecordKeys(table, fields, excluded, ignoresCase), new(table), new(table));

    public override Action? Examine(Batch batch) => _keys.HashInto(_filter, batch);

    public override BatchExaminer? NextReading()
    {
        if (_isFiltered)
            return null;
        _isFiltered = true;
        _filter.Finish();
        return _filter.Repeats == 0 ? null : HoldCandidates;
    }

    public override void Finish()
    {
        // The group's first record, the record, the count and the line; then the text.
        var duplicates = new SortedEntries(Table, SortedEntries.ByNumbers);
        _candidates.Drain(visitAll =>
        {
            var groups = new List<(long First, long Count)>();
            visitAll(
                (group, _, entry) =>
                {
                    if (group == groups.Count)
                        groups.Add((entry.Number(0), 0));
                    groups[group] = (groups[group].First, groups[group].Count + 1);
                }
            );
            using var member = new ByteBuffer();
            visitAll(
                (group, _, entry) =>
                {
                    if (groups[group].Count == 1)
                        return;
                    member.Clear();
                    member.Add(groups[group].First);
                    member.Add(entry.Number(0));
                    member.Add(groups[group].Count);
                    member.Append(entry.After(1));
                    duplicates.Add(member.Span);
                }
            );
        });
        long number = 0;
        foreach (ReadOnlySpan<byte> member in duplicates.InOrder())
        {
            number += member.Number(0) == member.Number(1) ? 1 : 0;
            Emit(
                new DuplicateRecord(
                    Table.Path,
                    number,
                    member.Number(2),
                    member.Line(3),
                    member.Number(1),
                    Utf8Text.Decode(member.After(4))
                )
            );
        }
    }

    [MethodImpl(Hot)]
    private Action HoldCandidates(Batch batch)
    {
        var packed = new ByteBuffer();
        using ByteBuffer key = new(),
            entry = new();
        ulong[] hashes = _keys.HashRows(batch);
        for (int row = 0; row < hashes.Length; row++)
        {
            if (!batch.Rows[row].IsRecord || !_filter.MayRepeat(hashes[row]))
                continue;
            entry.Clear();
            entry.Add(batch.RecordOf(row) ?? 0);
            entry.Add(batch.LineOf(row) ?? -1);
            entry.Append(batch.TextOf(row).AsSpan());
            KeyedEntries.Pack(packed, _keys.Of(batch, row, key), entry.Span);
        }
        return () => _candidates.Add(packed);
    }
}
