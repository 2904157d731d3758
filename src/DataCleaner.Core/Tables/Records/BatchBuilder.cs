using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Tables.Records;

/// <summary>
/// Makes batches from values that are already split. Only the index marks delimiters, so a value may hold anything.
/// </summary>
internal static class BatchBuilder
{
    /// <summary>
    /// A byte that never occurs in UTF-8. It separates the values of a row until <see cref="EndRow"/>.
    /// </summary>
    public const byte Separator = Utf8Bytes.Impossible;

    public static Dialect Dialect { get; } = new("\t") { Quoting = Quoting.None };

    public static Batch NewBatch() => new(Dialect);

    public static Batch OfHeader(IReadOnlyList<string> names)
    {
        Batch batch = NewBatch();
        Add(batch, RowKind.Header, names, 0);
        return batch;
    }

    public static void Clear(Batch batch)
    {
        batch.Text.Clear();
        batch.Originals?.Clear();
        batch.TypedCells?.Clear();
        Array.Clear(batch.Delimiters.Words, 0, batch.Delimiters.Words.Length);
        batch.ResetIndex(0);
    }

    /// <summary>Adds a row of at least <paramref name="width"/> fields.</summary>
    public static void Add(Batch batch, RowKind kind, IReadOnlyList<string?> values, int width)
    {
        TextBuffer text = batch.Text;
        int start = text.Length,
            count = Math.Max(1, Math.Max(width, values.Count));
        for (int field = 0; field < count; field++)
        {
            if (field < values.Count && values[field] is { } value)
                AppendValue(text, value);
            if (field < count - 1)
                text.Append(Separator);
        }
        EndRow(batch, kind, start, count);
    }

    /// <summary>Makes a row of the text from <paramref name="start"/> on.</summary>
    [MethodImpl(Hot)]
    public static unsafe void EndRow(Batch batch, RowKind kind, int start, int fieldCount)
    {
        int end = batch.Text.Length;
        byte delimiter = batch.Dialect.DelimiterBytes[0];
        batch.Text.Append((byte)'\n');
        batch.Delimiters.Extend(end + 1);
        batch.Quoted.Extend(end + 1);
        fixed (byte* text = batch.Text.Bytes)
        {
            for (int chunk = start; chunk < end; chunk += Bits.Width)
            {
                for (
                    ulong marks = Bits.Equal(text + chunk, Separator) & Bits.Below(end - chunk);
                    marks != 0;
                    marks &= marks - 1
                )
                {
                    text[chunk + Bits.Lowest(marks)] = delimiter;
                    batch.Delimiters.Set(chunk + Bits.Lowest(marks));
                }
            }
        }
        batch.AddRow(kind, start, end, fieldCount, lines: 1);
    }

    private static void AppendValue(TextBuffer text, string value)
    {
        int start = text.Length;
        text.Append(value.AsSpan());
        if (text.Length - start == value.Length || text.Span[start..].IndexOf("\uFFFD"u8) < 0)
            return;

        // UTF-8 cannot hold half a surrogate pair, so it is noted like an invalid byte.
        text.Length = start;
        for (int index = 0; index < value.Length;)
        {
            int at = index,
                codePoint = Utf8Text.Next(value, ref index);
            if (codePoint is >= 0xD800 and <= 0xDFFF)
                text.Substitutions.Add(new Substitution(text.Length, (uint)codePoint, 2, IsInvalid: true));
            text.Append(value.AsSpan(at, index - at));
        }
    }
}
