using System.Buffers;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Spilling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Repeats in a field that is otherwise an identifier. A record that is repeated whole is a duplicate, and not told here.</summary>
internal sealed class RepeatedKeyTest : RecordTest
{
    private readonly List<Key> _keys;

    public RepeatedKeyTest(FieldJudge[] judges)
    {
        FieldJudge[] identifiers = Array.FindAll(judges, judge => Identifiers.IsIdentifier(judge.Field));
        _keys =
        [
            .. identifiers.Select(judge => new Key(judge, judge.Field.Table.Table.MemoryBudget / identifiers.Length)),
        ];
    }

    public override bool MustCount => _keys.Exists(key => key.Sieve is not null);

    public override bool HasWork => _keys.Count > 0;

    [MethodImpl(Hot)]
    public override Action? Count(JudgedBatch batch)
    {
        List<(Key Key, ulong[] Hashes)> read =
        [
            .. _keys.Where(key => key.Sieve is not null).Select(key => (key, key.HashesIn(batch))),
        ];
        return () =>
        {
            foreach ((Key key, ulong[] hashes) in read)
            {
                key.Remember(hashes.AsSpan(0, batch.Count));
                ArrayPool<ulong>.Shared.Return(hashes);
            }
        };
    }

    public override void FinishCounting()
    {
        _keys.ForEach(key => key.FinishCounting());
        _keys.RemoveAll(key => key.Repeats == 0 || key.Repeats > Identifiers.MostRepeats(key.Judge.Field));
    }

    [MethodImpl(Hot)]
    public override Action? Judge(JudgedBatch batch)
    {
        var suspects = new List<(Key Key, int Record, ulong Hash, ulong Row)>();
        foreach (Key key in _keys)
        {
            ulong[] hashes = key.HashesIn(batch);
            for (int record = 0; record < batch.Count; record++)
            {
                if (hashes[record] != 0 && key.MayRepeat(hashes[record]))
                    suspects.Add((key, record, hashes[record], HashOfRecord(batch, record)));
            }
            ArrayPool<ulong>.Shared.Return(hashes);
        }
        return () =>
        {
            foreach ((Key key, int record, ulong hash, ulong row) in suspects)
            {
                long number = batch.Batch.FirstRecord + record,
                    first = key.FirstRecords.GetOrAdd(hash, () => number);
                if (key.Rows.Add(row) && first != number)
                {
                    batch.Add(
                        record,
                        key.Judge.Field.Column,
                        new Oddity(
                            OddKind.RepeatedKey,
                            $"Record {Visible.Number(first)} has it too, while {Oddity.Share(key.Judge.Field.Real - key.Repeats, key.Judge.Field.Real)} differ"
                        )
                    );
                }
            }
        };
    }

    private static ulong HashOfRecord(JudgedBatch batch, int record)
    {
        ulong hash = 0;
        RowValues values = batch.Batch.Split(batch.Grid.RowOf(record));
        for (int field = 0; field < values.Count; field++)
            hash += values[field].IsEmpty ? 0 : Hash.Mix(Hash.Of(values[field]) + (ulong)field);
        return hash;
    }

    private sealed class Key
    {
        private readonly HashSet64 _repeated = new(parts: 1);

        public Key(FieldJudge judge, long budget)
        {
            Judge = judge;
            FieldModel field = judge.Field;
            Sieve = field.Gathered.IsComplete ? null : new RepeatSieve(field.Table.Table, budget);
            for (int entry = 0; entry < field.HeldEntries && Sieve is null; entry++)
            {
                if (
                    field.Entries[entry].Count > 1
                    && judge.Verdicts[entry] is null
                    && field.Entries[entry].Placeholder == 0
                )
                {
                    _repeated.Add(Hash.Stable(field.Entries[entry].Span));
                    Repeats += field.Entries[entry].Count - 1;
                }
            }
        }

        public FieldJudge Judge { get; }

        /// <summary>Only for a field whose values are not all held.</summary>
        public RepeatSieve? Sieve { get; }

        public long Repeats { get; private set; }

        public Dictionary<ulong, long> FirstRecords { get; } = [];

        public HashSet<ulong> Rows { get; } = [];

        /// <summary>Of the cleaned values; 0 for an empty one. The array is the shared pool's, and may be longer.</summary>
        [MethodImpl(Hot)]
        public ulong[] HashesIn(JudgedBatch batch)
        {
            FieldModel field = Judge.Field;
            ulong[] hashes = ArrayPool<ulong>.Shared.Rent(batch.Count);
            CellGrid grid = batch.Grid;
            for (int record = 0; record < grid.Count; record++)
            {
                ReadOnlySpan<byte> value = grid[record, field.Column];
                if (field.Table.Emptiness.IsEmpty(value) || Notation.Placeholders.KindOf(value) != 0)
                {
                    hashes[record] = 0;
                }
                else if (
                    (value[0] is <= 0x20 or >= 0x7F || value[^1] is <= 0x20 or >= 0x7F)
                    && field.Table.NeedsCleaning(value, ValueTraits.Of(value), out byte[] cleaned)
                )
                {
                    hashes[record] = Hash.Stable(cleaned);
                }
                else
                {
                    hashes[record] = Hash.Stable(value);
                }
            }
            return hashes;
        }

        [MethodImpl(Hot)]
        public void Remember(ReadOnlySpan<ulong> hashes)
        {
            foreach (ulong hash in hashes)
            {
                if (hash != 0)
                    Sieve!.Add(hash);
            }
        }

        public void FinishCounting()
        {
            Sieve?.Finish();
            Repeats = Sieve?.Repeats ?? Repeats;
        }

        [MethodImpl(Inline)]
        public bool MayRepeat(ulong hash) => Sieve?.MayRepeat(hash) ?? _repeated.Contains(hash);
    }
}
