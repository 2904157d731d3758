using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>The distinct filled values of each of some fields.</summary>
internal sealed class FieldValues(int[] fields)
{
    private readonly ValueTable[] _tables = Array.ConvertAll(fields, _ => new ValueTable());

    public ValueTable this[int column] => _tables[column];

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        var places = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            for (int column = 0; column < fields.Length; column++)
            {
                int field = fields[column];
                ReadOnlySpan<byte> value = values[field];
                if (!Emptiness.Default.IsEmpty(value))
                    places.AppendStruct(new Place((uint)Hash.Of(value), row, column, values.Start(field), values.End(field)));
            }
        }
        return () => Merge(batch, places);
    }

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ByteBuffer places)
    {
        foreach (Place place in MemoryMarshal.Cast<byte, Place>(places.Span))
            _tables[place.Column].Add(batch.Value(place.Start, place.End), place.Hash, batch.LineOf(place.Row));
        places.Dispose();
    }

    private readonly record struct Place(uint Hash, int Row, int Column, int Start, int End);
}
