using DataCleaner.Checks;
using DataCleaner.Checks.Layout;
using DataCleaner.Collections;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Records;

/// <summary>
/// Joins split records and drops repeated headers. A record with two possible repairs is left unchanged.
/// </summary>
public sealed class BrokenRecordFix : LaterFix
{
    private readonly RecordSet _headers = new();
    private readonly List<SplitRecord> _splits = [];
    private long _left;
    private long? _firstLeft;
    private bool _isRagged;

    public BrokenRecordFix(Fix earlier)
        : base(earlier)
    {
        FindBroken();
        if (_splits.Count > 0)
            Join();

        // A field that is filled only on the later lines of a split record looked empty, but must be kept.
        DroppedFields =
        [
            .. DroppedFields.Where(field =>
                _splits.TrueForAll(split => split.Joined.Values[field].Value.Text.Length == 0)
            ),
        ];
    }

    internal override EditList Plan(Batch batch)
    {
        EditList edits = Earlier.Plan(batch);
        var own = new List<Edit>();
        for (int row = 0; row < batch.RowCount && (_splits.Count > 0 || !_headers.IsEmpty); row++)
        {
            if (batch.Rows[row].IsRecord && _headers.Contains(batch.RecordOf(row) ?? 0))
            {
                own.Add(Edit.OfRow(EditKind.RemovedRow, row, BrokenRecordQuery.RepeatedHeader));
            }
            else if (SplitAt(batch.LineOf(row)) is { } split)
            {
                own.Add(
                    batch.LineOf(row) == split.FirstLine
                        ? Joining(row, split)
                        : Edit.OfRow(EditKind.RemovedRow, row, BrokenRecordQuery.SplitRecord)
                );
            }
        }
        edits.Overrule(own);
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals) =>
        base.Warnings(totals)
            .Concat(
                _left == 0
                    ? []
                    :
                    [
                        $"{Visible.Count(_left, "broken record")} of {Table.Name} could not be repaired, "
                            + "because more than one repair is possible. "
                            + $"The first is on line {_firstLeft}; Find-BrokenRecord lists them.",
                    ]
            );

    private Edit Joining(int row, SplitRecord split) =>
        Edit.OfRow(EditKind.Record, row, BrokenRecordQuery.SplitRecord) with
        {
            Before = split.Text,
            After = new EditableValue(
                string.Join(
                    Table.Dialect.Delimiter,
                    split.Joined.Values.Select(value =>
                        value.Written?.Text ?? $"\"{value.Value.Text.Replace("\"", "\"\"")}\""
                    )
                )
            ),
            Record = split.Joined,
        };

    /// <summary>The splits are in file order, and share no line.</summary>
    private SplitRecord? SplitAt(long? line)
    {
        for (int low = 0, high = _splits.Count - 1; line is not null && low <= high;)
        {
            int middle = (low + high) / 2;
            if (line < _splits[middle].FirstLine)
                high = middle - 1;
            else if (line > _splits[middle].LastLine)
                low = middle + 1;
            else
                return _splits[middle];
        }
        return null;
    }

    private void FindBroken()
    {
        BrokenRecord? last = null;
        new BrokenRecordQuery(Table) { OmitsText = true }.Run(broken =>
        {
            // A line of one field beside a split record may be a part of it.
            bool followsDoubt = last?.Record == broken.Record - 1 && last.JoinsRecord != broken.JoinsRecord;
            static bool IsLoose(BrokenRecord line) =>
                line.Cause is null or BrokenRecordQuery.SplitRecord && line.FieldCount == 1;
            if (followsDoubt && last!.JoinsRecord is not null && IsLoose(broken))
                _splits[^1].IsDoubtful = true;
            if (broken.Cause == BrokenRecordQuery.RepeatedHeader)
            {
                _headers.Add(broken.Record);
            }
            else if (broken.JoinsRecord == broken.Record)
            {
                _splits.Add(
                    new SplitRecord(broken.Line ?? 0)
                    {
                        IsDoubtful = Table.Dialect.SplitsAtBlanks || (followsDoubt && IsLoose(last!)),
                    }
                );
            }
            else if (broken.JoinsRecord is not null)
            {
                _splits[^1].LastLine = broken.Line ?? 0;
            }
            else
            {
                Leave(broken.Line);
            }

            _isRagged |= broken is { Cause: null, Kind: BrokenRecordQuery.TooFewFields, FieldCount: > 1 };
            last = broken;
        });
    }

    private void Join()
    {
        var classes = new ValueClasses(Table.Fields.Count, _headers);
        Table.Read(batch =>
            () =>
            {
                classes.Learn(batch);
                for (int row = 0; row < batch.RowCount; row++)
                    SplitAt(batch.LineOf(row))?.Take(batch, row);
            }
        );
        _splits.RemoveAll(split =>
        {
            bool stays = !split.IsSure(classes, _isRagged);
            if (stays)
                Leave(split.FirstLine);
            return stays;
        });
        if (Earlier is CleaningFix cleaning)
            _splits.ForEach(split => split.Clean(cleaning.Clean));
    }

    private void Leave(long? line) => (_left, _firstLeft) = (_left + 1, _firstLeft < line ? _firstLeft : line);
}
