using System.Buffers.Binary;
using System.Numerics;
using DataCleaner.Formats.Json;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Writes stored values as text, with nothing rounded.</summary>
internal static class ValueText
{
    public const int MostDecimals = 400;

    private const int LongestDecimal = 256,
        JulianDayOf1970 = 2_440_588;

    private static readonly long[] Powers =
    [
        1,
        10,
        100,
        1000,
        10_000,
        100_000,
        1_000_000,
        10_000_000,
        100_000_000,
        1_000_000_000,
    ];

    [MethodImpl(Hot)]
    public static void Append(SchemaNode column, ReadOnlySpan<byte> stored, ByteBuffer text)
    {
        switch (column.Meaning)
        {
            case Meaning.Text:
                text.Append(stored);
                break;
            case Meaning.Plain:
                AppendPlain(column.Type, stored, text);
                break;
            case Meaning.Unsigned:
                Number(stored.Length == 4 ? (uint)Integer(stored) : (ulong)Integer(stored), text);
                break;
            case Meaning.Decimal when column.Type is PhysicalType.Int32 or PhysicalType.Int64:
                Scaled(Integer(stored), column.Scale, text);
                break;
            case Meaning.Decimal:
                Damage.Unless(stored.Length <= LongestDecimal, "a decimal number is too long");
                Scaled(new BigInteger(stored, isBigEndian: true), column.Scale, text);
                break;
            case Meaning.Date:
                Date(Integer(stored), text);
                break;
            case Meaning.Time:
                Time(Integer(stored), column.Scale, column.IsUtc, text);
                break;
            case Meaning.Timestamp:
                Timestamp(Integer(stored), column.Scale, column.IsUtc, text);
                break;
            case Meaning.Interval:
                Interval(stored, text);
                break;
            case Meaning.Uuid:
                Number(new Guid(stored, bigEndian: true), text);
                break;
            default:
                Number((double)BinaryPrimitives.ReadHalfLittleEndian(stored), text);
                break;
        }
    }

    /// <summary>Makes a JSON value of the text from <paramref name="start"/> on.</summary>
    /// <param name="mayBeBare">Whether it is a number or a Boolean. NaN and Infinity are quoted even so.</param>
    public static void MakeJson(ByteBuffer text, int start, bool mayBeBare)
    {
        if (mayBeBare && text.Span[start..] is not ([.., (byte)'N'] or [.., (byte)'y']))
            return;
        using var value = new ByteBuffer();
        value.Append(text.Span[start..]);
        text.Length = start;
        JsonStrings.Quote(value.Span, text);
    }

    [MethodImpl(Inline)]
    public static void Number<T>(T number, ByteBuffer text, string? format = null)
        where T : IUtf8SpanFormattable
    {
        number.TryFormat(text.Reserve(Bits.Width), out int written, format, CultureInfo.InvariantCulture);
        text.Length += written;
    }

    [MethodImpl(Hot)]
    public static void Scaled(BigInteger unscaled, int scale, ByteBuffer text)
    {
        text.Append(unscaled.Sign < 0 ? "-"u8 : default);
        int start = text.Length;
        unscaled = BigInteger.Abs(unscaled);
        if (unscaled <= ulong.MaxValue)
            Number((ulong)unscaled, text);
        else
            text.Append(unscaled.ToString(CultureInfo.InvariantCulture).AsSpan());
        if (scale == 0)
            return;
        int digits = text.Length - start,
            zeros = Math.Max(0, scale + 1 - digits);
        text.Reserve(zeros + 1);
        Span<byte> number = text.Bytes.AsSpan(start, zeros + digits + 1);
        number[..digits].CopyTo(number[zeros..]);
        number[..zeros].Fill((byte)'0');
        number[^(scale + 1)..^1].CopyTo(number[^scale..]);
        number[^(scale + 1)] = (byte)'.';
        text.Length = start + number.Length;
    }

    /// <summary>DuckDB and PostgreSQL store an endless date as the largest number.</summary>
    [MethodImpl(Hot)]
    public static void Date(long daysSince1970, ByteBuffer text)
    {
        if (Math.Abs(daysSince1970) == int.MaxValue)
            text.Append(daysSince1970 < 0 ? "-infinity"u8 : "infinity"u8);
        else
            Day(daysSince1970, text);
    }

    [MethodImpl(Hot)]
    public static void Timestamp(long units, int scale, bool isUtc, ByteBuffer text)
    {
        if (units is long.MaxValue or -long.MaxValue)
            text.Append(units < 0 ? "-infinity"u8 : "infinity"u8);
        else
            DayAndTime(0, units, scale, isUtc, text);
    }

