using DataCleaner.Formats.Json;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>Takes one accepted case.</summary>
/// <param name="times">For a repeat, how many are accepted; otherwise 0.</param>
internal delegate void AcceptedVisitor(ReadOnlySpan<byte> value, ReadOnlySpan<byte> key, long times);

/// <summary>Reads the array of the accepted cases of one check in one field. There may be millions.</summary>
internal static class AcceptedReader
{
    [MethodImpl(Hot)]
    public static void Read(JsonCursor cursor, AcceptedVisitor visit)
    {
        using ByteBuffer value = new(),
            key = new();
        for (bool more = cursor.Open('[', ']'); more; more = cursor.More(']'))
        {
            cursor.Skip(ReadPlainLines(cursor.Ahead, visit));
            if (cursor.Next != '{')
            {
                visit(cursor.ReadString(), default, 0);
                continue;
            }

            (long times, bool hasValue) = (0, false);
            value.Clear();
            key.Clear();
            for (bool hasMember = cursor.Open('{', '}'); hasMember; hasMember = cursor.More('}'))
            {
                ReadOnlySpan<byte> name = cursor.ReadString();
                ByteBuffer? text =
                    name.SequenceEqual("value"u8) ? value
                    : name.SequenceEqual("key"u8) ? key
                    : name.SequenceEqual("times"u8) ? null
                    : throw cursor.Fault("\"value\", \"key\" or \"times\" was expected");
                cursor.Colon();
                hasValue |= text == value;
                if (text is not null)
                {
                    text.Append(cursor.ReadString());
                }
                else if (
                    cursor.ReadValue() is not JsonNumber number
                    || !long.TryParse(number.Text, NumberStyles.None, CultureInfo.InvariantCulture, out times)
                    || times == 0
                )
                {
                    throw cursor.Fault("\"times\" must be a whole number above 0");
                }
            }
            visit(hasValue ? value.Span : throw cursor.Fault("a case has no \"value\""), key.Span, times);
        }
    }

    /// <summary>
    /// A shortcut for cases that are laid out as <see cref="BaselineWriter"/> does it, and have only ASCII.
    /// </summary>
    /// <returns>The length of the leading cases that it read, each with the comma after it.</returns>
    [MethodImpl(Hot)]
    private static int ReadPlainLines(ReadOnlySpan<byte> text, AcceptedVisitor visit)
    {
        for (ReadOnlySpan<byte> rest = text; ;)
        {
            int done = text.Length - rest.Length;
            ReadOnlySpan<byte> key = default,
                value;
            Take(ref rest, "\r"u8);
            if (Take(ref rest, "\n        \""u8))
            {
                value = TakePlain(ref rest);
                if (!Take(ref rest, "\","u8))
                    return done;
            }
            else
            {
                if (!Take(ref rest, "\n        { \"value\": \""u8))
                    return done;
                value = TakePlain(ref rest);
                if (!Take(ref rest, "\", \"key\": \""u8))
                    return done;
                key = TakePlain(ref rest);
                if (!Take(ref rest, "\" },"u8))
                    return done;
            }
            visit(value, key, 0);
        }
    }

    [MethodImpl(Inline)]
    private static bool Take(scoped ref ReadOnlySpan<byte> text, ReadOnlySpan<byte> wanted)
    {
        if (!text.StartsWith(wanted))
            return false;
        text = text[wanted.Length..];
        return true;
    }

    [MethodImpl(Inline)]
    private static ReadOnlySpan<byte> TakePlain(scoped ref ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (length < text.Length && (sbyte)text[length] is >= (sbyte)' ' and not ((sbyte)'"' or (sbyte)'\\'))
            length++;
        ReadOnlySpan<byte> plain = text[..length];
        text = text[length..];
        return plain;
    }
}
