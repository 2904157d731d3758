using DataCleaner.Checks.Layout;
using DataCleaner.Cleaners;
using DataCleaner.Collections;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Grouping;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Records;

/// <summary>Which records count as duplicates, and which of each group stays.</summary>
public sealed record DuplicateOptions(
    FieldPicker? Fields = null,
    FieldPicker? Excluded = null,
    KeptDuplicate Keep = KeptDuplicate.First
)
{
    public bool IgnoresCase { get; init; }

    public Emptiness Emptiness { get; init; } = Emptiness.Default;
}

/// <summary>
/// Keeps one record of each group of duplicates, compared after any earlier fix. The first reading keeps only hashes.
/// The second compares, value by value, the records whose hash repeated.
/// </summary>
public sealed class DuplicateFix : LaterFix
{
    private const byte Keyless = 2;

    private readonly DuplicateOptions _options;
    private readonly RecordKeys _keys,
        _wholeKeys;
    private readonly KeyMaker? _chosen;
    private readonly RecordSet _removed = new(),
        _fragments = new();

    /// <summary>The numbers of the records that repeat the header, in order.</summary>
    private readonly List<long> _headers = [];

    /// <summary>By line, the fields of a sheet whose formulas have no result. They only look empty.</summary>
    private readonly ILookup<long, int>? _uncalculated;
    private long _keyless,
        _fromOtherTables;
    private bool _sparesFragments,
        _sparesNested,
        _sparesUncalculated;

    public DuplicateFix(Fix earlier, DuplicateOptions options)
        : base(earlier)
    {
        _options = options;
        _keys = new RecordKeys(Table, options.Fields, options.Excluded, options.IgnoresCase);
        _wholeKeys = new RecordKeys(Table);
        _chosen = options.Fields is null ? null : new KeyMaker(Table.Pick(options.Fields), false, options.Emptiness);
        if (Table is SheetTable { Survey.Formulas.Uncalculated: { Count: > 0 } cells } sheet)
            _uncalculated = cells.ToLookup(cell => (long)cell.Row, cell => cell.Column - sheet.Layout.Columns.First);
        if (FindRepeatedHashes() is { Repeats: > 0 } repeated)
            ChooseAmong(repeated);
    }

    [MethodImpl(Hot)]
    internal override EditList Plan(Batch batch)
    {
        EditList edits = Earlier.Plan(batch);
        var removals = new List<Edit>();
        for (int row = 0; row < batch.RowCount && !_removed.IsEmpty; row++)
        {
            if (batch.Rows[row].IsRecord && _removed.Contains(batch.FirstRecord + batch.Rows[row].RecordsAbove))
                removals.Add(Edit.OfRow(EditKind.RemovedRow, row, nameof(SafeFix.DuplicateRecord)));
        }
        edits.Overrule(removals);
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        foreach (string warning in base.Warnings(totals))
            yield return warning;
        if (_keyless > 1)
            yield return $"{Visible.Count(_keyless, "record")} of {Table.Name} had no value in -Field. Such records are not treated as duplicates, and were kept.";
        if (_sparesNested)
            yield return "Records that hold lists or other objects were all kept, because such values cannot be compared as text.";
        if (_sparesFragments)
            yield return $"Some lines of {Table.Name} were not compared, because they are parts of split records. Run Repair-BrokenRecord first.";
        if (_sparesUncalculated)
        {
            yield return $"Some records of {Table.Name} look equal, but were kept, because they have formulas with no stored result. "
                + "Open the workbook in Excel and save it, or give the formulas' fields to Remove-DuplicateRecord -ExcludeField.";
        }
        if (_fromOtherTables > 0)
        {
            yield return $"{_headers.Count + 1} tables seem to be stacked in {Table.Name}, each under its own header. "
                + $"Of the duplicates that were removed, {Visible.Number(_fromOtherTables)} matched a record in another of those tables. "
                + "If the same record can belong in more than one table, "
                + "go back to the original and separate the tables first.";
        }
    }

