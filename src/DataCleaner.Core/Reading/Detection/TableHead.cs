namespace DataCleaner.Reading;

/// <summary>Everything above a file's first record, as a batch, and what the header settles about the rest.</summary>
internal sealed record TableHead(Batch Batch, Dialect Dialect, FieldList Fields, long? HeaderLine)
{
    public static TableHead Read(TextSource source, Layout layout, ReadOptions options, string tableName)
    {
        var batch = new Batch(layout.Dialect with { FieldCount = 0, HeaderIsQuoted = false })
        {
            FirstLine = 1,
            FirstRecord = 1,
        };
        int preambleEnd,
            end;
        while (
            ScanFirstRecord(source, batch, layout.LinesAboveHeader, options.HasHeader, out preambleEnd, out end)
                is var status
                    and not ScanStatus.Complete
        )
        {
            if (status != ScanStatus.NeedsMore || !source.TryReadFurther())
                throw Scanner.ErrorFor(status, tableName, batch.LineCount + 1);
        }
        batch.Text.Append(source.Unused, 0, end);

        int first = batch.RowCount - 1;
        bool hasRecord = end > preambleEnd && (options.HasHeader || batch.Rows[first].IsRecord);
        string[] cells = hasRecord ? batch.StringsOf(first) : [];
        int quoted = hasRecord ? batch.Quoted.Count(batch.Rows[first].Start, batch.Rows[first].End) : 0;
        var fields = new FieldList(options.HasHeader ? cells : GivenHeader(options, cells.Length));
        Dialect dialect = layout.Dialect with
        {
            FieldCount = fields.Count,
            HeaderIsQuoted = quoted > 0 && (options.HasHeader || quoted == cells.Length),
            LineEnding = (first < 0 ? null : Lines.EndingOf(batch, first) ?? Lines.EndingOf(batch, 0)) ?? LineEnding.LF,
        };

        if (!options.HasHeader)
        {
            ScanPreamble(source, batch, layout.LinesAboveHeader);
            batch.Text.Truncate(preambleEnd);
        }
        else if (hasRecord)
        {
            batch.MakeLastRowTheHeader();
        }
        return new TableHead(
            batch,
            dialect,
            fields,
            options.HasHeader && hasRecord ? layout.LinesAboveHeader + 1 : null
        );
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
            ScanStatus status = scanner.ScanRow(ref end);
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
        for (int line = 0; line < lines; line++)
            scanner.SkipLine(ref position);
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
