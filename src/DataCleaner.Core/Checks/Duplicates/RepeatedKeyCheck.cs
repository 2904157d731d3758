using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Notation;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

internal sealed class RepeatedKeyCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.RepeatedKey, "Repeated identifiers", Harm.WrongAnswer)
        {
            Finds = "A repeat in a field that is otherwise an identifier",
            Why = "Two different records with one identifier break joins and updates.",
        };

    public override (string One, string Several) Verb => ("repeats an earlier one", "repeat earlier ones");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
        {
            Column[] identifiers = Array.FindAll(table.Columns.All, Identifiers.IsIdentifier);
            Repeats[] all = Array.ConvertAll(identifiers, column => new Repeats(column, table));
            RecordJudge? judge = null;
            foreach (Repeats repeats in all)
                judge += repeats.Judge;
            return judge;
        };

    /// <summary>The records that repeat an earlier one's identifier. One that is repeated whole is a duplicate, and is left out.</summary>
    private sealed class Repeats
    {
        private readonly Column _column;
        private readonly List<long> _records = [],
            _earlier = [];
        private readonly long _count;

        public Repeats(Column column, TableEvidence table)
        {
            _column = column;
            RepeatFilter? filter = column.IsComplete ? null : FindRepeats(column);
            _count = filter?.Repeats ?? column.Values.Sum(value => value.IsReal ? value.Count - 1 : 0);
            if (_count == 0 || _count > Identifiers.MostRepeats(column))
                return;

            var firstRecords = new Dictionary<ulong, long>();
            var wholeRecords = new HashSet<ulong>();
            column.Table.Store.Scan(block =>
            {
                List<(long Record, ulong Id, ulong Whole)> suspects = SuspectsIn(block, filter, table);
                return () =>
                {
                    foreach ((long record, ulong id, ulong whole) in suspects)
                    {
                        long first = firstRecords.GetOrAdd(id, () => record);
                        if (!wholeRecords.Add(whole) || first == record)
                            continue;

                        _records.Add(record);
                        _earlier.Add(first);
                    }
                };
            });
        }

        public void Judge(Block block, Claims claims)
        {
            // The fewer repeats there are, the surer it is that the field was meant to have none.
            double confidence = _count * 50 <= _column.Real ? Evidence.Likely : Evidence.Possible;
            int first = _records.BinarySearch(block.FirstRecord);
            for (
                int nth = first < 0 ? ~first : first;
                nth < _records.Count && _records[nth] < block.FirstRecord + block.Count;
                nth++
            )
            {
                string reason =
                    $"Record {Visible.Number(_earlier[nth])} has it too, while {Phrases.Share(_column.Real - _count, _column.Real)} differ";
                claims.Add((int)(_records[nth] - block.FirstRecord), _column, new Claim(confidence, reason));
            }
        }

        private static RepeatFilter FindRepeats(Column column)
        {
            var filter = new RepeatFilter(column.Table.Table);
            column.Table.Store.Scan(block =>
            {
                ulong[] ids = IdsIn(block, column);
                return [MethodImpl(Hot)]
                () =>
                {
                    foreach (ulong id in ids)
                    {
                        if (id != 0)
                            filter.Add(id);
                    }
                };
            });
            filter.Finish();
            return filter;
        }

        /// <summary>The hash of each clean value; 0 for an empty one or a placeholder.</summary>
        [MethodImpl(Hot)]
        private static ulong[] IdsIn(Block block, Column column)
        {
            ulong[] ids = new ulong[block.Count];
            for (int record = 0; record < ids.Length; record++)
            {
                // Cleaning is slow, and what lies inside an identifier hardly ever needs it.
                ArraySegment<byte> text = block.Text(record, column.Index);
                if (
                    text.AsSpan() is not [> (byte)' ' and < 0x7F, .., > (byte)' ' and < 0x7F]
                    || column.Table.Emptiness.HasNullValues
                )
                {
                    text = column.Table.Clean(text) is { Count: > 0 } clean ? clean.Text : default;
                }

                ids[record] =
                    text.Count > 0 && Placeholders.KindOf(text) == PlaceholderKind.None ? Hash.Stable(text) : 0;
            }
            return ids;
        }

        [MethodImpl(Hot)]
        private List<(long, ulong, ulong)> SuspectsIn(Block block, RepeatFilter? filter, TableEvidence table)
        {
            var suspects = new List<(long, ulong, ulong)>();
            ulong[] ids = IdsIn(block, _column);
            for (int record = 0; record < ids.Length; record++)
            {
                bool mayRepeat =
                    ids[record] != 0 && (filter?.MayRepeat(ids[record]) ?? _column.ValueAt(block, record).Count > 1);
                if (!mayRepeat || table.ClaimOn(block, record, _column) is { IsReportable: true })
                    continue;

                ulong whole = 0;
                for (int column = 0; column < table.Columns.All.Length; column++)
                    whole = Hash.Mix(whole + Hash.Of(block.Text(record, column)));
                suspects.Add((block.FirstRecord + record, ids[record], whole));
            }
            return suspects;
        }
    }
}
