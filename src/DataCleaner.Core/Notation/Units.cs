using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Notation;

/// <summary>The units and currencies that are written beside numbers, each with its usual spellings.</summary>
internal static class Units
{
    private const int Longest = 16;

    private const string Currencies =
        "$ usd us$ dollar|€ eur euro|£ gbp|¥ jpy yen 円|₹ inr|chf|aud a$|cad c$|r$ brl|kr|zł pln|₽ rub";

    /// <summary>One line for each quantity, so that the units of a line differ in scale.</summary>
    private static readonly string[] Quantities =
    [
        Currencies,
        "% pct percent|‰|ppm",
        "kg kilo kilogram kilogramme kilogramm|g gr gm gram gramme gramm|mg milligram|µg μg ug mcg|Mg"
            + "|t tonne|ton|lb pound|oz ounce",
        "fl oz,floz|l ltr liter litre|ml milliliter millilitre|Ml|cl|dl|gal gallon|m3 m³",
        "m mtr meter metre metro|km kilometer kilometre|cm centimeter centimetre|mm millimeter millimetre"
            + "|µm μm um micron|ft foot feet|in inch inches|yd yard|mi mile",
        "ha hectare|acre|m2 m² sqm|km2 km²|sq ft,sqft",
        "s sec second|ms msec|min minute|h hr hour|day|wk week|mo month|yr year",
        "°c ºc degc|°f ºf degf|° º deg degree",
        "km/h kmh kph|mph",
        "w watt|kw",
        "kwh|kcal",
        "v volt",
        "kB KB|Kb|kb|MB|Mb|mb|GB|Gb|gb|TB|Tb|tb",
    ];

    private static readonly Dictionary<string, string>[] ByQuantity = Array.ConvertAll(Quantities, Parse);
    private static readonly Dictionary<string, string> UnitOf = Parse(string.Join("|", Quantities));
    private static readonly Dictionary<string, string> CurrencyOf = ByQuantity[0];

    /// <summary>The unit's first spelling, or null.</summary>
    public static string? Named(ReadOnlySpan<byte> text, bool isBeforeNumber)
    {
        if (text.Length > Longest)
            return null;
        string spelled = Characters.TrimInvisible(Utf8Text.Decode(text)).TrimEnd('.');

        // A single capital is more likely a grade, a hemisphere or a million.
        if (spelled is [>= 'A' and <= 'Z' and not ('L' or 'V' or 'W')])
            return null;
        return Find(spelled.Replace(".", ""), isBeforeNumber ? CurrencyOf : UnitOf);
    }

    /// <summary>
    /// The unit that a field's name gives for the same quantity: years in "Years of experience", for months.
    /// </summary>
    public static string? InName(string name, string unit)
    {
        Dictionary<string, string> known = Array.Find(ByQuantity, units => units.ContainsKey(unit))!;

        // The day of "rain per day" is not the field's unit, nor are the words of "min height in cm".
        string measured = Regex.Replace(name, @"(?i)((?<![a-z])per|/)[\W_]+\w*|(?<![a-z])(in|min)[\W_]+(?=\w)|'s", " ");
        return Regex
            .Matches(measured, @"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|[%‰\p{Sc}]")
            .Cast<Match>()
            .Select(word => Find(word.Value, known))
            .LastOrDefault(found => found is not null);
    }

    /// <summary>
    /// Whether two texts have a number with units that differ by a prefix, as 10 Mbps and 10 Gbps do.
    /// </summary>
    public static bool DifferInScale(string one, string other)
    {
        const string Measure = @"\d ?(mc|[kKMGTmµμncd])?(\p{L}{1,3})\b";
        return Regex.Match(one, Measure) is { Success: true, Groups: var ours }
            && Regex.Match(other, Measure) is { Success: true, Groups: var theirs }
            && ours[2].Value == theirs[2].Value
            && ours[1].Value.Replace('K', 'k') != theirs[1].Value.Replace('K', 'k');
    }

    public static bool IsCurrency(string unit) => CurrencyOf.ContainsKey(unit);

    /// <summary>Case counts only where the table spells a unit with capitals: MB are bytes, and Mb are bits.</summary>
    private static string? Find(string spelled, Dictionary<string, string> known)
    {
        string? Singular(string word) =>
            known.TryGetValue(word, out string? unit)
            || (word is [_, _, .., 's'] && known.TryGetValue(word[..^1], out unit))
                ? unit
                : null;
        return Singular(spelled) ?? Singular(spelled.ToLowerInvariant());
    }

    private static Dictionary<string, string> Parse(string table)
    {
        var units = new Dictionary<string, string>();
        foreach (string entry in table.Split('|'))
        {
            string[] spellings = entry.Split(entry.Contains(",") ? ',' : ' ');
            foreach (string spelling in spellings)
                units[spelling] = spellings[0];
        }
        return units;
    }
}
