using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Text;

namespace DataCleaner.Notation;

internal enum PlaceholderKind
{
    None,

    /// <summary>A word such as "none", which may be a real answer in a field of words.</summary>
    Word,

    /// <summary>A word that says only that the value is not known.</summary>
    Unknown,

    /// <summary>What programs and people write for no value: <c>NULL</c>, <c>N/A</c>, <c>?</c>.</summary>
    Sign,
}

/// <summary>Placeholders for missing values, in the main European languages.</summary>
internal static class Placeholders
{
    private const int Longest = 20;

    private const string Signs =
        "null|(null)|<null>|[null]|\\n|n/a|n.a.|n.a|n/a.|#n/a|#na|<na>|(na)|(n/a)|#nv|#n/d|#n/b|n/d|n.d.|s/d|s.d.|k.a.|k. a.|n.v.t.|nvt"
        + "|n/c|n.c.|b.d.|undefined|(blank)|(empty)|(leer)|(vide)|(none)|?|??|???|????|-|--|---|----|–|—|−|.|..|...|…|_|__"
        + "|0000-00-00|0000-00-00 00:00:00|00/00/0000|00.00.0000";

    private const string Unknowns =
        "unknown|unk|unk.|not known|not available|unavailable|no data|nodata|not recorded|not given|not specified|not provided"
        + "|missing|tbd|tba|inconnu|inconnue|non renseigné|non disponible|unbekannt|keine angabe|desconocido|sin datos|sin dato"
        + "|no disponible|desconhecido|sem dados|sconosciuto|non disponibile|onbekend|okänd|ukjent|ukendt|brak danych|nieznany"
        + "|неизвестно|н/д";

    private const string Words =
        "none|nil|empty|blank|not applicable|nd|na|nan|nr|x|xx|xxx|*|**|***|/|:|aucun|néant|keine|kein|leer|ninguno|nenhum|nessuno|geen|brak|нет";

    private static readonly Dictionary<string, PlaceholderKind> Kinds = new(StringComparer.OrdinalIgnoreCase);

    // For each length in bytes, the last bytes that occur, folded to 64 bits; likewise the first.
    private static readonly (ulong First, ulong Last)[] Ends = new (ulong, ulong)[Longest + 1];

    static Placeholders()
    {
        foreach (
            (string list, PlaceholderKind kind) in ((string, PlaceholderKind)[])
                [(Signs, PlaceholderKind.Sign), (Unknowns, PlaceholderKind.Unknown), (Words, PlaceholderKind.Word)]
        )
        {
            foreach (string text in list.Split('|'))
            {
                Kinds[text] = kind;
                foreach (byte[] bytes in (byte[][])[Utf8Text.Encode(text), Utf8Text.Encode(text.ToUpperInvariant())])
                {
                    Ends[bytes.Length] = (
                        Ends[bytes.Length].First | (1UL << bytes[0]),
                        Ends[bytes.Length].Last | (1UL << bytes[^1])
                    );
                }
            }
        }
    }

    [MethodImpl(Inline)]
    public static PlaceholderKind KindOf(ReadOnlySpan<byte> text) =>
        text.Length is > 0 and <= Longest
        && ((Ends[text.Length].First >> text[0]) & (Ends[text.Length].Last >> text[^1]) & 1) != 0
            ? KindOf(Utf8Text.Decode(text))
            : PlaceholderKind.None;

    /// <summary>
    /// Whether a placeholder may as well be initials or a code: <c>B.D.</c>, <c>n.c.</c>, <c>S/D</c>, <c>NVT</c>.
    /// </summary>
    public static bool IsAbbreviation(string text) =>
        KindOf(text) == PlaceholderKind.Sign
        && text.ToUpperInvariant() is not ("N/A" or "N/A.") and ([>= 'A' and <= 'Z', '.' or '/', ..] or "NVT");

    /// <summary>Whether a value is one of these words, signs or numbers, in whatever field.</summary>
    public static bool IsUsual(string value)
    {
        byte[] text = Utf8Text.Encode(value);
        bool IsNumber(byte decimalMark) =>
            WrittenNumber.TryRead(text, decimalMark, out WrittenNumber number) && IsSentinel(number.Value);
        return KindOf(text) != PlaceholderKind.None || IsNumber(WrittenNumber.Point) || IsNumber(WrittenNumber.Comma);
    }

    /// <summary>
    /// Numbers such as -999 and 9999, which may mean a missing value if the other numbers are far from them.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool IsSentinel(double number) =>
        (number is -1 or -9 || (long)Math.Abs(number) % 100 == 99) && IsListed(number);

    private static bool IsListed(double number) =>
        number
            is -1
                or -9
                or -99
                or -999
                or -9999
                or -99999
                or -999999
                or -99.9
                or -99.99
                or -999.9
                or -999.99
                or -9999.9
                or 999
                or 999.9
                or 9999
                or 99999
                or 999999
                or 9999999
                or 99999999
                or 999999999;

    // Na and Nan are an element and a name.
    private static PlaceholderKind KindOf(string text) =>
        text is "NA" or "na" or "NaN" or "nan" or "NaT" ? PlaceholderKind.Sign
        : text == "Null" ? PlaceholderKind.Unknown
        : Kinds.TryGetValue(text, out PlaceholderKind kind) ? kind
        : PlaceholderKind.None;
}
