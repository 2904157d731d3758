using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>
/// The grammar of JSON, for tables, schemas and baselines. Each method takes a token's first byte and returns the byte
/// after it, or null once it has noted a <see cref="Fault"/>. The text must be followed by the zeros of
/// <see cref="ByteBuffer.ClearSlack"/>, which no token may hold, so no method needs to know where the text ends.
/// </summary>
internal unsafe class JsonScanner
{
    public const int Deepest = 100;

    public static string TooDeep { get; } = $"the JSON is nested more than {Deepest} levels deep";

    /// <summary>Python and DuckDB write NaN and Infinity, which JSON lacks.</summary>
    public bool AllowsNonFinite { get; init; }

    /// <summary>The line breaks that have been skipped.</summary>
    public int Lines { get; protected set; }

    public string? Fault { get; private set; }

    public byte* FaultAt { get; private set; }

    /// <summary>Set by a string that has an escape, and cleared only by the caller.</summary>
    public bool SawEscape { get; set; }

    [MethodImpl(Inline)]
    public byte* SkipSpace(byte* at) => *at > ' ' ? at : SkipSomeSpace(at);

    [MethodImpl(Inline)]
    public byte* SkipString(byte* at)
    {
        byte* stop = NextSpecial(at + 1);
        return *stop == '"' ? stop + 1 : SkipEscapes(stop);
    }

    public byte* SkipName(byte* at) => *at == '"' ? SkipString(at) : Fail(at, "a name in double quotes was expected");

    /// <summary>Also skips the space on both sides.</summary>
    public byte* SkipColon(byte* at) =>
        *(at = SkipSpace(at)) == ':' ? SkipSpace(at + 1) : Fail(at, "a colon was expected");

    /// <summary>A number, true, false or null.</summary>
    [MethodImpl(Hot)]
    public byte* SkipWord(byte* at)
    {
        byte* next = at + (*at == '-' ? 1 : 0);
        if (!IsDigit(*next))
            return SkipLetters(at, next);
        next = *next == '0' ? next + 1 : SkipDigits(next);
        if (*next == '.' && IsDigit(next[1]))
            next = SkipDigits(next + 1);
        if ((*next | 0x20) == 'e')
        {
            byte* exponent = next + (next[1] is (byte)'+' or (byte)'-' ? 2 : 1);
            next = IsDigit(*exponent) ? SkipDigits(exponent) : next;
        }
        return next;
    }

    /// <param name="depth">How many objects and arrays the value is in.</param>
    [MethodImpl(Hot)]
    public byte* SkipValue(byte* at, int depth)
    {
        if (*at is not ((byte)'{' or (byte)'['))
            return *at == '"' ? SkipString(at) : SkipWord(at);
        if (depth >= Deepest)
            return Fail(at, TooDeep);
        byte closer = *at == '{' ? (byte)'}' : (byte)']';
        if (*(at = SkipSpace(at + 1)) == closer)
            return at + 1;
        while (true)
        {
            if (closer == '}' && ((at = SkipName(at)) == null || (at = SkipColon(at)) == null))
                return null;
            if ((at = SkipValue(at, depth + 1)) == null)
                return null;
            if (*(at = SkipSpace(at)) != ',')
                return SkipCloser(at, closer);
            at = SkipSpace(at + 1);
        }
    }

    [MethodImpl(Inline)]
    public byte* SkipCloser(byte* at, byte closer) =>
        *at == closer ? at + 1 : Fail(at, closer == '}' ? "a comma or } was expected" : "a comma or ] was expected");

    public byte* Fail(byte* at, string fault)
    {
        Fault = fault;
        FaultAt = at;
        return null;
    }

    [MethodImpl(Inline)]
    private static bool IsDigit(byte value) => (uint)(value - '0') <= 9;

    /// <summary>Eight at a time, since a loop over single digits mispredicts its end.</summary>
    [MethodImpl(Inline)]
    private static byte* SkipDigits(byte* at)
    {
        for (; ; at += 8)
        {
            ulong values = *(ulong*)at ^ 0x3030303030303030,
                overNine = (values | (values + 0x7676767676767676)) & 0x8080808080808080;
            if (overNine != 0)
                return at + (Bits.Lowest(overNine) >> 3);
        }
    }

    /// <summary>The next quote, backslash or control character.</summary>
    [MethodImpl(Inline)]
    private static byte* NextSpecial(byte* at) => Bits.HasVectors ? NextSpecialByBlocks(at) : NextSpecialByBytes(at);

    [MethodImpl(Inline)]
    private static byte* NextSpecialByBlocks(byte* at)
    {
        for (; ; at += Bits.Width)
        {
            ulong special = Bits.Equal(at, (byte)'"') | Bits.Equal(at, (byte)'\\') | ~Bits.AtLeast(at, (byte)' ');
            if (special != 0)
                return at + Bits.Lowest(special);
        }
    }

    private static byte* NextSpecialByBytes(byte* at)
    {
        while (*at is >= (byte)' ' and not ((byte)'"' or (byte)'\\'))
            at++;
        return at;
    }

    private static bool Starts(byte* at, ReadOnlySpan<byte> word) =>
        new ReadOnlySpan<byte>(at, word.Length).SequenceEqual(word);

    [MethodImpl(Hot)]
    private byte* SkipSomeSpace(byte* at)
    {
        for (; *at is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n'; at++)
            Lines += *at == '\n' || (*at == '\r' && at[1] != '\n') ? 1 : 0;
        return at;
    }

    [MethodImpl(Hot)]
    private byte* SkipEscapes(byte* at)
    {
        while (*at == '\\')
        {
            SawEscape = true;
            int length = JsonStrings.ReadEscape(new ReadOnlySpan<byte>(at, JsonStrings.LongestEscape), out _);
            if (length == 0)
                return Fail(at, @"a string has a backslash that is not written \\");
            at = NextSpecial(at + length);
        }
        return *at == '"'
            ? at + 1
            : Fail(at, "a string is not closed, or has a tab or a line break that is not escaped");
    }

    /// <param name="unsigned">Past any minus sign.</param>
    [MethodImpl(Hot)]
    private byte* SkipLetters(byte* at, byte* unsigned) =>
        Starts(at, "null"u8) || Starts(at, "true"u8) ? at + 4
        : Starts(at, "false"u8) ? at + 5
        : AllowsNonFinite && Starts(at, "NaN"u8) ? at + 3
        : AllowsNonFinite && Starts(unsigned, "Infinity"u8) ? unsigned + 8
        : Fail(at, "a JSON value was expected");
}
