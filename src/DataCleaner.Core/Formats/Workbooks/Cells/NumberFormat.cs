namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>What a stored number means. Only its format distinguishes a date from any other number.</summary>
internal enum NumberKind : byte
{
    Number,
    Date,
    Time,
    DateAndTime,
    Duration,
}

/// <param name="Code">Set if whole numbers are shown as codes, such as postcodes.</param>
internal readonly record struct NumberFormat(NumberKind Kind, CodeFormat? Code = null)
{
    private static readonly string[] SureDateParts = ["YY", "DD", "HH", "SS", "H:", "M:", "S.", "S,"];

    public static NumberFormat BuiltIn(int id) => new(KindOf(id));

    public static NumberFormat Parse(string code) => new(KindOf(code), CodeFormat.Parse(code));

    /// <summary>The formats that a workbook need not spell out, the East Asian and Thai ones included.</summary>
    private static NumberKind KindOf(int id) =>
        id switch
        {
            22 or 77 => NumberKind.DateAndTime,
            46 or 79 => NumberKind.Duration,
            (>= 18 and <= 21) or 32 or 33 or 45 or 47 or 75 or 76 or 78 or 80 => NumberKind.Time,
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 74) or 81 => NumberKind.Date,
            _ => NumberKind.Number,
        };

    /// <summary>The first section that shows the value decides: <c>[=0]"none";d/m/yy</c> is a date.</summary>
    private static NumberKind KindOf(string code) =>
        Symbols(code.ToUpperInvariant()).Split(';').Select(KindOfSection).FirstOrDefault(kind => kind is not null)
        ?? NumberKind.Number;

    private static NumberKind? KindOfSection(string symbols)
    {
        bool Has(string any) => symbols.IndexOfAny(any.ToCharArray()) >= 0;
        bool hasTime = Has("HS"),
            hasDate = Has("YD") || (hasTime ? symbols.Contains("MMM") : Has("M") || symbols.Contains("AAA"));

        // A unit may lack its quotes, as in "0.0 m". After a date or a time, as in "hh:mm:00", zeros are only text.
        bool hasDigits = Has("#?@") || (Has("0") && !StartsWithDate(symbols[..symbols.IndexOf('0')]));
        return Has("[") ? NumberKind.Duration
            : hasDigits || symbols.Contains("GENERAL") || symbols.Contains("STANDARD") ? NumberKind.Number
            : hasDate ? (hasTime ? NumberKind.DateAndTime : NumberKind.Date)
            : hasTime ? NumberKind.Time
            : null;
    }

    /// <summary>
    /// Distinguishes a date or a time from a currency or a unit without quotes, such as <c>Rs.</c> or <c>DM</c>.
    /// </summary>
    private static bool StartsWithDate(string symbols)
    {
        static bool IsLetter(char symbol) => symbol is >= 'A' and <= 'Z';
        return SureDateParts.Any(symbols.Contains)
            && symbols
                .Replace("AM/PM", "")
                .SkipWhile(symbol => !IsLetter(symbol))
                .TakeWhile(IsLetter)
                .All(letter => "YMDHSTEGB".IndexOf(letter) >= 0);
    }

    /// <summary>The code without its literal text, colours, locales and conditions. <c>[</c> is elapsed time.</summary>
    private static string Symbols(string code)
    {
        var symbols = new StringBuilder();
        for (int at = 0; at < code.Length; at++)
        {
            if (code[at] is '\\' or '_' or '*')
            {
                at++;
            }
            else if (code[at] is '"' or '[')
            {
                int end = code.IndexOf(code[at] == '"' ? '"' : ']', at + 1) is >= 0 and int found ? found : code.Length;
                if (code[at] == '[' && code[(at + 1)..end] is ['H' or 'M' or 'S', ..] unit && unit.Trim(unit[0]) == "")
                    symbols.Append('[');
                at = end;
            }
            else
            {
                symbols.Append(code[at]);
            }
        }
        return symbols.ToString();
    }
}
