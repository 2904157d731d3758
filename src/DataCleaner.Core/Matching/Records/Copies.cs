using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Finds records that were entered again and so got a new id or time stamp, but are otherwise equal. This holds in any
/// kind of table, if the records have so many rare values that they cannot be equal by chance.
/// </summary>
internal sealed class Copies
{
    // Records with fewer filled fields are often equal by chance. If a larger share of a table's records are equal,
    // such records are normal there.
    private const int FewestFilled = 6;
    private const double MostCopies = 0.03,
        LeastUnique = 0.5;

    // Two people can give the same answers to a short survey. To estimate that chance, the shares of the values are
    // multiplied. Fields depend on each other, so only this root of the product counts.
    private const double Root = 2;

    // Contracts of one project and specimens of one trap are entered in batches, in which each record repeats most of
    // the one before. In such a table, an equal record nearby is as likely to be one more of the batch.
    private const int SameForEachDifferent = 3,
        FewestFollowers = 3,
        LongestBatch = 100;
    private const double Sure = 0.95,
        InBatch = 0.5;

    // An id or a time of entry comes first. A later one is taken for one only if its name says so.
    private const int FirstFields = 2;

    private readonly ColumnSet _table;
    private readonly Column[] _others;
    private readonly bool _isTimed;

    public Copies(ColumnSet table)
    {
        _table = table;
        Column? first =
            table.All.Length > FewestFilled ? table.All.Take(FirstFields).FirstOrDefault(IsGivenOnEntry) : null;
        Stamps = Array.FindAll(table.All, column => column == first || IsNamedStamp(column));
        _isTimed = first?.Type == FieldType.DateTime;
        _others = [.. table.All.Except(Stamps)];
    }

    /// <summary>The fields in which copies may differ.</summary>
    public Column[] Stamps { get; }

    /// <returns>Each copy with its first record.</returns>
    public List<Link> Find()
    {
        // If one of the other fields never repeats, no two records are equal in all of them.
        if (
            _others.Length < FewestFilled
            || Array.Exists(_others, column => column.IsComplete && column.Distinct >= _table.RecordCount)
        )
        {
            return [];
        }

        var copies = new List<Pair>();
        var firsts = new Dictionary<ulong, (int Record, ulong Stamp)>();
        (int restamped, int followers) = (0, 0);
        _table.Store.Scan(block =>
        {
            ulong[] hashes = HashesOf(block, _others, FewestFilled),
                stamps = HashesOf(block, Stamps, 0);
            int ownFollowers = _isTimed ? 0 : CountFollowers(block);
            return () =>
            {
                followers += ownFollowers;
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
                    if (IsBeyondChance(block, row, record - first.Record))
                        copies.Add(new(first.Record, record));
                }
            };
        });
        if (restamped > Math.Max(1, MostCopies * _table.RecordCount))
            return [];

        bool hasBatches = Stamps.Length > 0 && followers > Math.Max(FewestFollowers, MostCopies * _table.RecordCount);
        return copies.ConvertAll(pair => new Link(
            pair,
            hasBatches && pair.Right - pair.Left <= LongestBatch ? InBatch : Sure
        ));
    }

    /// <summary>Counts the records that repeat most of the one before them, but not all of it.</summary>
    private int CountFollowers(Block block)
    {
        int[] same = new int[block.Count],
            different = new int[block.Count];
        foreach (Column column in _others.Where(column => column.Distinct > 1 && block.HasBytes(column.Index)))
        {
            ReadOnlySpan<int> ids = block.Ids(column.Index);
            for (int record = 1; record < ids.Length; record++)
            {
                if (ids[record] != ids[record - 1] || ids[record] == Block.Loose)
                    different[record]++;
                else if (ids[record] != Block.Empty)
                    same[record]++;
            }
        }
        return same.Where((count, record) => different[record] > 0 && count >= SameForEachDifferent * different[record])
            .Count();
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

    /// <summary>
    /// Whether its values are too rare for chance. A form that was sent twice within minutes needs less evidence.
    /// </summary>
    private bool IsBeyondChance(Block block, int record, int distance) =>
        _others.Sum(column =>
            column.ValueAt(block, record).Count is > 0 and long count ? Math.Log((double)_table.RecordCount / count) : 0
        )
        >= Root * Math.Log(_table.RecordCount * (double)(_isTimed ? distance : _table.RecordCount));
}
