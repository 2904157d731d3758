using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>Watches a file's first reading for what its user must be told, and says each thing once.</summary>
internal sealed class ReadWarnings(Table table, Encoding encoding, int? likelierHeaderLine)
{
    private long _brokenCount;
    private long? _firstBrokenLine;
    private bool _toldOfInvalidBytes,
        _toldOfSuspectQuote;

    /// <summary>Examines a batch for these warnings as well.</summary>
    public BatchExaminer Around(BatchExaminer examine) => batch => Examine(batch) + examine(batch);

    public void Finish()
    {
        if (_brokenCount == 0 || !table.WarnsOfBrokenRecords)
            return;
        string advice = likelierHeaderLine is { } line
            ? $"If the header is on line {line}, give -HeaderLine {line}."
            : "Such records are kept; Find-BrokenRecord lists them.";
        table.Host.Warn(
            $"{table.Name} has {Visible.Count(_brokenCount, "record")} without the expected {Visible.Count(table.Fields.Count, "field")}, "
                + $"the first on line {_firstBrokenLine}. {advice}"
        );
    }

    [MethodImpl(Hot)]
    private Action? Examine(Batch batch)
    {
        int broken = 0,
            expected = table.Fields.Count;
        long? brokenLine = null,
            suspectLine = null;
        for (int index = batch.RowCount - 1; index >= 0; index--)
        {
            ref Row row = ref batch.Rows[index];
            if (row.FieldCount != expected && row.IsRecord)
                (broken, brokenLine) = (broken + 1, batch.LineOf(index));
            if ((row.Quotes & QuoteNotes.Suspect) != 0)
                suspectLine = batch.LineOf(index);
        }
        long? invalidLine = batch.Text.FindInvalid(0, batch.Text.Length) is >= 0 and int offset
            ? batch.LineOf(batch.RowAt(offset))
            : null;
        return broken == 0 && suspectLine is null && invalidLine is null
            ? null
            : () => Note(broken, brokenLine, suspectLine, invalidLine);
    }

    private void Note(int broken, long? brokenLine, long? suspectLine, long? invalidLine)
    {
        _brokenCount += broken;
        _firstBrokenLine ??= brokenLine;
        if (invalidLine is not null && !_toldOfInvalidBytes)
        {
            _toldOfInvalidBytes = true;
            table.Host.Warn(EncodingWarnings.InvalidBytes(table.Name, encoding, invalidLine.Value));
        }
        if (suspectLine is not null && !_toldOfSuspectQuote && table.WarnsOfBrokenRecords)
        {
            _toldOfSuspectQuote = true;
            table.Host.Warn(
                $"In {table.Name}, a quoted value on line {suspectLine} runs over lines that are complete records, so two stray quotes "
                    + "may have merged them. Find-BrokenRecord lists such values; -Quoting None reads quotes as text."
            );
        }
    }
}
