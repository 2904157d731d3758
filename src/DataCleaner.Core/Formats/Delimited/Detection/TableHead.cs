using DataCleaner.Collections;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// Everything above a file's first record, as a batch, and what the header shows about the rest of the file.
/// </summary>
/// <param name="Bytes">The text that it takes up in the file.</param>
/// <param name="Cells">The header as written, whatever names replace it.</param>
internal sealed record TableHead(
    Batch Batch,
    byte[] Bytes,
    Dialect Dialect,
    FieldList Fields,
    string[]? Cells,
    long? HeaderLine
)
{
    public TallHeader? Tall { get; init; }

    public static TableHead Read(TextSource source, Layout layout, ReadOptions options, string tableName)
    {
        var batch = new Batch(layout.Dialect with { FieldCount = 0, HeaderIsQuoted = false })
        {
            FirstLine = 1,
            FirstRecord = 1,
        };
        int preambleEnd,
            end,
            first;
        while (
            ScanHead(source, batch, layout.LinesAboveHeader, options, out preambleEnd, out end, out first)
                is var status
                    and not ScanStatus.Complete
        )
        {
            if (status != ScanStatus.NeedsMore || !source.TryReadFurther())
                throw Scanner.ErrorFor(status, tableName, batch.LineCount + 1);
        }
        batch.Text.Append(source.Unused, 0, end);

        int quoted = 0;
        bool hasRecord = end > preambleEnd && (options.HasHeader || batch.Rows[first].IsRecord),
            hasHeader = hasRecord && options.HasHeader;
        TallHeader? tall =
            hasHeader && options.HasTallHeader
                ? TallHeaderRows.Take(batch, first, options.HeaderRowCount!.Value, tableName)
                : null;
        if (hasHeader && tall is null)
        {
            batch.MakeLastRowTheHeader();
            if (layout.Dialect.IsMarkedUp)
                end = FitHeader(source, batch, end);
        }
        string[] cells = hasRecord ? batch.StringsOf(first) : [];
        if (hasRecord)
        {
            RowValues values = batch.Split(first);
            for (int field = 0; field < values.Count; field++)
                quoted += batch.IsQuoted(new Cell(first, field, values.Start(field), values.End(field))) ? 1 : 0;
        }
        var fields = new FieldList(
            options.HasHeader && options.Header is null ? tall?.Names ?? cells : GivenHeader(options, cells.Length)
        );
        Dialect dialect = layout.Dialect with
        {
            FieldCount = fields.Count,
            HeaderIsQuoted = quoted > 0 && (options.HasHeader || quoted == cells.Length),
            LineEnding = (first < 0 ? null : Lines.EndingOf(batch, first) ?? Lines.EndingOf(batch, 0)) ?? LineEnding.LF,
        };

        if (!options.HasHeader)
        {
            ScanPreamble(source, batch, layout.LinesAboveHeader);
            batch.Text.Truncate(end = preambleEnd);
        }
        return new TableHead(
            batch,
            source.Unused.Span[..end].ToArray(),
            dialect,
            fields,
            hasHeader ? cells : null,
            hasHeader ? layout.LinesAboveHeader + 1 : null
        )
        {
            Tall = tall,
        };
    }

    /// <summary>Gives the header one cell for each field, and includes any separator line under it.</summary>
    /// <returns>Where the head now ends in the file.</returns>
    private static int FitHeader(TextSource source, Batch batch, int end)
    {
        Dialect dialect = batch.Dialect;
        ref Row header = ref batch.Rows[batch.RowCount - 1];
        if (dialect.IsFramed)
            Margins.TrimFrame(batch, ref header);
        if (dialect.HeaderFit == HeaderFit.EndsWithDelimiter)
            Margins.TrimEnd(batch, ref header);
        if (dialect.HeaderFit == HeaderFit.LacksFirstField)
            InsertFirstCell(source, batch, ref header, end);
        if (dialect.Rule is null || end == source.Unused.Length)
            return end;
        int ruleStart = end;
        new PlainScanner(source.Unused.Span, source.IsFinished, batch, Limits.RecordBytes).SkipLine(
            ref end,
            RowKind.Remark
        );
        batch.Text.Append(source.Unused, ruleStart, end);
        return end;
    }

    /// <summary>
    /// Adds a delimiter that the file lacks to the batch, so that checks need no special case. The rewriter leaves it
    /// out again.
    /// </summary>
    private static void InsertFirstCell(TextSource source, Batch batch, ref Row header, int end)
    {
        int shift = batch.DelimiterLength;
        batch.Text.Truncate(header.Start);
        batch.Text.Append(batch.Dialect.DelimiterBytes);
        batch.Text.Append(source.Unused, header.Start, end);
        foreach (Bitmap bits in (Bitmap[])[batch.Delimiters, batch.Quoted])
        {
            bits.Extend(batch.Text.Length);
            for (int at = header.End; at >= header.Start; at--)
            {
                if (!bits[at])
                    continue;
                bits.Unset(at, at + 1);
                bits.Set(at + shift);
            }
        }
        batch.Delimiters.Set(header.Start);
        header.End += shift;
        header.FieldCount++;
    }

    /// <param name="first">
    /// The row that is the header, or the first of its rows; with no header, the first record.
    /// </param>
    private static ScanStatus ScanHead(
        TextSource source,
        Batch batch,
        int linesAbove,
        ReadOptions options,
        out int preambleEnd,
        out int end,
        out int first
    )
    {
        ScanStatus status = ScanFirstRecord(source, batch, linesAbove, options.HasHeader, out preambleEnd, out end);
        first = batch.RowCount - 1;
        return status == ScanStatus.Complete && options.HasTallHeader
            ? TallHeaderRows.Scan(source, batch, options.HeaderRowCount!.Value, ref end)
            : status;
    }

    private static ScanStatus ScanFirstRecord(
        TextSource source,
        Batch batch,
        int linesAbove,
        bool hasHeader,
        out int preambleEnd,
        out int end
    )
    {
        end = preambleEnd = ScanPreamble(source, batch, linesAbove);
        var scanner = new PlainScanner(source.Unused.Span, source.IsFinished, batch, source.Tuning.RecordLimit);
        for (int emptyLines = 0; end < source.Unused.Length || !source.IsFinished; emptyLines++)
        {
            ScanStatus status =
                hasHeader && !batch.Dialect.IsLog ? scanner.ScanFields(ref end) : scanner.ScanRow(ref end);
            if (
                status != ScanStatus.Complete
                || hasHeader
                || batch.RecordCount > 0
                || emptyLines == Limits.LinesAboveHeader
            )
            {
                return status;
            }
        }
        return ScanStatus.Complete;
    }

    private static int ScanPreamble(TextSource source, Batch batch, int lines)
    {
        batch.ResetIndex(source.Unused.Length);
        var scanner = new PlainScanner(source.Unused.Span, source.IsFinished, batch, source.Tuning.RecordLimit);
        int position = 0;
        for (int line = 0; line < lines && position < source.Unused.Length; line++)
        {
            ReadOnlySpan<byte> rest = source.Unused.Span[position..];
            bool isComment = rest[0] == '#' || (batch.Dialect.Comment is { } comment && rest.StartsWith(comment));
            scanner.SkipLine(ref position, isComment ? RowKind.Remark : RowKind.Preamble);
        }
        return position;
    }

    private static string[] GivenHeader(ReadOptions options, int firstRecordWidth)
    {
        IReadOnlyList<string> names = options.Header ?? [];
        int count =
            options.Header is null || options.HeaderIsPartial ? Math.Max(names.Count, firstRecordWidth) : names.Count;
        return [.. names, .. Enumerable.Repeat("", count - names.Count)];
    }
}
