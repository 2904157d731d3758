using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

/// <summary>Writes the edited rows of one batch, field by field. A value gains quotes only if it would not read back without.</summary>
internal sealed class RowRewriter(
    Fix fix,
    Dialect dialect,
    Batch batch,
    Caution caution,
    TextBuffer output,
    Shape? shape
) : IDisposable
{
    private readonly TextBuffer _value = new();
    private readonly int _tableWidth = fix.Table.Fields.Count;
    private int _row,
        _fieldStart;
    private bool _endsWithBareLf;

    /// <summary>See <see cref="IRenderer.Render"/>.</summary>
    public bool NeedsProof { get; private set; }

    public void Write(int index, RowEdits edits)
    {
        _row = index;
        Row row = batch.Rows[index];
        int ending = row.End + (edits.DropsCr ? 1 : 0),
            endOfLine = batch.EndOfLine(index),
            start = _fieldStart = output.Length;
        _endsWithBareLf = endOfLine - ending == 1 && batch.Text.Bytes[ending] == '\n';

        if (row.HasFields)
            WriteFields(edits, row.Kind == RowKind.Header);
        else if (edits.Values.TryGetValue(-1, out EditableValue? line))
            line.WriteTo(output);
        else
            output.Append(batch.Text, row.Start, row.End);

        // An empty line is a record only in a table of one field, and there only if it has an ending.
        bool wouldVanish =
            row.HasFields
            && output.Length == start
            && (dialect.FieldCount > 1 || ending == endOfLine || row.Kind == RowKind.Header);
        if (wouldVanish)
            AppendQuoted(_value, 0, 0);
        shape?.AddField(output.Length - _fieldStart);
        shape?.EndRow();
        output.Append(batch.Text, ending, endOfLine);
    }

    public void Dispose() => _value.Dispose();

    [MethodImpl(Hot)]
    private void WriteFields(RowEdits edits, bool isHeader)
    {
        RowValues values = batch.Split(_row);
        int[] dropped = fix.DroppedFields;
        int count = fix.AddedField is null ? values.Count : Math.Max(values.Count, _tableWidth),
            lastKept = count - 1;
        while (lastKept >= 0 && Array.BinarySearch(dropped, lastKept) >= 0)
            lastKept--;

        int written = 0,
            nextDropped = 0;
        for (int field = 0; field <= lastKept; field++)
        {
            if (nextDropped < dropped.Length && dropped[nextDropped] == field)
            {
                nextDropped++;
                continue;
            }
            if (written++ > 0)
                AppendDelimiter();
            bool precedesAdded = fix.AddedField is not null && field == _tableWidth - 1,
                isLast = field == lastKept && !precedesAdded;
            bool mustQuote = caution == Caution.MostQuotes && written == 1 && (isHeader || batch.LineOf(_row) == 1);
            if (edits.Values.Count > 0 && edits.Values.TryGetValue(field, out EditableValue? value))
            {
                WriteChanged(
                    value,
                    batch.Text.Span[values.Start(field)..values.End(field)],
                    batch.Quoted[values.Start(field)],
                    isLast,
                    mustQuote
                );
            }
            else if (field < values.Count)
            {
                WriteUnchanged(
                    values.Start(field),
                    values.End(field),
                    isLast,
                    field == lastKept || precedesAdded,
                    mustQuote
                );
            }

            if (precedesAdded)
            {
                AppendDelimiter();
                WriteChanged(
                    isHeader ? new EditableValue(fix.AddedField!) : edits.Added ?? new EditableValue(""),
                    default,
                    false,
                    field == lastKept,
                    false
                );
            }
        }
    }

    [MethodImpl(Inline)]
    private void AppendDelimiter()
    {
        shape?.AddField(output.Length - _fieldStart);
        output.Append(dialect.DelimiterBytes);
        _fieldStart = output.Length;
    }

    [MethodImpl(Inline)]
    private void WriteUnchanged(int start, int end, bool isLast, bool mayHaveNewNeighbour, bool mustQuote)
    {
        ReadOnlySpan<byte> text = batch.Text.Span[start..end];
        bool gainsQuotes =
            (mayHaveNewNeighbour || caution == Caution.MostQuotes)
            && !batch.Quoted[start]
            && (
                mustQuote
                || WouldBreak(text, isLast)
                || (caution == Caution.MostQuotes && Quoter.OpensWithQuote(text, dialect))
            );
        if (gainsQuotes)
            AppendQuoted(batch.Text, start, end);
        else
            output.Append(batch.Text, start, end);
    }

    private void WriteChanged(EditableValue value, ReadOnlySpan<byte> old, bool wasQuoted, bool isLast, bool mustQuote)
    {
        _value.Clear();
        value.WriteTo(_value);
        ReadOnlySpan<byte> text = _value.Span;
        bool hasQuote = dialect.HasQuotes && text.IndexOf(dialect.Quote) >= 0;

        // Outside tab tables, an opening quote that was not there before would make a broken record.
        bool opensAnew = !dialect.IsTab && Quoter.OpensWithQuote(text, dialect) && !Quoter.OpensWithQuote(old, dialect);
        if (
            wasQuoted
            || mustQuote
            || opensAnew
            || WouldBreak(text, isLast)
            || Quoter.LooksQuoted(text, dialect)
            || (hasQuote && caution > Caution.FewestQuotes)
        )
        {
            // Spaces that stood outside the quotes stay there, as far as the value still has them.
            int leading = wasQuoted ? Math.Min(Quoter.LeadingSpaces(old), Quoter.LeadingSpaces(text)) : 0;
            int trailing = wasQuoted ? Math.Min(Quoter.TrailingSpaces(old), Quoter.TrailingSpaces(text[leading..])) : 0;
            output.Append(text[..leading]);
            AppendQuoted(_value, leading, text.Length - trailing);
            output.Append(text[^trailing..]);
            NeedsProof |= dialect.IsTab && text.IndexOfAny((byte)'\t', (byte)'\n') >= 0;
            return;
        }
        output.Append(_value, 0, _value.Length);
        NeedsProof |= Quoter.StaysOpen(text, dialect);
    }

    private bool WouldBreak(ReadOnlySpan<byte> text, bool isLast) =>
        Quoter.BreaksStructure(text, dialect, isLast) || (isLast && _endsWithBareLf && text.EndsWith("\r"u8));

    private void AppendQuoted(TextBuffer source, int start, int end)
    {
        if (!dialect.HasQuotes)
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"Line {batch.LineOf(_row)} of {fix.Table.Name} would need quotes to read back the same, but quoting is off. "
                    + "Nothing was written. Use -Quoting Auto, or pipe the cleaned records to Export-Table."
            );
        }
        Quoter.AppendQuoted(output, source, start, end, dialect.Quote);
    }
}
