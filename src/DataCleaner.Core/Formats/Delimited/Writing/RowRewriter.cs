using DataCleaner.Editing;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// Writes the edited rows of one batch, field by field. A value gets quotes only if it would be misread without them.
/// </summary>
/// <param name="dialect">The dialect to write.</param>
/// <param name="converts">Whether the batch was read in another dialect.</param>
internal sealed class RowRewriter(
    Fix fix,
    Dialect dialect,
    Batch batch,
    Caution caution,
    TextBuffer output,
    Shape? shape,
    bool converts
) : IDisposable
{
    private readonly TextBuffer _value = new();
    private readonly int _tableWidth = fix.Table.Fields.Count;
    private int[]? _keptFields;
    private int _row,
        _fieldStart;
    private bool _endsWithBareLf,
        _quotesFirstValue;

    /// <summary>See <see cref="IRenderer.Render"/>.</summary>
    public bool NeedsReadBack { get; private set; }

    public void Write(int index, RowEdits edits)
    {
        _row = index;
        if (edits.Record is { } record)
        {
            IEnumerable<NewValue> added = fix.AddedFields.Select((_, nth) => new NewValue(edits.Added(nth)));
            WriteRecord(record with { Values = [.. record.Values.Take(_tableWidth), .. added] });
            return;
        }
        for (RowEdits? copy = edits; copy is not null; copy = copy.Copy)
            WriteRow(index, copy);
    }

    public void Dispose() => _value.Dispose();

    private void WriteRow(int index, RowEdits edits)
    {
        Row row = batch.Rows[index];
        int ending = row.LineEnd + (edits.DropsCr ? 1 : 0),
            endOfLine = batch.EndOfLine(index),
            lineStart = output.Length;
        bool hasNewEnding =
            (converts && (batch.FirstLine is null || batch.Dialect.RecordEnd is not (null or [(byte)'\r', (byte)'\n'])))
            || (edits.Copy is not null && ending == endOfLine);
        _endsWithBareLf = hasNewEnding || (endOfLine - ending == 1 && batch.Text.Bytes[ending] == '\n');

        WriteLine(row, edits, quotesFirstValue: false, hasEnding: ending < endOfLine);
        bool isChanged = edits.Values.Count > 0 || fix.DropsOrAddsFields || converts;
        if (row.IsRecord && isChanged && Quoter.PassesForOtherLine(output.Span[lineStart..], dialect))
        {
            output.Truncate(lineStart);
            shape?.RestartRow();
            WriteLine(row, edits, quotesFirstValue: true, hasEnding: ending < endOfLine);
        }

        // Filler that has been removed leaves no empty line behind.
        if (!row.HasFields && output.Length == lineStart && (row.LineEnd == endOfLine || row.Kind == RowKind.Filler))
        {
            shape?.RestartRow();
            return;
        }
        if (row.Kind is RowKind.Remark or RowKind.Filler)
            shape?.MarkRemark();
        shape?.EndRow();
        if (hasNewEnding)
            output.Append(Lines.TextOf(dialect.LineEnding).AsSpan());
        else
            output.Append(batch.Text, ending, endOfLine);
    }

    private void WriteRecord(NewRecord record)
    {
        output.Append(record.Opening.AsSpan());
        _endsWithBareLf = record.Ending == "\n";
        NeedsReadBack = true;
        int start = output.Length;
        WriteRecordLine(record, quotesFirstValue: false);
        if (output.Length == start || Quoter.PassesForOtherLine(output.Span[start..], dialect))
        {
            output.Truncate(start);
            shape?.RestartRow();
            WriteRecordLine(record, quotesFirstValue: true);
        }
        shape?.EndRow();
        output.Append(record.Ending.AsSpan());
    }

    private void WriteRecordLine(NewRecord record, bool quotesFirstValue)
    {
        int[] kept = _keptFields ??= [.. fix.KeptFields, .. Enumerable.Range(_tableWidth, fix.AddedFields.Length)];
        output.Append(dialect.IsFramed ? dialect.DelimiterBytes : []);
        foreach (int field in kept)
        {
            (EditableValue value, EditableValue? written, bool mustQuote) = record.Values[field];
            mustQuote |= quotesFirstValue && field == kept[0];
            int start = output.Length;
            if (written is not null && !mustQuote)
                written.WriteTo(output);
            else
                WriteChanged(value, default, false, field == kept[^1], mustQuote);
            shape?.AddField(output.Length - start);
            if (field != kept[^1] || dialect.IsFramed || dialect.EndsWithDelimiter)
                output.Append(dialect.DelimiterBytes);
        }
    }

    private void WriteLine(in Row row, RowEdits edits, bool quotesFirstValue, bool hasEnding)
    {
        _quotesFirstValue = quotesFirstValue;
        if (row.Lead > 0)
            output.Append(batch.Text, row.LineStart, row.Start);
        int start = _fieldStart = output.Length;
        if (row.HasFields)
            WriteFields(edits, row.Kind == RowKind.Header);
        else if (edits.Values.TryGetValue(-1, out EditableValue? line))
            line.WriteTo(output);
        else
            output.Append(batch.Text, row.Start, row.End);

        // An empty line is a record only in a table of one field, and there only if it has an ending.
        bool wouldVanish =
            row.Kind <= RowKind.Header
            && output.Length == start
            && !(
                dialect is { FieldCount: <= 1, SplitsAtBlanks: false } && hasEnding && row.IsRecord && !quotesFirstValue
            );
        if (wouldVanish)
            AppendQuoted(_value, 0, 0);
        shape?.AddField(output.Length - _fieldStart);
        if (row.Trail > 0)
            output.Append(batch.Text, row.End, row.LineEnd);
    }

    [MethodImpl(Hot)]
    private void WriteFields(RowEdits edits, bool isHeader)
    {
        RowValues values = batch.Split(_row);
        int[] dropped = fix.DroppedFields;
        int lastKept = (fix.AddedFields.Length == 0 ? values.Count : Math.Max(values.Count, _tableWidth)) - 1;
        foreach (int field in edits.Values.Keys)
            lastKept = Math.Max(lastKept, field);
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
            if (isHeader && field == 0 && dialect.HeaderFit == HeaderFit.LacksFirstField)
            {
                shape?.AddField(0);
                continue;
            }
            if (written++ > 0)
                AppendDelimiter(values, field);
            bool precedesAdded = fix.AddedFields.Length > 0 && field == _tableWidth - 1,
                isLast = field == lastKept && !precedesAdded;
            bool mustQuote =
                written == 1
                && (
                    _quotesFirstValue
                    || (caution == Caution.MostQuotes && !dialect.IsLog && (isHeader || batch.LineOf(_row) == 1))
                );
            if (isHeader && dialect.IsLog)
            {
                WriteLogName(values, field, edits.Values.TryGetValue(field, out EditableValue? name) ? name : null);
            }
            else if (edits.Values.Count > 0 && edits.Values.TryGetValue(field, out EditableValue? value))
            {
                Cell cell =
                    field < values.Count
                        ? new(_row, field, values.Start(field), values.End(field))
                        : batch.CellOf(_row, field);
                WriteChanged(value, batch.Text.Span[cell.Start..cell.End], batch.IsQuoted(cell), isLast, mustQuote);
            }
            else if (field < values.Count && converts)
            {
                WriteConverted(new Cell(_row, field, values.Start(field), values.End(field)), isLast, mustQuote);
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

            for (int added = 0; precedesAdded && added < fix.AddedFields.Length; added++)
            {
                AppendDelimiter(values, field + 1);
                if (isHeader && dialect.IsLog)
                {
                    WriteLogName(values, values.Count, new EditableValue(fix.AddedFields[added]));
                    continue;
                }
                WriteChanged(
                    isHeader ? new EditableValue(fix.AddedFields[added]) : edits.Added(added),
                    default,
                    false,
                    field == lastKept && added == fix.AddedFields.Length - 1,
                    false
                );
            }
        }
    }

    [MethodImpl(Inline)]
    private void AppendDelimiter(RowValues values, int nextField)
    {
        shape?.AddField(output.Length - _fieldStart);

        // A blank may be a tab, and the names of a log may have another delimiter than its records.
        if ((dialect.SplitsAtBlanks || dialect.IsLog) && values.Count > 1)
            output.Append(batch.Text.Bytes[values.End(Math.Min(nextField, values.Count - 1) - 1)]);
        else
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

    /// <summary>The line that names a log's fields is a comment, in which quotes mean nothing.</summary>
    private void WriteLogName(RowValues names, int field, EditableValue? changed)
    {
        if (changed is null)
        {
            if (field < names.Count)
                output.Append(batch.Text, names.Start(field), names.End(field));
            return;
        }
        int start = output.Length;
        changed.WriteTo(output);
        if (
            !LogFields.CanHold(
                output.Span[start..],
                names.Count > 1 ? batch.Text.Bytes[names.End(0)] : (byte)' ',
                dialect
            )
        )
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"The #Fields line of {fix.Table.Name} cannot hold the name '{changed.Text}'. "
                    + "Nothing was written. Choose one word, or make it a plain table with Convert-Table."
            );
        }
    }

    /// <summary>Writes an unchanged value. Its quotes or escapes may have to change for the new dialect.</summary>
    private void WriteConverted(Cell cell, bool isLast, bool mustQuote)
    {
        bool wasQuoted = batch.IsQuoted(cell);
        ReadOnlySpan<byte> old = wasQuoted ? batch.Text.Span[cell.Start..cell.End] : default;
        WriteChanged(EditableValue.Of(batch, cell, batch.String(cell), false), old, wasQuoted, isLast, mustQuote);
    }

    private void WriteChanged(EditableValue value, ReadOnlySpan<byte> old, bool wasQuoted, bool isLast, bool mustQuote)
    {
        _value.Clear();
        value.WriteTo(_value);
        if (dialect.SplitsAtBlanks)
        {
            output.Append(old[..Blanks.Leading(old)]);
            old = Blanks.Trim(old);
        }
        if (dialect.HasEscapes)
        {
            Escaper.Append(output, _value, old, wasQuoted || mustQuote, dialect);
            return;
        }
        ReadOnlySpan<byte> text = _value.Span;
        bool hasQuote = dialect.HasQuotes && text.IndexOf(dialect.Quote) >= 0;

        // Outside tab tables, an opening quote that was not there before would make a broken record.
        bool opensNewQuote = !dialect.IsTab && Quoter.OpensWithQuote(text, dialect) && !Quoter.OpensWithQuote(old, dialect);
        if (
            wasQuoted
            || mustQuote
            || opensNewQuote
            || WouldBreak(text, isLast)
            || Quoter.LooksQuoted(text, dialect)
            || (hasQuote && caution > Caution.FewestQuotes)
        )
        {
            // Spaces that were outside the quotes stay there, if the value still has them.
            int leading = wasQuoted ? Math.Min(Quoter.LeadingSpaces(old), Quoter.LeadingSpaces(text)) : 0;
            int trailing = wasQuoted ? Math.Min(Quoter.TrailingSpaces(old), Quoter.TrailingSpaces(text[leading..])) : 0;
            output.Append(text[..leading]);
            AppendQuoted(_value, leading, text.Length - trailing);
            output.Append(text[^trailing..]);
            NeedsReadBack |= dialect.IsTab && text.IndexOfAny((byte)'\t', (byte)'\n') >= 0;
            return;
        }
        output.Append(_value, 0, _value.Length);
        NeedsReadBack |= Quoter.StaysOpen(text, dialect);
    }

    private bool WouldBreak(ReadOnlySpan<byte> text, bool isLast) =>
        Quoter.BreaksStructure(text, dialect, isLast) || (isLast && _endsWithBareLf && text.EndsWith("\r"u8));

    private void AppendQuoted(TextBuffer source, int start, int end)
    {
        if (!dialect.HasQuotes)
        {
            throw new TableException(
                ErrorId.CannotQuote,
                $"Line {batch.LineOf(_row)} of {fix.Table.Name} would need quotes to be read back correctly, "
                    + "but quoting is off. "
                    + "Nothing was written. Use -Quoting Auto, or pipe the cleaned records to Export-Table."
            );
        }
        Quoter.AppendQuoted(output, source, start, end, dialect.Quote);
    }
}
