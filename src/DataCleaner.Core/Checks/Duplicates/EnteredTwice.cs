using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

/// <summary>Finds a record that was entered again and so got a new id or time stamp, which hides it from DuplicateRecord.</summary>
internal static class EnteredTwice
{
    // Every record's hash is held in memory.
    private const int MostRecords = 100_000;

    // Records must say this much to be unlikely to match by chance. Where more of them match, that is the table's nature.
    private const int FewestFilled = 6;
    private const double MostCopies = 0.02,
        LeastUnique = 0.5;

    // Two people give the same answers to a short survey. Fields go together, so the chance of a match is taken to be
    // this root of what their values' shares multiply to.
    private const double Root = 4;

    public static RecordJudge? Learn(ColumnSet table)
    {
        if (
            table.RecordCount > MostRecords
            || table.All.Length <= FewestFilled
            || table.All.Take(2).FirstOrDefault(IsGivenOnEntry) is not { } stamp
        )
        {
            return null;
        }

        var firsts = new Dictionary<ulong, (long Record, ulong Stamp)>();
        var copies = new Dictionary<long, long>();
        table.Store.Scan(block =>
        {
            ulong[] hashes = HashesOf(block, table, stamp);
            return () =>
            {
                for (int record = 0; record < hashes.Length; record++)
                {
                    if (hashes[record] == 0 || block.Text(record, stamp.Index) is not { Count: > 0 } text)
                        continue;

                    if (!firsts.TryGetValue(hashes[record], out var first))
                        firsts[hashes[record]] = (block.FirstRecord + record, Hash.Stable(text));
                    else if (first.Stamp != Hash.Stable(text))
                        copies[block.FirstRecord + record] = first.Record;
                }
            };
        });
        return copies.Count == 0 || copies.Count > Math.Max(1, MostCopies * table.RecordCount) ? null : Judge;

        void Judge(Block block, Claims claims)
        {
            for (int record = 0; record < block.Count; record++)
            {
                if (
                    copies.TryGetValue(block.FirstRecord + record, out long first)
                    && IsTelling(table, block, record, stamp)
                )
                {
                    claims.Add(
                        record,
                        stamp,
                        new Claim(
                            Evidence.Possible,
                            $"Record {Visible.Number(first)} is equal in every other field, so this may be one record entered twice"
                        )
                    );
                }
            }
        }
    }

    private static bool IsTelling(ColumnSet table, Block block, int record, Column stamp) =>
        table
            .All.Where(column => column != stamp)
            .Sum(column =>
                column.ValueAt(block, record).Count is > 0 and long count
                    ? Math.Log((double)table.RecordCount / count)
                    : 0
            )
        >= Root * Math.Log(table.RecordCount);

    private static bool IsGivenOnEntry(Column column) =>
        column.Type == FieldType.DateTime
            ? column.Distinct >= LeastUnique * column.Table.RecordCount
            : column.Type != FieldType.Date && Identifiers.IsIdentifier(column);

    /// <returns>For each record, a hash of its other cells; 0 if too few of them are filled.</returns>
    private static ulong[] HashesOf(Block block, ColumnSet table, Column stamp)
    {
        ulong[] hashes = new ulong[block.Count];
        int[] filled = new int[block.Count];
        foreach (Column column in table.All)
        {
            if (column == stamp || !block.HasBytes(column.Index))
                continue;

            ReadOnlySpan<int> ids = block.Ids(column.Index);
            for (int record = 0; record < ids.Length; record++)
            {
                ulong cell =
                    ids[record] == Block.Loose
                        ? Hash.Stable(block.LooseText(record, column.Index))
                        : (ulong)ids[record];
                if (ids[record] == Block.Empty)
                    continue;

                hashes[record] = Hash.Mix(hashes[record] + (ulong)column.Index + 1) ^ cell;
                filled[record]++;
            }
        }
        for (int record = 0; record < hashes.Length; record++)
            hashes[record] = filled[record] >= FewestFilled ? hashes[record] : 0;
        return hashes;
    }
}
