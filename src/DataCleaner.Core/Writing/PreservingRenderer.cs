using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

/// <summary>Rewrites a file, copying every byte that no edit concerns.</summary>
internal sealed class PreservingRenderer : IRenderer
{
    private readonly Fix _fix;
    private readonly FileTable _table;
    private readonly int _keptCount;

    /// <summary>Neighbouring kept fields, which are copied as one. The last run takes in any surplus values.</summary>
    private readonly (int First, int Last)[] _keptRuns;

    public PreservingRenderer(Fix fix, FileTable table)
    {
        _fix = fix;
        _table = table;
        _keptCount = table.Fields.Count - fix.DroppedFields.Length;
        int[] gaps = [-1, .. fix.DroppedFields, int.MaxValue];
        _keptRuns = [.. gaps.Zip(gaps.Skip(1), (left, right) => (First: left + 1, Last: right - 1)).Where(run => run.First <= run.Last)];
        Layout = table.Layout with { Dialect = table.Dialect with { FieldCount = _keptCount + (fix.AddedField is null ? 0 : 1) } };
    }

    public Transcoder Transcoder => _table.Transcoder;

    public byte[] Bom => _table.Encoding.Bom;

    public Layout Layout { get; }

    public ReadOptions ReadOptions => _table.Options with
    {
        Encoding = Transcoder.Encoding,
        Header = _table.Options.HasHeader ? null : [.. Enumerable.Repeat("", Layout.Dialect.FieldCount)],
        HeaderIsPartial = false,
    };

    public bool QuotesForDetection => false;

    [MethodImpl(Hot)]
    public Shape Render(Batch batch, EditList edits, Caution caution, TextBuffer output)
    {
        using var writer = new RowRewriter(_fix, Layout.Dialect, batch, caution, output);
        var shape = new Shape { NeedsProof = batch.Dialect.LoneCrEndsLines };
        bool drops = _fix.DroppedFields.Length > 0, isSimple = batch.Text.Substitutions.Count == 0 && batch.DelimiterLength == 1;
        bool rewritesAll = _fix.AddedField is not null || caution == Caution.MostQuotes || (drops && !isSimple);
        output.Reserve(batch.Text.Length);
        int copyFrom = 0;
        for (int index = 0; index < batch.RowCount; index++)
        {
            ref Row row = ref batch.Rows[index];
            RowEdits? edited = edits.Take(index);
            int fields = row.FieldCount, length = row.End - row.Start;
            if (edited is not null || (row.HasFields && (drops || rewritesAll)))
            {
                if (copyFrom < row.Start)
                    output.Append(batch.Text, copyFrom, row.Start);
                copyFrom = batch.EndOfLine(index);
                if (edited is { IsRemoved: true })
                    continue;
                int start = output.Length, ending = copyFrom - row.End - (edited is { DropsCr: true } ? 1 : 0);
                fields = edited is null && !rewritesAll && TryCopyKeptFields(batch, index, output) is > 0 and int kept
                    ? kept
                    : writer.Write(index, edited ?? RowEdits.None);
                length = output.Length - start - ending;
            }
            shape.AddRow(fields, length);
            shape.NeedsProof |= row.Quotes != QuoteNotes.None;
        }
        output.Append(batch.Text, copyFrom, batch.Text.Length);
        shape.NeedsProof |= writer.NeedsProof || (drops && batch.Dialect is { IsTab: true, HeaderIsQuoted: true });
        return shape;
    }

    /// <returns>The fields written, or 0 if the row needs more care than copying.</returns>
    [MethodImpl(Hot)]
    private unsafe int TryCopyKeptFields(Batch batch, int index, TextBuffer output)
    {
        ref Row row = ref batch.Rows[index];
        if (row.FieldCount != _table.Fields.Count || row.Kind == RowKind.Header)
            return 0;
        RowValues values = batch.Split(index);
        int endOfLine = batch.EndOfLine(index);
        output.Reserve(endOfLine - row.Start);
        fixed (byte* source = batch.Text.Bytes, buffer = output.Bytes)
        {
            byte* first = buffer + output.Length, target = first;
            foreach ((int firstField, int lastField) in _keptRuns)
            {
                if (firstField >= values.Count)
                    break;

                // With the delimiter after it, and in whole chunks: both buffers have slack for the overrun.
                int start = values.Start(firstField), length = values.End(Math.Min(lastField, values.Count - 1)) - start + 1;
                for (int done = 0; done < length; done += sizeof(Chunk))
                    *(Chunk*)(target + done) = *(Chunk*)(source + start + done);
                target += length;
            }
            if (--target == first || target[-1] == '\r')
                return 0;
            for (int at = row.End; at < endOfLine; at++)
                *target++ = source[at];
            output.Length += (int)(target - first);
        }
        return _keptCount;
    }

    [StructLayout(LayoutKind.Sequential, Size = 32)]
    private struct Chunk;
}
