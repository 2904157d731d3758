using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>Uses the records above a row to distinguish a report's total from, say, a company called Total.</summary>
internal sealed class TotalRow
{
    private const int MostFields = 16,
        InspectedRecords = 200;
    private const double Rounding = 0.001;

    private readonly LastRecord _row;
    private readonly int _label;
    private readonly int[] _numbers,
        _blanks;

    /// <summary>For each number, the sum of its field with a decimal point, and then with a decimal comma.</summary>
    private readonly double[] _sums;
    private readonly int[] _filledAbove;
    private int _records,
        _labelledByDigits;
    private bool _labelRecurs;

    private TotalRow(LastRecord row, int label)
    {
        (_row, _label) = (row, label);
        IEnumerable<int> fields = Enumerable.Range(0, row.Values.Length);
        _numbers =
        [
            .. fields.Where(field => ValuePattern.Of(row.Values[field]) == ValuePattern.Number).Take(MostFields),
        ];
        _blanks = [.. fields.Where(field => row.Values[field].Trim().Length == 0).Take(MostFields)];
        _sums = new double[2 * _numbers.Length];
        _filledAbove = new int[_blanks.Length];
    }

    public static bool Is(LastRecord record, Table table, bool mayReadAgain)
    {
        int first = Array.FindIndex(record.Values, value => value.Trim().Length > 0);
        string? rest = TotalLabels.AfterWord(record.Values[first]);
        bool isUnlabelled =
            first > 0
            && record.Values.All(value => value.Trim().Length == 0 || ValuePattern.Of(value) == ValuePattern.Number);
        if (record.Record < 2 || (rest is null && !isUnlabelled))
            return false;
        if (rest is not null && (rest is [':', ..] || (record.Values.Length == 1 && rest.Any(char.IsDigit))))
            return true;

        var total = new TotalRow(record, isUnlabelled ? -1 : first);
        if (total._numbers.Length == 0 || !mayReadAgain)
            return false;
        table.Read(batch => () => total.Add(batch));
        return total.IsSum() || (rest == "" && total.IsOutOfPlace(table.Fields.Count));
    }

    private void Add(Batch batch)
    {
        byte[] label = Utf8Text.Encode(_label < 0 ? "" : _row.Values[_label]);
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord || batch.RecordOf(row) >= _row.Record)
                continue;
            RowValues values = batch.Split(row);
            if (
                _label >= 0
                && TotalLabels.MayStart(values[_label])
                && TotalLabels.AfterWord(Utf8Text.Decode(values[_label])) is not null
            )
            {
                // A subtotal would count its records twice.
                _labelRecurs |= values[_label].SequenceEqual(label);
                continue;
            }
            for (int i = 0; i < _sums.Length; i++)
                _sums[i] += NumberIn(values[_numbers[i / 2]], i % 2 == 0 ? '.' : ',');
            if (_records >= InspectedRecords)
                continue;
            _records++;
            for (int i = 0; i < _blanks.Length; i++)
                _filledAbove[i] += Emptiness.Default.IsEmpty(values[_blanks[i]]) ? 0 : 1;
            if (_label >= 0 && ValuePattern.HasDigits(ValuePattern.Of(Utf8Text.Decode(values[_label]))))
                _labelledByDigits++;
        }
    }

    private bool IsSum()
    {
        bool Adds(int i) =>
            NumberIn(Utf8Text.Encode(_row.Values[_numbers[i / 2]]), i % 2 == 0 ? '.' : ',') is not 0 and var total
            && Math.Abs(total - _sums[i]) <= Rounding * Math.Abs(total);
        int sums = Enumerable.Range(0, _numbers.Length).Count(i => Adds(2 * i) || Adds((2 * i) + 1));
        return _label >= 0 ? sums > 0 : _records > 1 && sums == _numbers.Length && _filledAbove[0] == _records;
    }

    /// <summary>
    /// Whether the label is in a field of dates or numbers, or the row lacks many values that every record has.
    /// </summary>
    private bool IsOutOfPlace(int expected) =>
        !_labelRecurs
        && _records > 0
        && (
            _labelledByDigits == _records
            || _row.Values.Length < expected
            || (_records > 1 && _filledAbove.Count(filled => filled == _records) > 1)
        );

    /// <summary>Reads the digits, and passes over currencies and the marks between thousands.</summary>
    private static double NumberIn(ReadOnlySpan<byte> value, char point)
    {
        double number = 0,
            scale = 1;
        bool isFraction = false;
        foreach (byte next in value)
        {
            if (Utf8Bytes.IsDigit(next))
                (number, scale) = ((number * 10) + (next - '0'), isFraction ? scale * 10 : scale);
            isFraction |= next == point;
        }
        return (value.IndexOfAny((byte)'-', (byte)'(') >= 0 ? -number : number) / scale;
    }
}
