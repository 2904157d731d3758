using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Structured;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Adds records to a JSON file. The records that it has keep their bytes.</summary>
internal sealed class JsonAppender : JsonTableWriter
{
    private readonly JsonTable _old;

    public JsonAppender(JsonTable old, Table records, SaveTarget target, ExportOptions export)
        : base(new Fix(records), target, export)
    {
        (_old, IsArray) = (old, old.Survey.IsArray);
        if (old.File.IsZip || old.Encoding.Encoding.CodePage != CodePages.Utf8)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "Records can be added only to JSON in UTF-8, and not inside a zip. Nothing was added to "
                    + $"{old.Name}. Convert-Table makes such a copy."
            );
        }
        using Stream text = old.File.OpenTable();
        byte[] start = new BinaryReader(text).ReadBytes(Limits.SampleBytes);
        if (export.LineEnding is null && Array.IndexOf(start, (byte)'\n') is > 0 and int first)
            LineBreak = Utf8Text.Encode(start[first - 1] == '\r' ? "\r\n" : "\n");
    }

    protected override bool Compresses => _old.File.IsGzip;

    /// <summary>A field that holds strings goes on doing so, even if the new values are all digits.</summary>
    protected override ValueKinds SourceKinds(int field, string name) =>
        _old.Fields.IndexOf(name) is >= 0 and int own ? _old.Kinds[own] : ValueKinds.None;

    /// <summary>PowerShell ignores the case of a name, and JSON does not.</summary>
    protected override string Spelled(string name)
    {
        int own = _old.Fields.IndexOf(name);
        return own >= 0 && (_old.Kinds[own] & ValueKinds.Member) != 0
                ? throw new TableException(
                    ErrorId.InvalidOption,
                    $"'{Visible.Text(name)}' is nested in {_old.Name}, but would be a flat field in the new records. "
                        + "Nothing was added; Convert-Table makes a flat copy to add to."
                )
            : own >= 0 ? _old.Fields.Headers[own]
            : name;
    }

    protected override bool WriteStart(AtomicFile file)
    {
        bool hasRecords = _old.Survey.Records > 0;
        using Stream text = _old.File.OpenTable();
        using var held = new ByteBuffer();

        // Whatever follows the last brace is held back: it may be the end of the array.
        while (hasRecords && text.Read(Grown(held), held.Length, Limits.SampleBytes) is > 0 and int read)
        {
            _old.Host.Cancellation.ThrowIfCancellationRequested();
            held.Length += read;
            int whole = held.Span.LastIndexOf((byte)'}') + 1;
            file.Write(held.Bytes, whole);
            held.Span[whole..].CopyTo(held.Bytes);
            held.Length -= whole;
        }
        if (!IsArray)
            file.Write(LineBreak, LineBreak.Length);
        _old.ThrowIfChanged();
        _old.ReleaseFile();
        return hasRecords;
    }

    private static byte[] Grown(ByteBuffer buffer)
    {
        buffer.Reserve(Limits.SampleBytes);
        return buffer.Bytes;
    }
}
