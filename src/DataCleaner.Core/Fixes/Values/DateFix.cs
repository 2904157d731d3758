using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Rewrites dates in one format, in place or into a new field.</summary>
public sealed class DateFix : Fix
{
    private const string Unconverted = nameof(Unconverted);

    private readonly int[] _fields;
    private readonly DateConverter _converter;
    private readonly Emptiness _emptiness;

    public DateFix(Table table, FieldPicker fields, DateConverter converter, string? newField, Emptiness emptiness)
        : base(table)
    {
        _fields = [.. table.Pick(fields).OrderBy(field => field)];
        _converter = converter;
        _emptiness = emptiness;
        if (newField is not null && _fields.Length > 1)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "-NewField adds one field, so -Field must choose only one."
            );
        }

        AddedField = newField is null || _fields.Length == 0 ? null : table.Fields.Unused(newField);
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        var known = new Dictionary<string, ConvertedDate?>();
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach (int field in _fields)
            {
                Cell cell = batch.CellOf(row, field);
                if (!batch.Rows[row].IsRecord || _emptiness.IsEmpty(batch.Value(cell)))
                    continue;
                string before = batch.String(cell);
                ConvertedDate? after = batch.Originals is null
                    ? null
                    : _converter.ConvertTyped(RecordValues.Of(batch, row, field));
                if (after is null && !known.TryGetValue(before, out after))
                    known[before] = after = _converter.Convert(before);
                Record(edits, batch, cell, before, after);
            }
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        string Values(long count) => $"{Visible.Count(count, "value")} in {Table.Name}";
        if (totals.Noted(Unconverted) is ( > 0 and var left, var firstLeft))
        {
            yield return $"{Values(left)} could not be read as a whole date without guessing, "
                + $"and stayed unchanged. The first is {firstLeft}. "
                + "Give their format with -From, or a -To that needs no part which they lack.";
        }
        if (totals.Noted(nameof(ConvertedDate.GuessedCentury)) is ( > 0 and var guessed, var firstGuessed))
        {
            yield return $"{Values(guessed)} had a year of two digits, taken to lie from {_converter.MaxYear - 99} to "
                + $"{_converter.MaxYear}. The first is {firstGuessed}. Give -MaxYear, the latest year that they may mean.";
        }
        foreach (string part in AddedField is null ? (string[])["a time of day", "a time zone", "seconds"] : [])
        {
            if (totals.Noted(part) is ( > 0 and var cut, var firstCut))
            {
                yield return $"{Values(cut)} had {part}, which -To leaves out. The first is {firstCut}. "
                    + "To lose nothing, give -NewField, or a longer -To such as yyyy-MM-ddTHH:mm:sszzz.";
            }
        }
    }

    private void Record(EditList edits, Batch batch, Cell cell, string before, ConvertedDate? converted)
    {
        if (converted is not var (after, guessedCentury, dropped))
        {
            edits.Note(Unconverted, batch, cell);
            return;
        }
        if (guessedCentury)
            edits.Note(nameof(ConvertedDate.GuessedCentury), batch, cell);
        if (dropped is not null)
            edits.Note(dropped, batch, cell);
        if (AddedField is not null)
        {
            edits.Edits.Add(
                new Edit(
                    EditKind.AddedValue,
                    cell with
                    {
                        Field = Table.Fields.Count,
                    },
                    null,
                    new EditableValue(after),
                    "Date"
                )
            );
        }
        else if (after != before)
        {
            edits.Edits.Add(new Edit(EditKind.Value, cell, before, new EditableValue(after), "Date"));
        }
    }
}
