namespace DataCleaner.Text;

/// <summary>
/// The names of gremlins, from Unicode. A gremlin with no usual abbreviation is shown as its code point.
/// </summary>
public static class GremlinNames
{
    private const string Table = """
        0000 NUL NULL
        0001 SOH START OF HEADING
        0002 STX START OF TEXT
        0003 ETX END OF TEXT
        0004 EOT END OF TRANSMISSION
        0005 ENQ ENQUIRY
        0006 ACK ACKNOWLEDGE
        0007 BEL BELL
        0008 BS BACKSPACE
        0009 TAB CHARACTER TABULATION
        000A LF LINE FEED
        000B VT LINE TABULATION
        000C FF FORM FEED
        000D CR CARRIAGE RETURN
        000E SO SHIFT OUT
        000F SI SHIFT IN
        0010 DLE DATA LINK ESCAPE
        0011 DC1 DEVICE CONTROL ONE
        0012 DC2 DEVICE CONTROL TWO
        0013 DC3 DEVICE CONTROL THREE
        0014 DC4 DEVICE CONTROL FOUR
        0015 NAK NEGATIVE ACKNOWLEDGE
        0016 SYN SYNCHRONOUS IDLE
        0017 ETB END OF TRANSMISSION BLOCK
        0018 CAN CANCEL
        0019 EM END OF MEDIUM
        001A SUB SUBSTITUTE
        001B ESC ESCAPE
        001C FS FILE SEPARATOR
        001D GS GROUP SEPARATOR
        001E RS RECORD SEPARATOR
        001F US UNIT SEPARATOR
        007F DEL DELETE
        0080 PAD PADDING CHARACTER
        0081 HOP HIGH OCTET PRESET
        0082 BPH BREAK PERMITTED HERE
        0083 NBH NO BREAK HERE
        0084 IND INDEX
        0085 NEL NEXT LINE
        0086 SSA START OF SELECTED AREA
        0087 ESA END OF SELECTED AREA
        0088 HTS CHARACTER TABULATION SET
        0089 HTJ CHARACTER TABULATION WITH JUSTIFICATION
        008A VTS LINE TABULATION SET
        008B PLD PARTIAL LINE FORWARD
        008C PLU PARTIAL LINE BACKWARD
        008D RI REVERSE LINE FEED
        008E SS2 SINGLE SHIFT TWO
        008F SS3 SINGLE SHIFT THREE
        0090 DCS DEVICE CONTROL STRING
        0091 PU1 PRIVATE USE ONE
        0092 PU2 PRIVATE USE TWO
        0093 STS SET TRANSMIT STATE
        0094 CCH CANCEL CHARACTER
        0095 MW MESSAGE WAITING
        0096 SPA START OF GUARDED AREA
        0097 EPA END OF GUARDED AREA
        0098 SOS START OF STRING
        0099 SGC SINGLE GRAPHIC CHARACTER INTRODUCER
        009A SCI SINGLE CHARACTER INTRODUCER
        009B CSI CONTROL SEQUENCE INTRODUCER
        009C ST STRING TERMINATOR
        009D OSC OPERATING SYSTEM COMMAND
        009E PM PRIVACY MESSAGE
        009F APC APPLICATION PROGRAM COMMAND
        00A0 NBSP NO-BREAK SPACE
        00AD SHY SOFT HYPHEN
        034F CGJ COMBINING GRAPHEME JOINER
        061C ALM ARABIC LETTER MARK
        115F HCF HANGUL CHOSEONG FILLER
        1160 HJF HANGUL JUNGSEONG FILLER
        1680 OGSP OGHAM SPACE MARK
        17B4 KIVAQ KHMER VOWEL INHERENT AQ
        17B5 KIVAA KHMER VOWEL INHERENT AA
        180E MVS MONGOLIAN VOWEL SEPARATOR
        2000 NQSP EN QUAD
        2001 MQSP EM QUAD
        2002 ENSP EN SPACE
        2003 EMSP EM SPACE
        2004 3/MSP THREE-PER-EM SPACE
        2005 4/MSP FOUR-PER-EM SPACE
        2006 6/MSP SIX-PER-EM SPACE
        2007 FSP FIGURE SPACE
        2008 PSP PUNCTUATION SPACE
        2009 THSP THIN SPACE
        200A HSP HAIR SPACE
        200B ZWSP ZERO WIDTH SPACE
        200C ZWNJ ZERO WIDTH NON-JOINER
        200D ZWJ ZERO WIDTH JOINER
        200E LRM LEFT-TO-RIGHT MARK
        200F RLM RIGHT-TO-LEFT MARK
        2028 LS LINE SEPARATOR
        2029 PS PARAGRAPH SEPARATOR
        202A LRE LEFT-TO-RIGHT EMBEDDING
        202B RLE RIGHT-TO-LEFT EMBEDDING
        202C PDF POP DIRECTIONAL FORMATTING
        202D LRO LEFT-TO-RIGHT OVERRIDE
        202E RLO RIGHT-TO-LEFT OVERRIDE
        202F NNBSP NARROW NO-BREAK SPACE
        205F MMSP MEDIUM MATHEMATICAL SPACE
        2060 WJ WORD JOINER
        2061 FA FUNCTION APPLICATION
        2062 IT INVISIBLE TIMES
        2063 IS INVISIBLE SEPARATOR
        2064 IP INVISIBLE PLUS
        2066 LRI LEFT-TO-RIGHT ISOLATE
        2067 RLI RIGHT-TO-LEFT ISOLATE
        2068 FSI FIRST STRONG ISOLATE
        2069 PDI POP DIRECTIONAL ISOLATE
        206A ISS INHIBIT SYMMETRIC SWAPPING
        206B ASS ACTIVATE SYMMETRIC SWAPPING
        206C IAFS INHIBIT ARABIC FORM SHAPING
        206D AAFS ACTIVATE ARABIC FORM SHAPING
        206E NADS NATIONAL DIGIT SHAPES
        206F NODS NOMINAL DIGIT SHAPES
        3000 IDSP IDEOGRAPHIC SPACE
        3164 HF HANGUL FILLER
        FEFF BOM ZERO WIDTH NO-BREAK SPACE
        FFA0 HWHF HALFWIDTH HANGUL FILLER
        """;

