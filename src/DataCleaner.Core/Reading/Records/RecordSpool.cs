using System.Runtime.InteropServices;

namespace DataCleaner.Reading;

/// <summary>A piped record: each value as it came, and as text. Both may be shorter than the table is wide.</summary>
public sealed record PipedRecord(object?[] Values, string?[] Texts);

/// <summary>Holds piped records, in memory while they are few and then in a temporary file that no one else can open.</summary>
internal sealed class RecordSpool(long memoryLimit) : IDisposable
{
    private const int BytesPerValue = 48;

    private readonly List<PipedRecord> _held = [];

    // Values of other types than the plain ones cannot be written out and come back the same.
    private readonly List<object> _objects = [];
    private long _heldBytes,
        _spilled;
    private FileStream? _file;

    private enum Tag : byte
    {
        Null,
        Text,
        DBNull,
        Primitive,
        Date,
        Guid,
        Object,
    }

    public long Count => _spilled + _held.Count;

    public void Add(PipedRecord record)
    {
        _held.Add(record);
        foreach (string? text in record.Texts)
            _heldBytes += BytesPerValue + (2L * (text?.Length ?? 0));
        if (_heldBytes > memoryLimit)
            Spill();
    }

    public IEnumerable<PipedRecord> Records()
    {
        if (_file is not null)
        {
            _file.Position = 0;
            var reader = new BinaryReader(_file);
            for (long record = 0; record < _spilled; record++)
                yield return ReadRecord(reader);
        }
        foreach (PipedRecord record in _held)
            yield return record;
    }

    /// <summary>Empties the spool, which can then be used again.</summary>
    public void Dispose()
    {
        _file?.SafeFileHandle.Dispose();
        _file = null;
        _held.Clear();
        _objects.Clear();
        _heldBytes = _spilled = 0;
    }

    private void Spill()
    {
        try
        {
            _file ??= CreateFile();
            _file.Seek(0, SeekOrigin.End);
            var writer = new BinaryWriter(_file);
            foreach (PipedRecord record in _held)
            {
                writer.Write(record.Values.Length);
                for (int field = 0; field < record.Values.Length; field++)
                    WriteValue(writer, record.Values[field], record.Texts[field] ?? "");
            }
            writer.Flush();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"The piped records cannot be held in '{Path.GetTempPath()}'. {error.Message} Free some space there, or pass the file itself.",
                error
            );
        }
        _spilled += _held.Count;
        _held.Clear();
        _heldBytes = 0;
    }

    private static FileStream CreateFile()
    {
        // GetTempFileName makes the file private. Unix can drop its name at once, so not even a kill leaves it behind.
        string path = Path.GetTempFileName();
        bool isWindows = Path.DirectorySeparatorChar == '\\';
        var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1 << 16,
            isWindows ? FileOptions.DeleteOnClose : FileOptions.None
        );
        if (!isWindows)
            File.Delete(path);
        return file;
    }

    private void WriteValue(BinaryWriter writer, object? value, string text)
    {
        Tag tag = value switch
        {
            null => Tag.Null,
            string => Tag.Text,
            DBNull => Tag.DBNull,
            bool or byte or sbyte or short or ushort or int or uint or long or ulong or decimal => Tag.Primitive,
            double number
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed)
                    && parsed == number
                    && number != 0 => Tag.Primitive,
            DateTime => Tag.Date,
            Guid => Tag.Guid,
            _ => Tag.Object,
        };
        writer.Write((byte)tag);
        if (tag is Tag.Null or Tag.DBNull)
            return;
        WriteText(writer, text);
        if (tag == Tag.Primitive)
            writer.Write((byte)Convert.GetTypeCode(value));
        else if (value is DateTime date)
            writer.Write(date.ToBinary());
        else if (tag == Tag.Object)
            writer.Write(_objects.Count);
        if (tag == Tag.Object)
            _objects.Add(value!);
    }

    private PipedRecord ReadRecord(BinaryReader reader)
    {
        int count = reader.ReadInt32();
        var record = new PipedRecord(new object?[count], new string?[count]);
        for (int field = 0; field < count; field++)
        {
            var tag = (Tag)reader.ReadByte();
            string text = record.Texts[field] = tag is Tag.Null or Tag.DBNull ? "" : ReadText(reader);
            record.Values[field] = tag switch
            {
                Tag.Null => null,
                Tag.Text => text,
                Tag.DBNull => DBNull.Value,
                Tag.Primitive => Convert.ChangeType(text, (TypeCode)reader.ReadByte(), CultureInfo.InvariantCulture),
                Tag.Date => DateTime.FromBinary(reader.ReadInt64()),
                Tag.Guid => Guid.Parse(text),
                _ => _objects[reader.ReadInt32()],
            };
        }
        return record;
    }

    // UTF-16 units as they are, because an encoder would replace half a surrogate pair.
    private static void WriteText(BinaryWriter writer, string text)
    {
        writer.Write(text.Length);
        writer.Write(MemoryMarshal.AsBytes(text.AsSpan()).ToArray());
    }

    private static string ReadText(BinaryReader reader) =>
        MemoryMarshal.Cast<byte, char>(reader.ReadBytes(2 * reader.ReadInt32())).ToString();
}
