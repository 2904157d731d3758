using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited;

/// <summary>Collects warnings during a file's first reading, and gives each only once.</summary>
internal sealed class ReadWarnings(Table table, Encoding encoding, int? likelierHeaderLine)
{
    private readonly RepeatedHeaders _headers = new(table);
    private readonly Footers _footers = new(table);
    private readonly Irregularities _total = new();
    private string? _remedy;
    private bool _warnedOfInvalidBytes,
        _warnedOfSuspectQuote;

    /// <summary>Wraps an examiner, so that each batch is also examined for these warnings.</summary>
    public BatchExaminer Around(BatchExaminer examine) => batch => Examine(batch) + examine(batch);

    public void Finish()
    {
        if (!table.WarnsOfBrokenRecords)
            return;
        IReadOnlyList<LastRecord> footer = _footers.Find(table.CanReadAgain);
        if (
            _total.Broken + _total.Repeated + footer.Count > 0
            || (_total.ChangedHeaderLine ?? _total.Counted) is not null
        )
        {
            Warn(footer);
        }
    }

    private void Warn(IReadOnlyList<LastRecord> footer)
    {
        int expected = table.Fields.Count;
        long broken = _total.Broken - footer.Count(record => record.Values.Length != expected);
        if (_total.ChangedHeaderLine is { } changed)
        {
            table.Host.Warn($"{table.Name} {Advice.ForChangedHeader(changed)}");
        }
        else if (broken > 0)
        {
            string? remedy = likelierHeaderLine is { } line ? Advice.ForLikelierHeader(line) : _remedy;
            string advice = table.KeepsOnlyChosenFields
                ? "With -Field they will look complete, but their values may be missing or in the wrong fields. "
                    + (remedy ?? "Repair them in this table first" + Advice.ToListBroken(table))
                : remedy ?? "Such records are kept" + Advice.ToListBroken(table);
            table.Host.Warn(
                $"{table.Name} has {Visible.Count(broken, "record")} without the expected "
                    + $"{Visible.Count(expected, "field")}, the first on line {_total.FirstBrokenLine}. {advice}"
            );
        }
        else if (_total.Counted is { } counted && _total.Records - _total.Repeated - footer.Count > counted)
        {
            table.Host.Warn(
                $"{table.Name} has {Visible.Count(_total.Records, "record")}, but its own row count says "
                    + $"{Visible.Count(counted, "row")}. "
                    + "A value with a line break may have been read as two records, "
                    + "or the file may hold several query results. "
                    + "Export the table as CSV instead."
            );
        }
        if (_total.Repeated > 0)
        {
            table.Host.Warn(
                $"{table.Name} repeats its header on line {_total.FirstRepeatedLine}, "
                    + "perhaps because several files were joined. "
                    + "Such lines are kept as records"
                    + Advice.ToListBroken(table)
            );
        }
        if (footer.Count > 0)
            table.Host.Warn($"{table.Name} {Advice.ForFooter(table, footer)}");
    }

    [MethodImpl(Hot)]
    private Action Examine(Batch batch)
    {
        var found = new Irregularities { Records = batch.RecordCount };
        int expected = table.Fields.Count;
        RepeatedHeaders.Opening header = _headers.Start;
        byte[] text = batch.Text.Bytes;
        Row[] rows = batch.Rows;
        for (int index = table.WarnsOfBrokenRecords ? batch.RowCount - 1 : -1; index >= 0; index--)
        {
            ref Row row = ref rows[index];
            bool isOdd = row.IsRecord
                ? row.FieldCount != expected || header.MayBeAt(text, row.Start)
                : row.Kind == RowKind.Remark || batch.Dialect.IsLog;
            if (isOdd || row.Quotes != QuoteNotes.None)
                Note(batch, index, found);
        }
        return MergeStep(batch, found);
    }

    /// <summary>Rows are visited from last to first, so the line number that remains is that of the first.</summary>
    private void Note(Batch batch, int index, Irregularities found)
    {
        ref Row row = ref batch.Rows[index];
        long? line = batch.LineOf(index);
        if ((row.Quotes & QuoteNotes.Suspect) != 0)
            found.SuspectLine = line;
        ReadOnlySpan<byte> text = batch.Text.Span[row.Start..row.End];
        if (_headers.IsAt(batch, index))
            (found.Repeated, found.FirstRepeatedLine) = (found.Repeated + 1, line);
        else if (row.IsRecord && row.FieldCount != table.Fields.Count)
            (found.Broken, found.FirstBrokenLine, found.FirstBrokenRow) = (found.Broken + 1, line, index);
        else if (_headers.IsChangedAt(batch, index))
            found.ChangedHeaderLine = line;
        else if (row.Kind == RowKind.Remark && ConsoleLines.IsRowCount(text))
            found.Counted = (found.Counted ?? 0) + ConsoleLines.RowsIn(text);
    }

    private Action MergeStep(Batch batch, Irregularities found) =>
        () =>
        {
            if (table.WarnsOfBrokenRecords)
                _footers.Take(batch);
            if (found.Broken > 0 && _total.Broken == 0)
                _remedy = Advice.ForBrokenRecord(batch.TextOf(found.FirstBrokenRow), table);
            _total.Add(found);
            if (!_warnedOfInvalidBytes && batch.Text.FindInvalid(0, batch.Text.Length) is >= 0 and int offset)
                WarnOfInvalidBytes(batch.LineOf(batch.RowAt(offset)) ?? 0);
            if (found.SuspectLine is { } line && !_warnedOfSuspectQuote)
                WarnOfSuspectQuote(line);
        };

    private void WarnOfInvalidBytes(long line)
    {
        _warnedOfInvalidBytes = true;
        table.Host.Warn(EncodingWarnings.InvalidBytes(table.Name, encoding, line));
    }

    private void WarnOfSuspectQuote(long line)
    {
        _warnedOfSuspectQuote = true;
        table.Host.Warn(
            $"In {table.Name}, a quoted value on line {line} spans lines that look like complete records, "
                + "so two stray quotes may have merged them. Find-BrokenRecord lists such values; "
                + "-Quoting None reads quotes as text."
        );
    }

    private sealed class Irregularities
    {
        public long Records,
            Broken,
            Repeated;
        public long? FirstBrokenLine,
            FirstRepeatedLine,
            ChangedHeaderLine,
            SuspectLine;
        public int FirstBrokenRow;

        /// <summary>The row count that a database console printed in the file.</summary>
        public long? Counted;

        public void Add(Irregularities later)
        {
            Records += later.Records;
            Broken += later.Broken;
            Repeated += later.Repeated;
            FirstBrokenLine ??= later.FirstBrokenLine;
            FirstRepeatedLine ??= later.FirstRepeatedLine;
            ChangedHeaderLine ??= later.ChangedHeaderLine;
            Counted = later.Counted is null ? Counted : later.Counted + (Counted ?? 0);
        }
    }
}
