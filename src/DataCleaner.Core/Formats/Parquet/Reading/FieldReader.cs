using System.Runtime.InteropServices;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Holds the text of one field for the next few records.</summary>
internal sealed class FieldReader : IDisposable
{
    private readonly SchemaNode _node;
    private readonly Allowance _allowance;
    private readonly ColumnReader[] _columns;
    private readonly NestedText? _nested;
    private readonly ByteBuffer _text = new(),
        _ends = new();
    private long _held;

    public FieldReader(SchemaNode node, ParquetSource file, Allowance allowance)
    {
        (_node, _allowance) = (node, allowance);
        _columns = [.. ColumnsUnder(node, isBinary: false)];
        _nested = node.IsColumn && !node.IsRepeated ? null : new NestedText(_columns, node.FirstColumn, _text);

        IEnumerable<ColumnReader> ColumnsUnder(SchemaNode under, bool isBinary) =>
            under.IsColumn
                ? [new ColumnReader(under, file, allowance, isBinary && under.Name is "metadata" or "value")]
                : under.Children.SelectMany(child => ColumnsUnder(child, isBinary || under.Meaning == Meaning.Variant));
    }

    /// <summary>The records that it holds.</summary>
    public int Count => _ends.Length / sizeof(int);

    public byte[] Text => _text.Bytes;

    public static UnreadableException TooLarge() =>
        new(
            ErrorId.RecordTooLarge,
            $"has a record of over {Limits.RecordBytes >> 20} MiB. Export it without the field that is so large"
        );

    /// <summary>
    /// Where the value of a record starts in <see cref="Text"/>, which is where the one before it ends.
    /// </summary>
    [MethodImpl(Inline)]
    public int StartOf(int row) => row == 0 ? 0 : MemoryMarshal.Cast<byte, int>(_ends.Span)[row - 1];

    public void Start(RowGroup group)
    {
        for (int index = 0; index < _columns.Length; index++)
            _columns[index].Start(group.Chunks[_node.FirstColumn + index]);
    }

    /// <summary>Reads on until it holds this many records, or this many bytes.</summary>
    [MethodImpl(Hot)]
    public void Fill(int rows, int bytes)
    {
        (ColumnReader first, ByteBuffer text) = (_columns[0], _text);
        for (int row = Count; row < rows && text.Length < bytes; row++)
        {
            int start = text.Length;
            if (_nested is null)
                first.Take(text);
            else
                _nested.AppendRecord(_node);
            if (text.Length - start > Limits.RecordBytes)
                throw TooLarge();
            _ends.AppendStruct(text.Length);
        }
        _allowance.Raise(ref _held, text.Length);
    }

    /// <summary>Forgets the first records.</summary>
    public void Drop(int rows)
    {
        int bytes = StartOf(rows);
        _text.Span[bytes..].CopyTo(_text.Bytes);
        Span<int> ends = MemoryMarshal.Cast<byte, int>(_ends.Bytes.AsSpan(0, _ends.Length));
        for (int row = rows; row < ends.Length; row++)
            ends[row - rows] = ends[row] - bytes;
        (_text.Length, _ends.Length) = (_text.Length - bytes, _ends.Length - (rows * sizeof(int)));
    }

    /// <summary>Call when all the records of a row group have been read.</summary>
    public void End() =>
        Damage.Unless(Array.TrueForAll(_columns, column => column.Definition < 0), "a column has too many values");

    public void Dispose()
    {
        Array.ForEach(_columns, column => column.Dispose());
        _text.Dispose();
        _ends.Dispose();
    }

    public static ValueKinds KindOf(SchemaNode column) =>
        (column.Meaning, column.Type) switch
        {
            (Meaning.Plain, PhysicalType.Boolean) => ValueKinds.Boolean,
            (Meaning.Plain, PhysicalType.Float or PhysicalType.Double) or (Meaning.Half, _) => ValueKinds.Float,
            (Meaning.Plain, PhysicalType.Int32 or PhysicalType.Int64) or (Meaning.Unsigned or Meaning.Decimal, _) =>
                ValueKinds.Number,
            (Meaning.Text, _) => ValueKinds.Text,
            (Meaning.Plain, PhysicalType.Bytes or PhysicalType.FixedBytes) => ValueKinds.Text | ValueKinds.OtherType,
            _ => ValueKinds.OtherType,
        };
}
