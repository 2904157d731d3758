namespace DataCleaner.Reading;

internal enum ScanStatus
{
    Complete,

    /// <summary>The next record cannot be decided without the text that follows.</summary>
    NeedsMore,
    RecordTooLarge,
    TooManyFields,
}

internal readonly record struct ScanResult(int Consumed, ScanStatus Status);

/// <summary>Indexes a batch's text: the vector path takes regular records, and the plain path each of the others.</summary>
internal static class Scanner
{
    [MethodImpl(Hot)]
    public static ScanResult Scan(Batch batch, bool isFinal, ReadTuning tuning)
    {
        int length = batch.Text.Length,
            position = 0;
        batch.Text.ClearSlack();
        batch.ResetIndex(length);
        bool usesVectors = tuning.UsesVectors && batch.Dialect.DelimiterBytes is [not 0];
        var plain = new PlainScanner(batch.Text.Span, isFinal, batch, tuning.RecordLimit);
        while (position < length)
        {
            if (usesVectors && (position = VectorScanner.Scan(batch, position, tuning.RecordLimit)) == length)
                break;
            ScanStatus status = plain.ScanRow(ref position);
            if (status != ScanStatus.Complete)
                return new ScanResult(position, status);
        }
        return new ScanResult(position, ScanStatus.Complete);
    }

    public static TableException ErrorFor(ScanStatus status, string tableName, long line) =>
        status == ScanStatus.TooManyFields
            ? new(
                ErrorId.TooManyFields,
                $"The record on line {line} of {tableName} has over 100,000 fields. Check its line endings, or name the right -Delimiter."
            )
            : new(
                ErrorId.RecordTooLarge,
                $"The record on line {line} of {tableName} is over 64 MiB. Check that the file is a table, and its line endings and -Encoding."
            );
}
