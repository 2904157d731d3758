using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace DataCleaner.ReferenceData;

/// <summary>The JSON packages of the Unicode Common Locale Data Repository, side by side in one folder.</summary>
internal sealed class Cldr(string folder)
{
    /// <summary>The names of territories or languages, by code. A second name has a key such as <c>GB-alt-short</c>.</summary>
    public Dictionary<string, string> Names(string subject, string locale)
    {
        string path = Path.Combine(folder, "cldr-localenames-full", "main", locale, subject + ".json");
        return locale == "en" || File.Exists(path)
            ? Json.Read(path).At("main", locale, "localeDisplayNames", subject).Texts()
            : [];
    }

    /// <summary>The English names of subdivisions, by a code such as <c>usny</c>.</summary>
    public Dictionary<string, string> SubdivisionNames() =>
        Json.Read(folder, "cldr-subdivisions-full", "subdivisions", "en", "en.json")
            .At("subdivisions", "localeDisplayNames", "subdivisions")
            .Texts()
            // CLDR tells namesakes apart with a raised digit or a remark in brackets.
            .ToDictionary(pair => pair.Key, pair => Regex.Replace(pair.Value, @"[¹²³]| \(.*\)", ""));

    public JsonObject Supplemental(string file, params string[] names) =>
        Json.Read(folder, "cldr-core", "supplemental", file + ".json").At(["supplemental", .. names]);

    /// <summary>The language that is most used in a country.</summary>
    public Dictionary<string, string> MainLanguages() =>
        Supplemental("likelySubtags", "likelySubtags")
            .Texts()
            .Where(pair => Regex.IsMatch(pair.Key, "^und-[A-Z]{2}$"))
            .ToDictionary(pair => pair.Key[^2..], pair => pair.Value.Split('-')[0]);
}
