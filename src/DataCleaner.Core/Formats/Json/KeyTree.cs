using DataCleaner.Collections;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>The keys that have been seen, in the order of first sight.</summary>
internal sealed class KeyTree(string tableName)
{
    /// <summary>A long name above many keys is repeated in the name of each of their fields.</summary>
    private const int MostNameBytes = 16 << 20;

    private readonly ValueTable _ids = new();
    private long _nameBytes;

    /// <summary>The key that represents the record itself.</summary>
    public JsonKey Root { get; } = new(null, -1, [], 0);

    public List<JsonKey> Keys { get; } = [];

    /// <summary>Any thread may call it, if none adds keys meanwhile.</summary>
    [MethodImpl(Hot)]
    public JsonKey? Find(JsonKey parent, ReadOnlySpan<byte> name, int repeat, ByteBuffer scratch)
    {
        scratch.Clear();
        scratch.AppendStruct(parent.Id);
        scratch.AppendStruct(repeat);
        scratch.Append(name);
        return _ids.Find(scratch.Span) is >= 0 and int id ? Keys[id] : null;
    }

    public JsonKey FindOrAdd(JsonKey parent, ReadOnlySpan<byte> name, int repeat, long line, ByteBuffer scratch)
    {
        if (Find(parent, name, repeat, scratch) is { } known)
            return known;
        var key = new JsonKey(parent, Keys.Count, name.ToArray(), repeat) { Line = line };
        if (Keys.Count == Limits.Fields || (_nameBytes += key.PathLength) > MostNameBytes)
        {
            throw new TableException(
                ErrorId.TooManyFields,
                $"{tableName} has too many different keys for a table: over {Visible.Number(Limits.Fields)}, "
                    + $"or over {MostNameBytes >> 20} MiB of names. If the keys are data, such as ids or dates, "
                    + "export them as values instead."
            );
        }
        _ids.Add(scratch.Span, (uint)Hash.Of(scratch.Span), null);
        Keys.Add(key);
        parent.HasChildren = true;
        return key;
    }
}
