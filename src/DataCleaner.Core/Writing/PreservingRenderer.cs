using System.Runtime.InteropServices;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

/// <summary>Rewrites a file, copying every byte that no edit concerns.</summary>
internal sealed class PreservingRenderer : IRenderer
{
    private readonly Fix _fix;
    private readonly FileTable _table;

    /// <summary>Neighbouring kept fields, which are copied as one. The last run takes in any surplus values.</summary>
    private readonly (int First, int Last)[] _keptRuns;

    public PreservingRenderer(Fix fix, FileTable table)
    {
        _fix = fix;
        _table = table;
        int[] gaps = [-1, .. fix.DroppedFields, int.MaxValue];
        _keptRuns =
        [
            .. gaps.Zip(gaps.Skip(1), (left, right) => (First: left + 1, Last: right - 1))
                .Where(run => run.First <= run.Last),
        ];
        Layout = table.Layout with
        {
            Dialect = table.Dialect with { FieldCount = fix.KeptFields.Length + (fix.AddedField is null ? 0 : 1) },
        };
    }

    public Transcoder Transcoder => _table.Transcoder;

    public byte[] Bom => _table.Encoding.Bom;

    public Layout Layout { get; }

    public ReadOptions ReadOptions =>
        _table.Options with
        {
            Encoding = Transcoder.Encoding,
            Header = _table.Options.HasHeader ? null : [.. Enumerable.Repeat("", Layout.Dialect.FieldCount)],
            HeaderIsPartial = false,
        };

    public bool QuotesForDetection => false;

    [MethodImpl(Hot)]
    public bool Render(Batch batch, EditList edits, Caution caution, TextBuffer output, Shape? shape)
    {
        using var writer = new RowRewriter(_fix, Layout.Dialect, batch, caution, output, shape);
        bool drops = _fix.DroppedFields.Length > 0,
            isSimple = batch.Text.Substitutions.Count == 0 && batch.DelimiterLength == 1;
        bool rewritesAll =
            shape is not null || _fix.AddedField is not null || caution == Caution.MostQuotes || (drops && !isSimple);
        bool needsProof =
            batch.Dialect.LoneCrEndsLines || (drops && batch.Dialect is { IsTab: true, HeaderIsQuoted: true });
        output.Reserve(batch.Text.Length);
        int copyFrom = 0;
        for (int index = 0; index < batch.RowCount; index++)
        {
            ref Row row = ref batch.Rows[index];
            needsProof |= (row.Quotes & QuoteNotes.DependsOnOtherFields) != 0;
            RowEdits? edited = edits.Take(index);
            if (edited is null && !rewritesAll && !(drops && row.HasFields))
                continue;
            if (copyFrom < row.Start)
                output.Append(batch.Text, copyFrom, row.Start);
            copyFrom = batch.EndOfLine(index);
            if (edited is null ? rewritesAll || !TryCopyKeptFields(batch, index, output) : !edited.IsRemoved)
                writer.Write(index, edited ?? RowEdits.None);
        }
        output.Append(batch.Text, copyFrom, batch.Text.Length);
        return needsProof || writer.NeedsProof;
    }

    /// <returns>False if the row needs more care than copying.</returns>
    [MethodImpl(Hot)]
    private unsafe bool TryCopyKeptFields(Batch batch, int index, TextBuffer output)
    {
        ref Row row = ref batch.Rows[index];
        if (row.FieldCount != _table.Fields.Count || row.Kind == RowKind.Header)
            return false;
        RowValues values = batch.Split(index);
        int endOfLine = batch.EndOfLine(index);
        output.Reserve(endOfLine - row.Start);
        fixed (
            byte* source = batch.Text.Bytes,
                buffer = output.Bytes
        )
        {
            byte* first = buffer + output.Length,
                target = first;
            foreach ((int firstField, int lastField) in _keptRuns)
            {
                if (firstField >= values.Count)
                    break;

                // With the delimiter after it, and in whole chunks: both buffers have slack for the overrun.
                int start = values.Start(firstField),
                    length = values.End(Math.Min(lastField, values.Count - 1)) - start + 1;
                for (int done = 0; done < length; done += sizeof(Chunk))
                    *(Chunk*)(target + done) = *(Chunk*)(source + start + done);
                target += length;
            }
            if (--target == first || target[-1] == '\r')
                return false;
            for (int at = row.End; at < endOfLine; at++)
                *target++ = source[at];
            output.Length += (int)(target - first);
        }
        return true;
    }

    [StructLayout(LayoutKind.Sequential, Size = 32)]
    private struct Chunk;
}
