using DataCleaner.Text;

namespace DataCleaner.Notation;

/// <summary>The units and currencies that stand beside numbers, each with its usual spellings.</summary>
internal static class Units
{
    private const int Longest = 16;

    private const string Currencies =
        "$ usd us$ dollar|€ eur euro|£ gbp|¥ jpy yen|₹ inr|chf|aud a$|cad c$|r$ brl|kr|zł pln|₽ rub";

    private const string Measures =
        "% pct percent|‰|kg kilo kilogram kilogramme kilogramm|g gr gm gram gramme gramm|mg milligram|µg μg ug mcg"
        + "|t ton tonne|lb pound|oz ounce|fl oz,floz|l ltr liter litre|ml milliliter millilitre|cl|dl|gal gallon"
        + "|m mtr meter metre metro|km kilometer kilometre|cm centimeter centimetre|mm millimeter millimetre|µm μm um micron"
        + "|ft foot feet|in inch inches|yd yard|mi mile|ha hectare|acre|m2 m² sqm|km2 km²|m3 m³|sq ft,sqft"
        + "|s sec second|ms msec|min minute|h hr hour|day|wk week|mo month|yr year"
        + "|°c ºc degc|°f ºf degf|° º deg degree|km/h kmh kph|mph|w watt|kw|kwh|v volt|kcal|ppm|kb|mb|gb|tb";

    private static readonly Dictionary<string, string> UnitOf = Parse(Currencies + "|" + Measures);
    private static readonly Dictionary<string, string> CurrencyOf = Parse(Currencies);

    /// <summary>The unit's first spelling, or null.</summary>
    public static string? Named(ReadOnlySpan<byte> text, bool isBeforeNumber)
    {
        if (text.Length > Longest)
            return null;
        string spelled = Characters.TrimInvisible(Utf8Text.Decode(text)).TrimEnd('.');

        // A capital by itself is likelier a grade, a hemisphere or a million.
        if (spelled is [>= 'A' and <= 'Z' and not ('L' or 'V' or 'W')])
            return null;
        string word = spelled.ToLowerInvariant().Replace(".", "");
        Dictionary<string, string> known = isBeforeNumber ? CurrencyOf : UnitOf;
        return
            known.TryGetValue(word, out string? unit)
            || (word is [_, _, .., 's'] && known.TryGetValue(word[..^1], out unit))
            ? unit
            : null;
    }

    public static bool IsCurrency(string unit) => CurrencyOf.ContainsKey(unit);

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
