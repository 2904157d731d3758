using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>
/// Sees blocks in file order and settles where records begin. A block was scanned on the guess that it starts
/// a record; that scan is valid only if the blocks before it left nothing over. Otherwise the text is carried on
/// and scanned again from a proven start.
/// </summary>
internal sealed class RecordJoiner(
    TextBuffer carry,
    bool inputEnded,
    long nextLine,
    string tableName,
    ReadTuning tuning
)
{
    private int _carryStart;
    private int _retryLength;
    private bool _inputEnded = inputEnded;
    private long _nextLine = nextLine,
        _nextRecord = 1;
    private volatile bool _hasBacklog = carry.Length > 0;

    /// <summary>Whether more rows can be had without reading. Safe to ask from any thread.</summary>
    public bool HasBacklog => _hasBacklog;

    public bool IsFinished => _inputEnded && Carried.IsEmpty;

    private ReadOnlySpan<byte> Carried => carry.Span[_carryStart..];

    /// <summary>Leaves the next whole rows in <paramref name="batch"/>, which may be none, and numbers them.</summary>
    public void Settle(Batch batch, ScanResult guessed, bool isFinal)
    {
        _inputEnded |= isFinal;
        if (Carried.IsEmpty)
        {
            carry.Clear();
            _carryStart = 0;
            carry.Append(batch.Text, guessed.Consumed, batch.Text.Length);
            batch.Text.Truncate(guessed.Consumed);
            _hasBacklog = guessed.Status is ScanStatus.RecordTooLarge or ScanStatus.TooManyFields;
        }
        else
        {
            Carry(batch.Text);
            TakeRows(batch);
        }
        batch.FirstLine = _nextLine;
        batch.FirstRecord = _nextRecord;
        _nextLine += batch.LineCount;
        _nextRecord += batch.RecordCount;
    }

    private void Carry(TextBuffer block)
    {
        if (_carryStart > carry.Length / 2)
        {
            carry.RemoveStart(_carryStart);
            _carryStart = 0;
        }
        carry.Append(block, 0, block.Length);
        if (carry.Substitutions.Count - carry.FirstSubstitutionFrom(_carryStart) > Limits.InvalidBytesInRecord)
            throw Scanner.ErrorFor(ScanStatus.RecordTooLarge, tableName, _nextLine);
    }

    private void TakeRows(Batch batch)
    {
        batch.Text.Clear();
        batch.ResetIndex(0);
        _hasBacklog = false;
        if (Carried.Length < _retryLength && !_inputEnded)
            return;

        int window = Math.Min(Carried.Length, 2 * tuning.BlockSize);
        if (window < Carried.Length)
            window = Transcoder.Utf8.FindCut(Carried[..window]);
        bool seesAll = window == Carried.Length;
        batch.Text.Append(carry, _carryStart, _carryStart + window);
        ScanResult scan = Scanner.Scan(batch, seesAll && _inputEnded, tuning);
        if (scan.Consumed == 0)
            scan = TakeOneLongRow(batch);
        else if (!seesAll || scan.Status != ScanStatus.NeedsMore)
            scan = scan with { Status = ScanStatus.Complete };

        batch.Text.Truncate(scan.Consumed);
        _carryStart += scan.Consumed;
        _hasBacklog = scan.Status == ScanStatus.Complete && !Carried.IsEmpty;

        // Waiting for twice the text keeps the time in proportion to a long record's size.
        _retryLength = scan.Consumed > 0 ? 0 : (int)Math.Min(2L * Carried.Length, tuning.RecordLimit + 1L);
    }

    private ScanResult TakeOneLongRow(Batch batch)
    {
        int consumed = 0;
        batch.Text.Clear();
        batch.ResetIndex(Carried.Length);
        ScanStatus status = new PlainScanner(Carried, _inputEnded, batch, tuning.RecordLimit).ScanRow(ref consumed);
        if (status is ScanStatus.RecordTooLarge or ScanStatus.TooManyFields)
            throw Scanner.ErrorFor(status, tableName, _nextLine);
        batch.Text.Append(carry, _carryStart, _carryStart + consumed);
        Margins.Trim(batch);
        return new ScanResult(consumed, status);
    }
}