    /// <summary>
    /// The decimals of the seconds stop at their last digit that is not zero, so the unit does not show.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Time(long units, int scale, bool isUtc, ByteBuffer text)
    {
        Damage.Unless(units >= 0 && units <= Days.Seconds * Powers[scale], "a time is not within a day");
        (long seconds, long fraction) = Math.DivRem(units, Powers[scale]);
        TwoDigits("", seconds / 3600, text);
        TwoDigits(":", seconds / 60 % 60, text);
        TwoDigits(":", seconds % 60, text);
        Fraction(fraction, scale, text);
        text.Append(isUtc ? "Z"u8 : default);
    }

    /// <summary>
    /// As DuckDB shows bytes. Old writers do not mark their text as such, and this leaves it legible.
    /// </summary>
    public static void Blob(ReadOnlySpan<byte> bytes, ByteBuffer text)
    {
        if (bytes.Length > Tables.Limits.RecordBytes)
            throw FieldReader.TooLarge();
        foreach (byte value in bytes)
        {
            if (value is >= (byte)' ' and <= (byte)'~' and not (byte)'\\')
            {
                text.Append(value);
                continue;
            }
            text.Append(@"\x"u8);
            Number(value, text, "X2");
        }
    }

    [MethodImpl(Inline)]
    private static long Integer(ReadOnlySpan<byte> stored) =>
        stored.Length == 4
            ? BinaryPrimitives.ReadInt32LittleEndian(stored)
            : BinaryPrimitives.ReadInt64LittleEndian(stored);

    [MethodImpl(Hot)]
    private static void AppendPlain(PhysicalType type, ReadOnlySpan<byte> stored, ByteBuffer text)
    {
        if (type is PhysicalType.Int32 or PhysicalType.Int64)
            Number(Integer(stored), text);
        else if (type == PhysicalType.Double)
            Number(BinaryPrimitives.ReadDoubleLittleEndian(stored), text);
        else if (type == PhysicalType.Float)
            Number(BinaryPrimitives.ReadSingleLittleEndian(stored), text);
        else if (type == PhysicalType.Boolean)
            text.Append(stored[0] == 0 ? "false"u8 : "true"u8);
        else if (type == PhysicalType.Int96)
            DayAndTime(Integer(stored[8..]) - JulianDayOf1970, Integer(stored[..8]), 9, isUtc: false, text);
        else
            Blob(stored, text);
    }

    private static void DayAndTime(long days, long units, int scale, bool isUtc, ByteBuffer text)
    {
        long perDay = Days.Seconds * Powers[scale];
        (long moreDays, long rest) = Math.DivRem(units, perDay);
        Day(days + moreDays - (rest < 0 ? 1 : 0), text);
        text.Append((byte)'T');
        Time(rest + (rest < 0 ? perDay : 0), scale, isUtc, text);
    }

    /// <summary>
    /// The calendar repeats every 400 years, so any day can be moved to where <see cref="DateOnly"/> reaches.
    /// </summary>
    private static void Day(long daysSince1970, ByteBuffer text)
    {
        const int DaysIn400Years = 146_097,
            DaysBefore1970 = 719_162;
        (long cycles, long rest) = Math.DivRem(daysSince1970 + DaysBefore1970, DaysIn400Years);
        (int near, int month, int day) = DateOnly.FromDayNumber((int)rest + DaysIn400Years);
        long year = near + (400 * (cycles - 1));
        text.Append(year > 9999 ? "+"u8 : default);
        Number(year, text, "D4");
        TwoDigits("-", month, text);
        TwoDigits("-", day, text);
    }

    private static void Interval(ReadOnlySpan<byte> stored, ByteBuffer text)
    {
        (uint months, uint days, uint milliseconds) = (
            (uint)Integer(stored[..4]),
            (uint)Integer(stored[4..8]),
            (uint)Integer(stored[8..])
        );
        text.Append(string.Create(CultureInfo.InvariantCulture, $"P{months}M{days}DT{milliseconds / 1000}").AsSpan());
        Fraction(milliseconds % 1000, 3, text);
        text.Append((byte)'S');
    }

    private static void Fraction(long fraction, int scale, ByteBuffer text)
    {
        if (fraction == 0)
            return;

        // The 1 in front keeps the zeros after it, and then makes way for the point.
        int point = text.Length;
        Number(Powers[scale] + fraction, text);
        text.Bytes[point] = (byte)'.';
        text.Length = text.Span.TrimEnd((byte)'0').Length;
    }

    [MethodImpl(Inline)]
    private static void TwoDigits(string before, long number, ByteBuffer text)
    {
        if (before.Length > 0)
            text.Append((byte)before[0]);
        text.Append((byte)('0' + (number / 10)));
        text.Append((byte)('0' + (number % 10)));
    }
}
