using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Sheets;

/// <summary>
/// Finds the text cells of a sheet that hold a plain number, and learns in which fields that is a fault.
/// </summary>
internal sealed class NumbersAsText(Table table) : Query<Case>(table)
{
    public const string Reason = "The number is stored as text";

    private const int ExcelsDigits = 15;

    private readonly Counts[] _fields = new Counts[table.Fields.Count];

    public override Action Examine(Batch batch) => () => Count(batch);

    /// <summary>
    /// Codes are rightly text, and so are identifiers unless some of them are numbers. Known at the end.
    /// </summary>
    public bool AreMeantAsNumbers(int field) =>
        _fields[field] is { HasCodes: false } counts
        && counts.Typed + counts.AsText > counts.Other
        && (counts.Typed > 0 || !SaysCode(Table.Fields.NameOf(field)));

    private static bool SaysCode(string name) =>
        FieldNames.SaysIdentifier(name)
        || FieldNames.HasWord(
            name,
            "code",
            "zip",
            "zipcode",
            "postcode",
            "phone",
            "telephone",
            "tel",
            "fax",
            "version"
        );

    /// <summary>A number cell could not hold it: it has a leading zero or plus, or too many digits.</summary>
    private static bool IsCode(ReadOnlySpan<byte> value) =>
        value is [(byte)'0' or (byte)'+', >= (byte)'0' and <= (byte)'9', ..]
        || (value.Length > ExcelsDigits && IsDigits(value));

    /// <summary>Such as 20240131, which no one sums. Archives write 00 for an unknown month or day.</summary>
    private static bool IsCompactDate(ReadOnlySpan<byte> value) =>
        value is [(byte)'1' or (byte)'2', _, _, _, <= (byte)'1', _, <= (byte)'3', _] && IsDigits(value);

    private static bool IsDigits(ReadOnlySpan<byte> value)
    {
        while (value is [>= (byte)'0' and <= (byte)'9', ..])
            value = value[1..];
        return value.IsEmpty;
    }

    [MethodImpl(Hot)]
    private void Count(Batch batch)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            for (int field = 0; field < Math.Min(values.Count, _fields.Length); field++)
            {
                ref Counts counts = ref _fields[field];
                if (counts.HasCodes)
                    continue;
                if (batch.IsTyped(row, field))
                {
                    counts.Typed++;
                    continue;
                }
                ReadOnlySpan<byte> value = Blanks.Trim(values[field]);
                if (IsCode(value))
                {
                    counts.HasCodes = true;
                }
                else if (!IsCompactDate(value) && WrittenNumber.TryReadPlain(value, out _, out _))
                {
                    counts.AsText++;
                    string text = Utf8Text.Decode(values[field]);
                    Emit(new(batch.LineOf(row), batch.RecordOf(row), field + 1, text, Reason));
                }
                else if (!Emptiness.Default.IsEmpty(value))
                {
                    counts.Other++;
                }
            }
        }
    }

    private struct Counts
    {
        public int Typed,
            AsText,
            Other;
        public bool HasCodes;
    }
}
