using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Whitespace;

/// <summary>Counts each kind of gremlin.</summary>
public sealed class GremlinTallyQuery : Query<GremlinTally>
{
    private static readonly int[] Usual =
    [
        Characters.CarriageReturn,
        Characters.NoBreakSpace,
        Characters.SoftHyphen,
        Characters.ZeroWidthSpace,
    ];

    private readonly GremlinFinder _finder;
    private readonly FieldFilter _filter;
    private readonly Dictionary<int, Tally> _totals = [];

    public GremlinTallyQuery(Table table, FieldPicker? fields, bool includesLineEnding, bool includesAbsent)
        : base(table)
    {
        _finder = new GremlinFinder(table.Dialect, includesLineEnding);
        _filter = new FieldFilter(table, fields);
        table.WarnsOfBrokenRecords = !_filter.IncludesAll;
        foreach (int codePoint in includesAbsent ? Usual : [])
            _totals[codePoint] = new Tally();
    }

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        List<int> offsets = _finder.Find(batch);
        if (!_filter.IncludesAll)
            offsets = InChosenFields(batch, offsets);
        if (offsets.Count == 0)
            return null;

        var tallies = new Dictionary<int, Tally>();
        int row = 0;
        foreach (int offset in offsets)
        {
            row = batch.RowAt(offset, row);
            int next = offset,
                codePoint = Utf8Text.Next(batch.Text.Span, ref next);
            if (!tallies.TryGetValue(codePoint, out Tally? tally))
                tallies[codePoint] = tally = new Tally { FirstLine = batch.LineOf(row) };
            tally.Count++;
            tally.Records += tally.LastRow == row ? 0 : 1;
            tally.LastRow = row;
        }
        return () => Merge(tallies);
    }

    public override void Finish()
    {
        int[] codePoints = [.. _totals.Keys];
        Array.Sort(codePoints);
        foreach (int codePoint in codePoints)
        {
            Tally total = _totals[codePoint];
            Emit(
                new GremlinTally(
                    Table.Path,
                    GremlinNames.CodePoint(codePoint),
                    GremlinNames.Abbreviation(codePoint),
                    GremlinNames.Name(codePoint),
                    GremlinNames.Utf8(codePoint),
                    total.Count,
                    total.Records,
                    total.FirstLine
                )
            );
        }
    }

    private List<int> InChosenFields(Batch batch, List<int> offsets)
    {
        var chosen = new List<int>();
        int next = 0;
        foreach (Cell cell in batch.CellsAt(offsets))
        {
            for (; next < offsets.Count && offsets[next] < cell.End; next++)
            {
                if (offsets[next] >= cell.Start && _filter.Includes(cell.Field))
                    chosen.Add(offsets[next]);
            }
        }
        return chosen;
    }

    private void Merge(Dictionary<int, Tally> tallies)
    {
        foreach (var tally in tallies)
        {
            if (!_totals.TryGetValue(tally.Key, out Tally? total))
                _totals[tally.Key] = total = new Tally();
            total.Count += tally.Value.Count;
            total.Records += tally.Value.Records;
            total.FirstLine ??= tally.Value.FirstLine;
        }
    }

    private sealed class Tally
    {
        public long Count,
            Records;
        public long? FirstLine;
        public int LastRow = -1;
    }
}
