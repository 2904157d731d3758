using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Finds records that were entered again and so got a new id or time stamp, but are otherwise equal. This holds in any
/// kind of table, if the records say so much that chance cannot explain it.
/// </summary>
internal sealed class Copies
{
    // Records must say this much to be unlikely to match by chance. Where more of them match, that is the table's nature.
    private const int FewestFilled = 6;
    private const double MostCopies = 0.03,
        LeastUnique = 0.5;

    // Two people give the same answers to a short survey. Fields go together, so the chance of a match is taken to be
    // this root of what their values' shares multiply to. It must be under one in the number of pairs.
    private const double Root = 2;

    // An id or a time of entry comes first. A later one is taken for one only if its name says so.
    private const int FirstFields = 2;

    private readonly ColumnSet _table;
    private readonly Column[] _others;
    private readonly bool _isTimed;

    public Copies(ColumnSet table)
    {
        _table = table;
        Column? first = table.All.Length > FewestFilled ? table.All.Take(FirstFields).FirstOrDefault(IsGivenOnEntry) : null;
        Stamps = Array.FindAll(table.All, column => column == first || IsNamedStamp(column));
        _isTimed = first?.Type == FieldType.DateTime;
        _others = [.. table.All.Except(Stamps)];
    }

    /// <summary>The fields in which copies may differ.</summary>
    public Column[] Stamps { get; }

    /// <returns>Each copy with its first record.</returns>
    public List<Pair> Find()
    {
        var copies = new List<Pair>();
        if (_others.Length < FewestFilled)
            return copies;

        var firsts = new Dictionary<ulong, (int Record, ulong Stamp)>();
        int restamped = 0;
        _table.Store.Scan(block =>
        {
            ulong[] hashes = HashesOf(block, _others, FewestFilled),
                stamps = HashesOf(block, Stamps, 0);
            return () =>
            {
                for (int row = 0, record = (int)block.FirstRecord - 1; row < hashes.Length; row++, record++)
                {
                    if (hashes[row] == 0)
                        continue;
                    if (!firsts.TryGetValue(hashes[row], out var first))
                    {
                        firsts[hashes[row]] = (record, stamps[row]);
                        continue;
                    }
                    restamped += first.Stamp == stamps[row] ? 0 : 1;
                    if (IsTelling(block, row, record - first.Record))
                        copies.Add(new(first.Record, record));
                }
            };
        });
        return restamped > Math.Max(1, MostCopies * _table.RecordCount) ? [] : copies;
    }

    private static bool IsGivenOnEntry(Column column) =>
        column.Type == FieldType.DateTime
            ? column.Distinct >= LeastUnique * column.Table.RecordCount
            : column.Type != FieldType.Date && Identifiers.IsIdentifier(column);

    private static bool IsNamedStamp(Column column) =>
        column.Type == FieldType.DateTime && RoleNames.Of(column.Name) == Role.Stamp;

    /// <returns>For each record, a hash of some cells; 0 if too few of them are filled.</returns>
    private static ulong[] HashesOf(Block block, Column[] columns, int fewestFilled)
    {
        ulong[] hashes = new ulong[block.Count];
        int[] filled = new int[block.Count];
        foreach (Column column in columns)
        {
            if (!block.HasBytes(column.Index))
                continue;

            ReadOnlySpan<int> ids = block.Ids(column.Index);
            for (int record = 0; record < ids.Length; record++)
            {
                if (ids[record] == Block.Empty)
                    continue;
                ulong cell =
                    ids[record] == Block.Loose
                        ? Hash.Stable(block.LooseText(record, column.Index))
                        : (ulong)ids[record];
                hashes[record] = Hash.Mix(hashes[record] + (ulong)column.Index + 1) ^ cell;
                filled[record]++;
            }
        }
        for (int record = 0; record < hashes.Length; record++)
            hashes[record] = filled[record] >= fewestFilled ? hashes[record] : 0;
        return hashes;
    }

    /// <summary>Less is asked of a form that was sent twice in quick succession, since few pairs lie so close in time.</summary>
    private bool IsTelling(Block block, int record, int distance) =>
        _others.Sum(column =>
            column.ValueAt(block, record).Count is > 0 and long count ? Math.Log((double)_table.RecordCount / count) : 0
        )
        >= Root * Math.Log(_table.RecordCount * (double)(_isTimed ? distance : _table.RecordCount));
}
