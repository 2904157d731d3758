using System.Numerics;
using DataCleaner.Formats.Json;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

// A variant is a JSON-like value in a binary form. Parts of it may be "shredded", that is, moved to typed columns.
internal sealed partial class NestedText
{
    private const string BadVariant = "a variant is malformed";

    /// <summary>The present variant's metadata, which holds the names of its members.</summary>
    private byte[] _names = [];

    private static SchemaNode? Child(SchemaNode node, string name) => node.Children.Find(child => child.Name == name);

    private static long Unsigned(ref ByteReader bytes, int size)
    {
        long number = 0;
        for (int shift = 0; shift < size * 8; shift += 8)
            number |= (long)bytes.Byte() << shift;
        return number;
    }

    private static ByteReader After(ByteReader bytes, long count)
    {
        bytes.Take(count);
        return bytes;
    }

    private void AppendVariant(SchemaNode node)
    {
        _names = TakeBytes(Child(node, "metadata")) ?? throw Damage.Of(BadVariant);
        AppendShreddedOrNull(node);
    }

    private byte[]? TakeBytes(SchemaNode? column)
    {
        if (column is null)
            return null;
        Damage.Unless(column is { Type: PhysicalType.Bytes, IsRepeated: false }, BadVariant);
        (int start, bool hasValue) = (text.Length, IsThere(column));
        First(column).Take(text);
        byte[] bytes = text.Span[start..].ToArray();
        text.Length = start;
        return hasValue ? bytes : null;
    }

    private void AppendShreddedOrNull(SchemaNode node)
    {
        if (!AppendShredded(node))
            text.Append("null"u8);
    }

    /// <returns>False if there is no value, as for a member that the object lacks.</returns>
    private bool AppendShredded(SchemaNode node)
    {
        SchemaNode? binary = Child(node, "value"),
            typed = Child(node, "typed_value");
        int known = (binary is null ? 0 : 1) + (typed is null ? 0 : 1) + (node.Meaning == Meaning.Variant ? 1 : 0);
        Damage.Unless(!node.IsColumn && node.Children.Count == known, BadVariant);
        byte[]? rest = TakeBytes(binary);
        if (typed is null || !IsThere(typed))
        {
            if (typed is not null)
                Skip(typed);
            if (rest is not null)
                AppendBinary(new ByteReader(rest, 0, rest.Length), 0);
            return rest is not null;
        }
        if (typed is { Meaning: Meaning.List, Children: [{ IsRepeated: true, Children: [_] } items] })
            AppendEach(items, "[]"u8, static (own, item) => own.AppendShreddedOrNull(item.Children[0]));
        else if (typed.IsColumn)
            AppendPresent(typed);
        else
            AppendShreddedObject(typed, rest);
        return true;
    }

    /// <param name="rest">An object with the members that have no column.</param>
    private void AppendShreddedObject(SchemaNode members, byte[]? rest)
    {
        int start = text.Length;
        foreach (SchemaNode member in members.Children)
        {
            int before = text.Length;
            text.Append((byte)',');
            AppendName(member);
            if (!AppendShredded(member))
                text.Length = before;
        }
        int others = text.Length;
        if (rest is not null)
        {
            AppendBinary(new ByteReader(rest, 0, rest.Length), 0);
            Damage.Unless(text.Bytes[others] == '{', BadVariant);
            text.Bytes[others] = (byte)',';
            text.Length -= text.Length - others == 2 ? 2 : 1;
        }
        text.Append(text.Length == start ? "{}"u8 : "}"u8);
        text.Bytes[start] = (byte)'{';
    }

    private void AppendBinary(ByteReader bytes, int depth)
    {
        Damage.Unless(depth <= JsonScanner.Deepest, "a variant is nested too deeply");
        RequireRoom();
        byte head = bytes.Byte();
        (int kind, int detail) = (head & 3, head >> 2);
        if (kind == 0)
            AppendPrimitive(bytes, detail);
        else if (kind == 1)
            JsonStrings.Quote(bytes.Take(detail), text);
        else
            AppendParts(bytes, isObject: kind == 2, detail, depth);
    }

    private void AppendParts(ByteReader bytes, bool isObject, int detail, int depth)
    {
        int offsetSize = (detail & 3) + 1,
            idSize = isObject ? ((detail >> 2) & 3) + 1 : 0;
        long count = Unsigned(ref bytes, (detail & (isObject ? 16 : 4)) != 0 ? 4 : 1);
        ByteReader ids = bytes.Part(count * idSize),
            offsets = bytes.Part((count + 1) * offsetSize);
        text.Append(isObject ? (byte)'{' : (byte)'[');
        for (long index = 0; index < count; index++)
        {
            text.Append(index > 0 ? ","u8 : default);
            if (isObject)
            {
                JsonStrings.Quote(NameOf(Unsigned(ref ids, idSize)), text);
                text.Append((byte)':');
            }
            AppendBinary(After(bytes, Unsigned(ref offsets, offsetSize)), depth + 1);
        }
        text.Append(isObject ? (byte)'}' : (byte)']');
    }

    private ReadOnlySpan<byte> NameOf(long id)
    {
        var bytes = new ByteReader(_names, 0, _names.Length);
        int size = (bytes.Byte() >> 6) + 1;
        ByteReader offsets = After(bytes.Part((Unsigned(ref bytes, size) + 1) * size), id * size);
        (long start, long end) = (Unsigned(ref offsets, size), Unsigned(ref offsets, size));
        return After(bytes, start).Take(end - start);
    }

    /// <param name="type">As the format numbers the types of a variant.</param>
    private void AppendPrimitive(ByteReader bytes, int type)
    {
        int start = text.Length;
        switch (type)
        {
            case <= 2:
                text.Append(
                    type == 0 ? "null"u8
                    : type == 1 ? "true"u8
                    : "false"u8
                );
                break;
            case <= 6:
                ValueText.Scaled(new BigInteger(bytes.Take(1 << (type - 3))), 0, text);
                break;
            case 7:
                ValueText.Number(BitConverter.ToDouble(bytes.Take(8)), text);
                break;
            case <= 10:
                int scale = bytes.Byte();
                ValueText.Scaled(new BigInteger(bytes.Take(4 << (type - 8))), scale, text);
                break;
            case 11:
                ValueText.Date(bytes.Int32(), text);
                break;
            case 12 or 13 or 18 or 19:
                ValueText.Timestamp(Unsigned(ref bytes, 8), type < 18 ? 6 : 9, isUtc: type is 12 or 18, text);
                break;
            case 14:
                ValueText.Number(BitConverter.ToSingle(bytes.Take(4)), text);
                break;
            case 15:
                ValueText.Blob(bytes.Take(bytes.Int32()), text);
                break;
            case 16:
                text.Append(bytes.Take(bytes.Int32()));
                break;
            case 17:
                ValueText.Time(Unsigned(ref bytes, 8), 6, isUtc: false, text);
                break;
            case 20:
                ValueText.Number(new Guid(bytes.Take(16), bigEndian: true), text);
                break;
            default:
                throw Damage.Of(BadVariant);
        }
        RequireRoom();
        ValueText.MakeJson(text, start, mayBeBare: type is <= 10 or 14);
    }
}
