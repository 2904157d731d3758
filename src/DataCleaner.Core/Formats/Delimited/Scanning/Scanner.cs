using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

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
    /// <param name="startsWithHeader">Whether the first row has fields, whatever it looks like.</param>
    [MethodImpl(Hot)]
    public static ScanResult Scan(Batch batch, bool isFinal, ReadTuning tuning, bool startsWithHeader = false)
    {
        int length = batch.Text.Length,
            position = 0;
        batch.Text.ClearSlack();
        batch.ResetIndex(length);
        bool usesVectors = tuning.UsesVectors && VectorScanner.Reads(batch.Dialect);
        var plain = new PlainScanner(batch.Text.Span, isFinal, batch, tuning.RecordLimit);
        ScanStatus status = startsWithHeader && length > 0 ? plain.ScanFields(ref position) : ScanStatus.Complete;
        while (position < length && status == ScanStatus.Complete)
        {
            if (usesVectors && (position = VectorScanner.Scan(batch, position, tuning.RecordLimit)) == length)
                break;
            status = plain.ScanRow(ref position);
        }
        Margins.Trim(batch);
        return new ScanResult(position, status);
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
