using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>The distinct filled values of each of some fields.</summary>
/// <param name="surveyLimit">
/// If set, this is a survey: values are noted once and not counted, fields of numbers are passed over, and the
/// largest field is given up whenever the values take more bytes than this.
/// </param>
internal sealed class FieldValues(int[] fields, long? surveyLimit)
{
    private const int BytesPerValue = 64,
        NumbersThatMakeANumericField = 1000;

    // Threads read these two while the merge step writes them. What they miss, the merge step catches.
    private readonly ValueTable?[] _tables = Array.ConvertAll(fields, _ => (ValueTable?)new ValueTable());
    private readonly HashSet64[] _noted = Array.ConvertAll(fields, _ => new HashSet64(parts: 1));

    private readonly bool[] _hasLetters = new bool[fields.Length];
    private readonly List<int> _givenUp = [];
    private long _heldBytes;

    public IEnumerable<int> GivenUp => _givenUp.OrderBy(index => index);

    /// <summary>Null for a field that was passed over or given up.</summary>
    public ValueTable? this[int column] => _tables[column];

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        var places = new ByteBuffer();
        int[] columns = [.. Enumerable.Range(0, fields.Length).Where(column => _tables[column] is not null)];
        var filled = new (ulong Hash, int Column)[columns.Length];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            int count = 0;
            foreach (int column in columns)
            {
                ReadOnlySpan<byte> value = values[fields[column]];
                if (!Emptiness.Default.IsEmpty(value))
                    filled[count++] = (Hash.Of(value), column);
            }

            // Apart from the hashing, so that the processor can wait for many lookups at once.
            foreach ((ulong hash, int column) in filled.AsSpan(0, count))
            {
                if (!_noted[column].Contains(hash))
                {
                    places.AppendStruct(
                        new Place(hash, row, column, values.Start(fields[column]), values.End(fields[column]))
                    );
                }
            }
        }
        return () => Merge(batch, places);
    }

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ByteBuffer places)
    {
        foreach (Place place in MemoryMarshal.Cast<byte, Place>(places.Span))
        {
            if (
                _tables[place.Column] is not { } table
                || (surveyLimit is not null && !_noted[place.Column].Add(place.Hash))
            )
            {
                continue;
            }

            ReadOnlySpan<byte> value = batch.Value(place.Start, place.End);
            table.Add(value, (uint)place.Hash, batch.LineOf(place.Row));
            if (surveyLimit is not null)
                Survey(place.Column, table, value);
        }
        places.Dispose();
    }

    private void Survey(int column, ValueTable table, ReadOnlySpan<byte> value)
    {
        _heldBytes += value.Length + BytesPerValue;
        _hasLetters[column] = _hasLetters[column] || Utf8Text.Decode(value).Any(char.IsLetter);
        if (!_hasLetters[column] && table.Count == NumbersThatMakeANumericField)
            Drop(column);
        if (_heldBytes <= surveyLimit)
            return;
        int largest = Enumerable.Range(0, fields.Length).OrderByDescending(SizeOf).First();
        _givenUp.Add(fields[largest]);
        Drop(largest);
    }

    private long SizeOf(int column) =>
        _tables[column] is { } table ? table.TextBytes + ((long)table.Count * BytesPerValue) : 0;

    private void Drop(int column)
    {
        _heldBytes -= SizeOf(column);
        _tables[column] = null;
        _noted[column] = new HashSet64(parts: 1);
    }

    private readonly record struct Place(ulong Hash, int Row, int Column, int Start, int End);
}
