using System.Text.Json.Nodes;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;
using Column = DataCleaner.Knowledge.Codes.Subdivision.Column;

namespace DataCleaner.ReferenceData;

internal static class SubdivisionTable
{
    // Natural Earth's abbreviations are the usual ones only here.
    private static readonly string[] CountriesWithAbbreviations = ["US", "CA", "AU"];

    public static CodeTable<Column> Build(Cldr cldr, NaturalEarth naturalEarth, JsonObject addresses)
    {
        var table = new CodeTable<Column>(Column.IsFormer);
        table.AddAdditions("subdivisions.tsv");
        Dictionary<string, string> parents = cldr.SubdivisionParents();
        foreach ((string id, string name) in cldr.SubdivisionNames())
        {
            string code = $"{id[..2]}-{id[2..]}".ToUpperInvariant();
            table.Add(code, NameForm.OtherName, name);
            table.AddIfEmpty(code, Column.Name, name);
            if (parents.TryGetValue(id, out string? parent))
                table.Add(code, Column.Parent, parent[2..].ToUpperInvariant());
            else
                table.Add(code, Column.IsFormer, "1");
        }

        foreach (string code in table.Codes)
        {
            table.Add(code, Column.Code, code);
            table.Add(code, NameForm.FullCode, code);
            table.Add(code, NameForm.LocalCode, code[3..]);
            table.Add(code, NameForm.OtherName, PlaceNames.WithoutTitle(table[code, Column.Name][0]));
        }
        AddNamesFromMap(table, naturalEarth, cldr.MainLanguages());
        AddPostcodes(table, addresses);
        return table;
    }

    /// <summary>
    /// Codes have been reassigned since the map was drawn, so an area counts only if its English name still agrees.
    /// </summary>
    private static void AddNamesFromMap(
        CodeTable<Column> table,
        NaturalEarth naturalEarth,
        Dictionary<string, string> languages
    )
    {
        // The map calls the District of Columbia "Washington", which must go on meaning the state alone.
        HashSet<(string Country, string Name)> taken =
        [
            .. table.Codes.Select(code => (code[..2], table[code, Column.Name][0])),
        ];
        foreach (Feature area in naturalEarth.Subdivisions.Where(area => table.Contains(area["iso_3166_2"])))
        {
            string code = area["iso_3166_2"];
            string[] names = [area["name_en"], area["name_" + languages.GetValueOrDefault(code[..2])]];
            IEnumerable<string> known = table[code, Column.Name]
                .Concat(table[code, NameForm.OtherName])
                .Select(name => SearchKey.OfName(name));
            if (!names.Append(area["name"]).Any(name => known.Contains(SearchKey.OfName(name))))
                continue;
            table.Add(
                code,
                NameForm.OtherName,
                names.Where(name => IsLatin(name) && !taken.Contains((code[..2], name)))
            );
            if (CountriesWithAbbreviations.Contains(code[..2]))
                table.Add(code, NameForm.Abbreviation, area["abbrev"]);
        }
    }

    private static void AddPostcodes(CodeTable<Column> table, JsonObject addresses)
    {
        // An entry such as CA/QC describes a subdivision, and CA/QC--fr describes it in another language.
        foreach ((string id, JsonNode? entry) in addresses.Where(pair => pair.Key.Count(c => c == '/') == 1))
        {
            string country = id[..2],
                code = $"{country}-{(country == "US" ? entry.Text("key") : entry.Text("isoid"))}";
            if (table.Contains(code))
                table.AddIfEmpty(code, Column.PostcodePrefix, entry.Text("zip"));
        }
    }

    private static bool IsLatin(string name) => SearchKey.OfName(name).All(char.IsAsciiLetter);
}
