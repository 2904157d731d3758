using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Finds a sheet's header by the rules for text, by showing its first rows to that reader as CSV.</summary>
internal sealed class HeaderSearch(IRunHost host) : SilentHost
{
    private const int SampleBytes = 256 << 10,
        SampleRows = 4000,
        LongestValue = 256;

    public override CancellationToken Cancellation => host.Cancellation;

    /// <summary>Known after <see cref="Find"/>.</summary>
    public Doubt? Doubt { get; private set; }

    public override void Warn(string message) => host.Warn(message);

    /// <returns>The number of the header's first row, or null if the rows hold none.</returns>
    public int? Find(string path, IEnumerable<SheetRow> rows, ColumnRange columns, int? headerRowCount)
    {
        var sample = new SourceFile(path, new MemoryStream(Sample(rows, columns)), null);
        var options = new ReadOptions { Delimiter = ",", HeaderRowCount = headerRowCount };
        using var text = new FileTable(path, sample, options, this);
        Doubt = text.Doubt;
        return (int?)text.HeaderLine;
    }

    /// <summary>Each row is the line of its own number.</summary>
    private static byte[] Sample(IEnumerable<SheetRow> rows, ColumnRange columns)
    {
        using var text = new ByteBuffer();
        text.Append(Encoding.UTF8.GetPreamble());
        int line = 1;
        foreach (SheetRow row in rows.Take(SampleRows).TakeWhile(_ => text.Length - line < SampleBytes))
        {
            for (; line < row.Number; line++)
                text.Append((byte)'\n');
            ReadOnlySpan<byte> rest = row.Cells;
            for (int column = columns.First; column <= columns.Last; column++)
            {
                if (column >= row.Filled.First && column <= row.Filled.Last)
                {
                    int end = rest.IndexOf(BatchBuilder.Separator) is >= 0 and int found ? found : rest.Length;
                    AppendValue(rest[..end], text);
                    rest = rest[Math.Min(end + 1, rest.Length)..];
                }
                text.Append(column < columns.Last ? (byte)',' : (byte)'\n');
            }
            line++;
        }
        return text.Span.ToArray();
    }

    private static void AppendValue(ReadOnlySpan<byte> value, ByteBuffer text)
    {
        value = value.Length > LongestValue ? value[..Utf8Text.ValidLength(value[..LongestValue])] : value;
        ReadOnlySpan<byte> quote = value.IndexOfAny((byte)',', (byte)'"') >= 0 ? "\""u8 : default;
        text.Append(quote);
        foreach (byte next in value)
        {
            text.Append(Math.Max(next, (byte)' '));
            if (next == '"')
                text.Append(next);
        }
        text.Append(quote);
    }
}
