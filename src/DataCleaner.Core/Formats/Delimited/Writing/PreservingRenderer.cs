using System.Runtime.InteropServices;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Rewrites a file, copying every byte that no edit concerns.</summary>
internal sealed class PreservingRenderer : IRenderer
{
    private readonly Fix _fix;
    private readonly FileTable _table;
    private readonly ArchiveCopy? _copy;

    /// <summary>Neighbouring kept fields, which are copied as one. The last run takes in any surplus values.</summary>
    private readonly (int First, int Last)[] _keptRuns;

    public PreservingRenderer(Fix fix, FileTable table, ArchiveCopy? copy)
    {
        if (table.Transcoder.IsStateful)
        {
            throw new TableException(
                ErrorId.CannotEncode,
                $"{table.Name} is in {table.Transcoder.Encoding.WebName}, "
                    + "an encoding that cannot be edited without rewriting the whole file. "
                    + "Pipe the cleaned records to Export-Table."
            );
        }
        _fix = fix;
        _table = table;
        _copy = copy;
        int[] gaps = [-1, .. fix.DroppedFields, int.MaxValue];
        _keptRuns =
        [
            .. gaps.Zip(gaps.Skip(1), (left, right) => (First: left + 1, Last: right - 1))
                .Where(run => run.First <= run.Last),
        ];
        Dialect dialect = copy?.Dialect ?? table.Dialect;
        int width = fix.KeptFields.Length + fix.AddedFields.Length;
        bool losesRowNames =
            dialect.HeaderFit == HeaderFit.LacksFirstField && (fix.DroppedFields is [0, ..] || width == 1);
        Layout = table.Layout with
        {
            Dialect = dialect with
            {
                FieldCount = width,
                Splits = dialect.Splits || fix.AddedFields.Length > 0,
                HeaderFit = losesRowNames ? HeaderFit.Exact : dialect.HeaderFit,
            },
            LinesAboveHeader = copy?.AddsHeader == true ? 0 : table.Layout.LinesAboveHeader,
            HeadLength = table.HeadLength,
        };
    }

    public Transcoder Transcoder => _table.Transcoder;

    public byte[] Bom => _table.Encoding.Bom;

    public Layout Layout { get; }

    public ReadOptions ReadOptions =>
        _table.GivenOptions with
        {
            Encoding = Transcoder.Encoding,
            Header = _table.GivenOptions is { Header: null, NoHeader: false }
                ? null
                : [.. Enumerable.Repeat("", Layout.Dialect.FieldCount)],
        };

    public bool MakesNewLayout => _copy is not null;

    public string EncodingAdvice =>
        "Make it a UTF-8 file with Convert-Table, or pipe the cleaned records to Export-Table.";

    public Batch? MakeHeader() => _copy is { AddsHeader: true } ? BatchBuilder.OfHeader(_table.Fields.Names) : null;

    [MethodImpl(Hot)]
    public bool Render(Batch batch, EditList edits, Caution caution, TextBuffer output, Shape? shape)
    {
        using var writer = new RowRewriter(_fix, Layout.Dialect, batch, caution, output, shape, _copy is not null);
        bool drops = _fix.DroppedFields.Length > 0,
            isSimple = batch.Text.Substitutions.Count == 0 && batch.DelimiterLength == 1 && !batch.Dialect.IsMarkedUp;
        bool rewritesAll =
            shape is not null || _fix.AddedFields.Length > 0 || caution == Caution.MostQuotes || (drops && !isSimple);
        bool needsReadBack =
            batch.Dialect.LoneCrEndsLines
            || (drops && batch.Dialect is { IsTab: true, HeaderIsQuoted: true })
            || Layout.Dialect
                is { HasEscapes: true }
                    or { SplitsAtBlanks: true }
                    or { IsFramed: true }
                    or { RecordEnd: not null }
            || (_fix.DropsOrAddsFields && Layout.Dialect.IsMarkedUp);
        bool hasAddedCell = batch.Dialect.HeaderFit == HeaderFit.LacksFirstField;
        output.Reserve(batch.Text.Length);
        int copyFrom = 0,
            headerRows = 0;
        for (int index = 0; index < batch.RowCount; index++)
        {
            ref Row row = ref batch.Rows[index];
            needsReadBack |= (row.Quotes & QuoteNotes.DependsOnOtherFields) != 0;
            RowEdits? edited = edits.Take(index);
            if (row.Kind == RowKind.HeaderPart)
                edited = _fix.EditsOfHeaderRow(headerRows++);
            bool isRewritten = rewritesAll;
            if (row.IsRecord)
            {
                isRewritten |= _copy is not null && _copy.Changes(batch, row);
            }
            else
            {
                isRewritten |= hasAddedCell || _copy is not null;

                // In a table of one field, fewer kinds of line are recognised as remarks.
                needsReadBack |= row.Kind is RowKind.Remark or RowKind.Filler && drops && Layout.Dialect.FieldCount == 1;
            }
            if (edited is null && !isRewritten && !(drops && row.HasFields))
                continue;
            if (copyFrom < row.LineStart)
                output.Append(batch.Text, copyFrom, row.LineStart);
            copyFrom = batch.EndOfLine(index);
            if (
                _copy is { AddsHeader: true }
                && row.Kind > RowKind.EmptyLine
                && batch.LineOf(index) <= _table.Layout.LinesAboveHeader
            )
            {
                continue;
            }

            if (edited is null ? isRewritten || !TryCopyKeptFields(batch, index, output) : !edited.IsRemoved)
                writer.Write(index, edited ?? RowEdits.None);
        }
        output.Append(batch.Text, copyFrom, batch.Text.Length);
        return needsReadBack || writer.NeedsReadBack;
    }

    /// <returns>False if the row cannot simply be copied.</returns>
    [MethodImpl(Hot)]
    private unsafe bool TryCopyKeptFields(Batch batch, int index, TextBuffer output)
    {
        ref Row row = ref batch.Rows[index];
        if (row.FieldCount != _table.Fields.Count || !row.IsRecord)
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

                // Copied with the delimiter after it, and in whole chunks. Both buffers have spare bytes for the
                // overrun.
                int start = values.Start(firstField),
                    length = values.End(Math.Min(lastField, values.Count - 1)) - start + 1;
                for (int done = 0; done < length; done += sizeof(Chunk))
                    *(Chunk*)(target + done) = *(Chunk*)(source + start + done);
                target += length;
            }
            if (--target == first || target[-1] == '\r' || PlainScanner.MayStartOtherLine(*first))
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
