using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

public enum KeptDuplicate
{
    First,
    Last,
    Fullest,
}

/// <summary>Which records count as duplicates, and which of each group stays.</summary>
public sealed record DuplicateOptions(FieldPicker? Fields = null, FieldPicker? Excluded = null, KeptDuplicate Keep = KeptDuplicate.First)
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
    private readonly DuplicateOptions _options;
    private readonly RecordKeys _keys,
        _wholeKeys;
    private readonly KeyMaker? _chosen;
    private readonly RecordSet _removed = new(),
        _fragments = new();
    private long _keyless,
        _sparedFragments;

    public DuplicateFix(Fix earlier, DuplicateOptions options)
        : base(earlier)
    {
        _options = options;
        _keys = new RecordKeys(Table, options.Fields, options.Excluded, options.IgnoresCase);
        _wholeKeys = new RecordKeys(Table);
        _chosen = options.Fields is null ? null : new KeyMaker(Table.Pick(options.Fields), false, options.Emptiness);
        if (FindRepeatedHashes() is { Count: > 0 } repeated)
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
        if (_sparedFragments > 0)
            yield return $"Some lines of {Table.Name} were not compared, because they are parts of split records. Run Repair-BrokenRecord first.";
    }

    private HashSet64 FindRepeatedHashes()
    {
        HashSet64 seen = new(),
            repeated = new();
        bool warns = Table.WarnsOfBrokenRecords;
        var broken = new BrokenRecordCheck(Table) { OmitsText = true };
        Table.WarnsOfBrokenRecords = warns;
        broken.Emit = record =>
        {
            if (record.Cause == BrokenRecordCheck.SplitRecord)
                _fragments.Add(record.Record);
        };
        Table.Read(batch =>
        {
            ulong[] hashes = _keys.HashRows(batch, Earlier.Plan(batch));
            Action remember = [MethodImpl(Hot)] () =>
            {
                for (int row = 0; row < hashes.Length; row++)
                {
                    seen.Prefetch(hashes, row);
                    if (batch.Rows[row].IsRecord && !seen.Add(hashes[row]))
                        repeated.Add(hashes[row]);
                }
            };
            return broken.Examine(batch) + remember;
        });
        broken.Finish();
        return repeated;
    }

    private void ChooseAmong(HashSet64 repeated)
    {
        var groups = new ValueTable();
        var kept = new List<(long Record, int Filled)>();
        Table.Read(batch =>
        {
            var keys = new ByteBuffer();
            List<Candidate> candidates = CandidatesIn(batch, repeated, keys);
            return [MethodImpl(Hot)] () =>
            {
                ReadOnlySpan<byte> rest = keys.Span;
                foreach ((long record, uint hash, int filled, bool isKeyless) in candidates)
                {
                    int group = groups.Add(Packed.Read(ref rest), hash, null);
                    if (group == kept.Count)
                    {
                        kept.Add((record, filled));
                        _keyless += isKeyless ? 1 : 0;
                        continue;
                    }
                    bool wins = _options.Keep == KeptDuplicate.Last || filled > kept[group].Filled;
                    _removed.Add(wins ? kept[group].Record : record);
                    kept[group] = wins ? (record, filled) : kept[group];
                }
                keys.Dispose();
            };
        });
    }

    /// <param name="keys">Receives their keys, packed.</param>
    [MethodImpl(Hot)]
    private List<Candidate> CandidatesIn(Batch batch, HashSet64 repeated, ByteBuffer keys)
    {
        ulong[] hashes = _keys.HashRows(batch, Earlier.Plan(batch));
        EditList earlier = Earlier.Plan(batch);
        var candidates = new List<Candidate>();
        using ByteBuffer buffer = new(),
            key = new();
        for (int row = 0; row < hashes.Length; row++)
        {
            RowEdits? edited = earlier.Take(row);
            long record = batch.FirstRecord + batch.Rows[row].RecordsAbove;
            if (!batch.Rows[row].IsRecord || edited?.IsRemoved == true || !repeated.Contains(hashes[row]))
                continue;
            if (_fragments.Contains(record) && edited?.Record is null)
            {
                Interlocked.Increment(ref _sparedFragments);
                continue;
            }
            key.Clear();
            bool isKeyless = _chosen?.Append(batch, row, key) == false;
            key.Clear();

            // In a record with too many fields, the key may be another field's value.
            bool isWhole = isKeyless || (_chosen is not null && Table.HasSurplus(batch, row));
            key.Append((byte)(isWhole ? 1 : 0));
            key.Append((isWhole ? _wholeKeys : _keys).Of(batch, row, buffer, edited));
            Packed.Append(keys, key.Span);
            candidates.Add(new(record, (uint)Hash.Of(key.Span), _options.Keep == KeptDuplicate.Fullest ? FilledIn(batch, row) : 0, isKeyless));
        }
        return candidates;
    }

    private int FilledIn(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        int filled = 0;
        for (int field = 0; field < values.Count; field++)
            filled += _options.Emptiness.IsEmpty(values[field]) ? 0 : 1;
        return filled;
    }

    private readonly record struct Candidate(long Record, uint Hash, int Filled, bool IsKeyless);
}
