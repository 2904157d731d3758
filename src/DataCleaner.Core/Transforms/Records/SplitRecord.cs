using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Records;

/// <summary>The lines of a record that a line break in a value has cut up, and the record that they make.</summary>
internal sealed class SplitRecord(long firstLine)
{
    private readonly List<NewValue> _values = [];
    private readonly List<string[]> _lines = [];
    private readonly StringBuilder _text = new();
    private string _ending = "";
    private bool _lastIsClosed;

    public long FirstLine { get; } = firstLine;

    /// <summary>The line on which its last part starts.</summary>
    public long LastLine { get; set; } = firstLine;

    /// <summary>Set if the lines could equally well belong to other records.</summary>
    public bool IsDoubtful { get; set; }

    public string Text => _text.ToString();

    public NewRecord Joined => new(_values, _ending);

    public void Take(Batch batch, int row)
    {
        Row line = batch.Rows[row];
        string lastEnding = _ending;
        _ending = Utf8Text.Decode(batch.Text.Span[line.LineEnd..batch.EndOfLine(row)]);
        _text.Append(lastEnding).Append(batch.TextOf(row));
        IsDoubtful |=
            line.Kind is not (RowKind.Record or RowKind.EmptyLine)
            || line.Quotes != QuoteNotes.None
            || line.Lead > 0
            || (line.Trail > 0 && batch.LineOf(row) < LastLine);
        if (line.IsRecord)
            _lines.Add(batch.StringsOf(row));
        for (int field = 0; field < line.FieldCount; field++)
        {
            Cell cell = batch.CellOf(row, field);
            var value = EditableValue.Of(batch, cell, batch.String(cell), false);
            if (field > 0 || _values.Count == 0)
            {
                _values.Add(
                    new NewValue(
                        value,
                        EditableValue.Of(batch, cell, Utf8Text.Decode(batch.Text.Span[cell.Start..cell.End]), false)
                    )
                );
            }
            else
            {
                // A quoted value is complete, so the line break next to it cannot be inside that value.
                IsDoubtful |= _lastIsClosed || batch.IsQuoted(cell);
                _values[^1].Value.Append(new EditableValue(lastEnding));
                _values[^1].Value.Append(value);
                _values[^1] = _values[^1] with { Written = null };
            }
            _lastIsClosed = batch.IsQuoted(cell);
        }
    }

    /// <summary>Whether the lines are one record, and not several short ones that happen to add up.</summary>
    /// <param name="isRagged">Whether the table has short records that join nothing.</param>
    public bool IsSure(ValueClasses classes, bool isRagged)
    {
        // A line of one field at either end may as well continue the record beside it.
        if (IsDoubtful || _lines[0].Length == 1 || _lines[^1].Length == 1)
            return false;
        int joined = classes.CountMisfits(_values.Select(value => value.Value.Text)),
            apart = _lines.Sum(classes.CountMisfits);
        return joined != apart
            ? joined < apart
            : joined == 0
                && !isRagged
                && _lines.Sum(classes.CountKnown) <= classes.CountKnown(_values.Select(value => value.Value.Text))
                && !_lines.Skip(1).Any(line => line.Length > 1 && ValueClasses.AreAlike(line[0], _lines[0][0]));
    }

    /// <param name="clean">Returns whether it changed the value.</param>
    public void Clean(Func<EditableValue, bool> clean)
    {
        for (int field = 0; field < _values.Count; field++)
        {
            _values[field].Value.Field = field;
            if (clean(_values[field].Value))
                _values[field] = _values[field] with { Written = null };
        }
    }
}
