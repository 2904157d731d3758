using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace DataCleaner.ReferenceData;

internal sealed record CurrencyUse(string Country, string Currency, bool IsTender, bool HasEnded);

/// <summary>The JSON packages of the Unicode Common Locale Data Repository, side by side in one folder.</summary>
internal sealed class Cldr(string folder)
{
    /// <summary>
    /// The names of territories or languages, by code. A second name has a key such as <c>GB-alt-short</c>.
    /// </summary>
    public Dictionary<string, string> Names(string subject, string locale)
    {
        string path = Path.Combine(folder, "cldr-localenames-full", "main", locale, subject + ".json");
        return locale == "en" || File.Exists(path)
            ? Json.Read(path).At("main", locale, "localeDisplayNames", subject).Texts()
            : [];
    }

    /// <summary>The English names of subdivisions, by a code such as <c>usny</c>.</summary>
    public Dictionary<string, string> SubdivisionNames()
    {
        // CLDR tells namesakes apart with a raised digit or a remark in brackets.
        Dictionary<string, string> names = Json.Read(folder, "cldr-subdivisions-full", "subdivisions", "en", "en.json")
            .At("subdivisions", "localeDisplayNames", "subdivisions")
            .Texts()
            .ToDictionary(pair => pair.Key, pair => Regex.Replace(pair.Value, @"[¹²³]| \(.*\)", ""));

        // One that also has a country code, such as Puerto Rico, is named only as a country.
        Dictionary<string, string> territories = Names("territories", "en");
        foreach ((string code, JsonNode? alias) in Supplemental("aliases", "metadata", "alias", "subdivisionAlias"))
        {
            if (territories.TryGetValue(alias.Text("_replacement"), out string? name))
                names.TryAdd(code, name);
        }
        return names;
    }

    /// <summary>The country or subdivision that holds each current subdivision.</summary>
    public Dictionary<string, string> SubdivisionParents() =>
        Supplemental("subdivisionContainment", "subdivisionContainment")
            .SelectMany(
                parent => parent.Value!["_contains"]!.AsArray(),
                (parent, child) => ((string)child!, parent.Key)
            )
            .ToDictionary();

    /// <summary>The English names and symbols of each currency.</summary>
    public JsonObject Currencies() =>
        Json.Read(folder, "cldr-numbers-full", "main", "en", "currencies.json")
            .At("main", "en", "numbers", "currencies");

    public IEnumerable<CurrencyUse> CurrencyUses() =>
        from region in Supplemental("currencyData", "currencyData", "region")
        from period in region.Value!.AsArray()
        from use in period!.AsObject()
        select new CurrencyUse(region.Key, use.Key, use.Value.Text("_tender") != "false", use.Value.Text("_to") != "");

    public JsonObject Supplemental(string file, params string[] names) =>
        Json.Read(folder, "cldr-core", "supplemental", file + ".json").At(["supplemental", .. names]);

    /// <summary>The language that is most used in a country.</summary>
    public Dictionary<string, string> MainLanguages() =>
        Supplemental("likelySubtags", "likelySubtags")
            .Texts()
            .Where(pair => Regex.IsMatch(pair.Key, "^und-[A-Z]{2}$"))
            .ToDictionary(pair => pair.Key[^2..], pair => pair.Value.Split('-')[0]);
}
