using System.Data.SqlTypes;
using System.Runtime.InteropServices;
using DataCleaner.Text;

namespace DataCleaner.Tables.Records;

/// <summary>
/// Stores piped values as bytes, and restores the same values later. Values that are not of a simple type are kept as
/// objects.
/// </summary>
internal sealed class TypedValues
{
    private readonly List<object> _objects = [];

    private enum Tag : byte
    {
        Text,
        Null,
        DBNull,
        Boolean,
        Byte,
        Int16,
        Int32,
        Int64,
        Single,
        Double,
        Decimal,
        DateTime,
        DateTimeOffset,
        TimeSpan,
        Guid,
        Object,
    }

    /// <summary>A marker for a string that equals the text of its cell.</summary>
    public static string AsText { get; } = new('\0', 1);

    /// <summary>If false, such objects are restored as null, which is enough to show that they were not text.</summary>
    public bool HoldsObjects { get; set; } = true;

    public void Clear() => _objects.Clear();

    [MethodImpl(Hot)]
    public void Write(object? value, ByteBuffer target)
    {
        int at = target.Length;
        target.Append(0);
        Tag tag = value switch
        {
            string => Tag.Text,
            null => Tag.Null,
            DBNull => Tag.DBNull,
            int number => Put(Tag.Int32, number, target),
            long number => Put(Tag.Int64, number, target),
            double number => Put(Tag.Double, number, target),
            decimal number => Put(Tag.Decimal, number, target),
            DateTime date => Put(Tag.DateTime, date, target),
            bool truth => Put(Tag.Boolean, truth, target),
            byte number => Put(Tag.Byte, number, target),
            short number => Put(Tag.Int16, number, target),
            float number => Put(Tag.Single, number, target),
            DateTimeOffset moment => Put(Tag.DateTimeOffset, moment, target),
            TimeSpan span => Put(Tag.TimeSpan, span, target),
            Guid id => Put(Tag.Guid, id, target),
            SqlString { IsNull: false } when !HoldsObjects => Tag.Text,
            _ => HoldsObjects ? Put(Tag.Object, Hold(value), target) : Tag.Null,
        };
        target.Bytes[at] = (byte)tag;
    }

    [MethodImpl(Hot)]
    public object? Read(scoped ref ReadOnlySpan<byte> rest) =>
        Take<Tag>(ref rest) switch
        {
            Tag.Text => AsText,
            Tag.Null => null,
            Tag.DBNull => DBNull.Value,
            Tag.Boolean => Take<bool>(ref rest),
            Tag.Byte => Take<byte>(ref rest),
            Tag.Int16 => Take<short>(ref rest),
            Tag.Int32 => Take<int>(ref rest),
            Tag.Int64 => Take<long>(ref rest),
            Tag.Single => Take<float>(ref rest),
            Tag.Double => Take<double>(ref rest),
            Tag.Decimal => Take<decimal>(ref rest),
            Tag.DateTime => Take<DateTime>(ref rest),
            Tag.DateTimeOffset => Take<DateTimeOffset>(ref rest),
            Tag.TimeSpan => Take<TimeSpan>(ref rest),
            Tag.Guid => Take<Guid>(ref rest),
            _ => _objects[Take<int>(ref rest)],
        };

    /// <returns>The index with which to retrieve it.</returns>
    public int Hold(object value)
    {
        _objects.Add(value);
        return _objects.Count - 1;
    }

    public object Held(int number) => _objects[number];

    private static Tag Put<T>(Tag tag, T value, ByteBuffer target)
        where T : unmanaged
    {
        target.AppendStruct(value);
        return tag;
    }

    [MethodImpl(Inline)]
    private static unsafe T Take<T>(scoped ref ReadOnlySpan<byte> rest)
        where T : unmanaged
    {
        T value = MemoryMarshal.Read<T>(rest);
        rest = rest[sizeof(T)..];
        return value;
    }
}