    private RepeatFilter FindRepeatedHashes()
    {
        var repeated = new RepeatFilter(Table);
        var broken = new BrokenRecordQuery(Table, replacesWarning: false) { OmitsText = true };
        broken.Emit = record =>
        {
            if (record.Cause == BrokenRecordQuery.SplitRecord)
                _fragments.Add(record.Record);
            if ((record.Cause ?? record.Kind) is BrokenRecordQuery.RepeatedHeader or BrokenRecordQuery.ChangedHeader)
                _headers.Add(record.Record);
        };
        Table.Read(batch => broken.Examine(batch) + _keys.HashInto(repeated, batch, Earlier.Plan(batch)));
        broken.Finish();
        repeated.Finish();
        return repeated;
    }

    private void ChooseAmong(RepeatFilter repeated)
    {
        var candidates = new KeyedEntries(Table);
        Table.Read(batch => CandidatesIn(batch, repeated) is var packed ? () => candidates.Add(packed) : null);
        candidates.Drain(visitAll =>
        {
            var kept = new List<(long Record, long Filled)>();
            visitAll(
                (group, key, entry) =>
                {
                    (long record, long filled) = (entry.Number(0), entry.Number(1));
                    if (group == kept.Count)
                    {
                        kept.Add((record, filled));
                        if (key[0] == Keyless)
                            Interlocked.Increment(ref _keyless);
                        return;
                    }
                    bool wins = _options.Keep == KeptDuplicate.Last || filled > kept[group].Filled;
                    if (AreInDifferentTables(record, kept[group].Record))
                        Interlocked.Increment(ref _fromOtherTables);
                    lock (_removed)
                        _removed.Add(wins ? kept[group].Record : record);
                    kept[group] = wins ? (record, filled) : kept[group];
                }
            );
        });
    }

    /// <summary>False for the headers themselves.</summary>
    private bool AreInDifferentTables(long record, long other) =>
        _headers.BinarySearch(record) is < 0 and int place && place != _headers.BinarySearch(other);

    private bool LacksResult(Batch batch, int row, RecordKeys keys) =>
        _uncalculated is not null && _uncalculated[batch.LineOf(row) ?? 0].Any(keys.Compares);

    /// <summary>Each entry is a record and how many values it fills.</summary>
    [MethodImpl(Hot)]
    private ByteBuffer CandidatesIn(Batch batch, RepeatFilter repeated)
    {
        EditList earlier = Earlier.Plan(batch);
        ulong[] hashes = _keys.HashRows(batch, earlier);
        earlier.Rewind();
        var candidates = new ByteBuffer();
        using ByteBuffer buffer = new(),
            key = new();
        for (int row = 0; row < hashes.Length; row++)
        {
            RowEdits? edited = earlier.Take(row);
            long record = batch.FirstRecord + batch.Rows[row].RecordsAbove;
            if (!batch.Rows[row].IsRecord || edited?.IsRemoved == true)
                continue;
            bool isFragment = _fragments.Contains(record) && edited?.Record is null;
            if (isFragment)
                _sparesFragments = true;
            bool isNested = batch.Originals?[row] is { } originals && Array.Exists(originals, IsNested);
            if (isNested)
                _sparesNested = true;
            if (isFragment || isNested || !repeated.MayRepeat(hashes[row]))
                continue;
            key.Clear();
            bool isKeyless = _chosen?.Append(batch, row, key) == false;
            key.Clear();

            // In a record with too many fields, the key may be another field's value.
            bool isWhole = isKeyless || (_chosen is not null && Table.HasSurplus(batch, row));
            if (LacksResult(batch, row, isWhole ? _wholeKeys : _keys))
            {
                _sparesUncalculated = true;
                continue;
            }
            key.Append(isKeyless ? Keyless : (byte)(isWhole ? 1 : 0));
            key.Append((isWhole ? _wholeKeys : _keys).Of(batch, row, buffer, edited));
            buffer.Clear();
            buffer.Add(record);
            buffer.Add(_options.Keep == KeptDuplicate.Fullest ? FilledIn(batch, row) : 0);
            KeyedEntries.Pack(candidates, key.Span, buffer.Span);
        }
        return candidates;
    }

    internal static bool IsNested(object? value) =>
        value is not (null or IConvertible or Uri or Version) && !value.GetType().IsValueType;

    private int FilledIn(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        int filled = 0;
        for (int field = 0; field < values.Count; field++)
            filled += _options.Emptiness.IsEmpty(values[field]) ? 0 : 1;
        return filled;
    }
}