    private static readonly Dictionary<int, string[]> Known = ParseTable();

    public static string CodePoint(int codePoint) => "U+" + codePoint.ToString("X4", CultureInfo.InvariantCulture);

    public static string Abbreviation(int codePoint) =>
        Known.TryGetValue(codePoint, out string[]? row) ? row[1] : CodePoint(codePoint);

    public static string Name(int codePoint) =>
        Known.TryGetValue(codePoint, out string[]? row)
            ? row[2]
            : codePoint switch
            {
                >= 0x1BCA0 and <= 0x1BCA3 => "SHORTHAND FORMAT CONTROL",
                >= 0x1D173 and <= 0x1D17A => "MUSICAL FORMAT CONTROL",
                0xE0001 or (>= 0xE0020 and <= 0xE007F) => "TAG CHARACTER",
                _ => "RESERVED INVISIBLE CHARACTER",
            };

    public static string Utf8(int codePoint) =>
        BitConverter.ToString(Utf8Text.Encode(char.ConvertFromUtf32(codePoint))).Replace('-', ' ').ToLowerInvariant();

    public static IEnumerable<string> Abbreviations =>
        Known.Where(known => Characters.IsGremlin(known.Key)).Select(known => known.Value[1]);

    /// <summary>The gremlin that is given as an abbreviation, a name, <c>U+XXXX</c> or the character itself.</summary>
    public static int Parse(string text)
    {
        int codePoint = Identify(text);
        return Characters.IsGremlin(codePoint)
            ? codePoint
            : throw new TableException(
                ErrorId.InvalidOption,
                $"'{text}' is not a gremlin (an invisible or control character). "
                    + "Use a name or code that Get-Gremlin shows, such as NBSP or U+200B."
            );
    }

    private static int Identify(string text)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (text.StartsWith("U+", AnyCase))
        {
            return int.TryParse(text[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int number)
                ? number
                : -1;
        }

        if (text.Equals("ZWNBSP", AnyCase))
            return 0xFEFF;
        foreach (var known in Known)
        {
            if (text.Equals(known.Value[1], AnyCase) || text.Equals(known.Value[2], AnyCase))
                return known.Key;
        }
        return text.Length == 1 || (text.Length == 2 && char.IsSurrogatePair(text, 0)) ? Utf8Text.At(text, 0) : -1;
    }

    private static Dictionary<int, string[]> ParseTable()
    {
        var known = new Dictionary<int, string[]>();
        foreach (string line in Table.Split('\n'))
        {
            string[] row = line.Trim().Split([' '], 3);
            known[Convert.ToInt32(row[0], 16)] = row;
        }
        return known;
    }
}
