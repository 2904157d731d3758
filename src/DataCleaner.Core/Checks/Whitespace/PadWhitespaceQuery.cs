using DataCleaner.Cleaners;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;

namespace DataCleaner.Checks.Whitespace;

/// <summary>Lists the values that start or end with a space.</summary>
public sealed class PadWhitespaceQuery(Table table, FieldPicker? fields = null, bool allWhitespace = false)
    : Query<PaddedValue>(table)
{
    private readonly PaddingFinder _finder = new(allWhitespace);
    private readonly FieldFilter _filter = new(table, fields);

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var found = new List<PaddedValue>();
        foreach (Cell cell in batch.CellsAt(_finder.FindCandidates(batch)))
        {
            ReadOnlySpan<byte> bytes = batch.Value(cell);
            if (
                cell.Field < 0
                || bytes.IsEmpty
                || (IsPrintable(bytes[0]) && IsPrintable(bytes[^1]))
                || !_filter.IncludesText(batch, cell)
            )
            {
                continue;
            }

            string value = batch.String(cell);
            (int leading, int trailing) = _finder.Measure(value);
            if (leading + trailing > 0)
            {
                found.Add(
                    new PaddedValue(
                        Table.Path,
                        batch.LineOf(cell.Row),
                        batch.RecordOf(cell.Row) ?? 0,
                        cell.Field + 1,
                        Table.Fields.NameOf(cell.Field),
                        value,
                        leading,
                        trailing
                    )
                    {
                        HasSurplus = Table.HasSurplus(batch, cell.Row),
                    }
                );
            }
        }
        return EmitInTurn(found);
    }

    private static bool IsPrintable(byte value) => value is > 0x20 and < 0x7F;
}
