using DataCleaner.Checks.Layout;
using DataCleaner.Cleaners;
using DataCleaner.Collections;
using DataCleaner.Editing;
using DataCleaner.Fixes;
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
/// Keeps one record of each group, as an earlier fix leaves them. The first reading keeps only hashes; the second
/// compares, value by value, the records whose hash repeated.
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
    private long _keyless;
    private bool _sparesFragments,
        _sparesNested;

    public DuplicateFix(Fix earlier, DuplicateOptions options)
        : base(earlier)
    {
        _options = options;
        _keys = new RecordKeys(Table, options.Fields, options.Excluded, options.IgnoresCase);
        _wholeKeys = new RecordKeys(Table);
        _chosen = options.Fields is null ? null : new KeyMaker(Table.Pick(options.Fields), false, options.Emptiness);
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
            yield return $"{Visible.Count(_keyless, "record")} of {Table.Name} have no value in -Field, which does not make them the same record. They were kept.";
        if (_sparesNested)
            yield return "Records that hold lists or other objects were all kept, because their text does not tell them apart.";
        if (_sparesFragments)
            yield return $"Some lines of {Table.Name} were not compared, because they are parts of split records. Run Repair-BrokenRecord first.";
    }

    private RepeatFilter FindRepeatedHashes()
    {
        var repeated = new RepeatFilter(Table);
        var broken = new BrokenRecordQuery(Table, replacesWarning: false) { OmitsText = true };
        broken.Emit = record =>
        {
            if (record.Cause == BrokenRecordQuery.SplitRecord)
                _fragments.Add(record.Record);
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
                    lock (_removed)
                        _removed.Add(wins ? kept[group].Record : record);
                    kept[group] = wins ? (record, filled) : kept[group];
                }
            );
        });
    }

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
