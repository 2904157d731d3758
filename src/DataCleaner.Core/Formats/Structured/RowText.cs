using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Structured;

/// <summary>Builds the rows of a batch value by value.</summary>
internal static class RowText
{
    public static void Restart(Batch batch, long firstLine, long firstRecord)
    {
        BatchBuilder.Clear(batch);
        (batch.FirstLine, batch.FirstRecord) = (firstLine, firstRecord);
    }

    /// <summary>
    /// One block serves a short value. The source must be that of a <see cref="ByteBuffer"/>, which has slack.
    /// </summary>
    [MethodImpl(Inline)]
    public static unsafe void Append(ByteBuffer target, byte[] source, int start, int end)
    {
        if ((uint)(end - start) > Bits.Width || source.Length - start < Bits.Width)
        {
            target.Append(source.AsSpan(start, end - start));
            return;
        }
        fixed (
            byte* from = &source[start],
                to = target.Reserve(Bits.Width)
        )
        {
            Bits.Copy(from, to);
        }
        target.Length += end - start;
    }

    [MethodImpl(Inline)]
    public static void EndValue(Batch batch)
    {
        int offset = batch.Text.Length;
        batch.Text.Append((byte)',');
        if ((offset >> 6) + 2 >= batch.Delimiters.Words.Length)
            batch.Delimiters.Extend(offset + Bits.Width);
        batch.Delimiters.Set(offset);
    }

    /// <summary>Turns the delimiter after the last value into a line ending.</summary>
    [MethodImpl(Inline)]
    public static void EndRow(Batch batch, int start, int fieldCount)
    {
        int end = batch.Text.Length - 1;
        batch.Text.Bytes[end] = (byte)'\n';
        batch.Delimiters.Words[end >> 6] &= ~(1UL << end);
        if (batch.Quoted.Words.Length < batch.Delimiters.Words.Length)
            batch.Quoted.Extend(batch.Delimiters.Words.Length << 6);
        batch.AddRow(RowKind.Record, start, end, fieldCount, lines: 1);
    }
}
