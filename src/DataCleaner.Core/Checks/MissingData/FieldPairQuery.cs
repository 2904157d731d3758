using DataCleaner.Collections;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Counts records by which of some fields they fill.</summary>
public sealed class FieldPairQuery(Table table, FieldPicker fields, Emptiness emptiness) : Query<FieldPair>(table)
{
    private const int MostFieldsWithZeroCounts = 4;

    private readonly FillPatterns _patterns = new(table, fields, emptiness);
    private readonly string _names = table.Fields.Join(table.Pick(fields));
    private readonly Dictionary<string, (long Count, long? FirstLine)> _totals = [];
    private long _records;

    internal override int[] NeededFields { get; } = table.Pick(fields);

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var counts = new ValueTable();
        byte[] pattern = new byte[_patterns.Width];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            _patterns.Read(batch, row, pattern);
            counts.Add(pattern, (uint)Hash.Of(pattern), batch.LineOf(row));
        }
        return () => Merge(batch, counts);
    }

    public override void Finish()
    {
        int width = _patterns.Width;
        if (width == 0)
            return;
        IEnumerable<string> listed =
            width > MostFieldsWithZeroCounts
                ? _totals.Keys
                : Enumerable.Range(0, 1 << width).Select(bits => Convert.ToString(bits, 2).PadLeft(width, '0'));
        foreach (
            string pattern in listed
                .OrderBy(pattern => pattern.Count(mark => mark == '1'))
                .ThenByDescending(pattern => pattern, StringComparer.Ordinal)
        )
        {
            _totals.TryGetValue(pattern, out var total);
            Emit(
                new FieldPair(
                    Table.Path,
                    _patterns.NameOf(pattern),
                    total.Count,
                    Percent(total.Count, _records),
                    FillPatterns.IsPartial(pattern),
                    total.FirstLine,
                    _names
                )
            );
        }
    }

    private void Merge(Batch batch, ValueTable counts)
    {
        _records += batch.RecordCount;
        for (int id = 0; id < counts.Count; id++)
        {
            string pattern = Utf8Text.Decode(counts.KeyOf(id));
            _totals.TryGetValue(pattern, out var total);
            _totals[pattern] = (total.Count + counts.CountOf(id), total.FirstLine ?? counts.FirstLineOf(id));
        }
    }
}
