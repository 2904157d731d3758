using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DataCleaner.Knowledge.Codes;
using Column = DataCleaner.Knowledge.Codes.Country.Column;

namespace DataCleaner.ReferenceData;

internal static class CountryTable
{
    private static readonly string[] Locales =
    [
        "de",
        "fr",
        "es",
        "it",
        "pt",
        "pt-PT",
        "nl",
        "sv",
        "da",
        "no",
        "fi",
        "pl",
        "cs",
    ];

    public static CodeTable<Column> Build(Cldr cldr, GeoNames geoNames, NaturalEarth naturalEarth, JsonObject addresses)
    {
        var table = new CodeTable<Column>(Column.Successors);
        table.AddAdditions("countries.tsv");
        Dictionary<string, string> english = cldr.Names("territories", "en");
        AddCodes(table, cldr, english);
        AddCurrencies(table, cldr);
        foreach (
            Feature country in naturalEarth.Countries.Where(feature =>
                feature["ISO_A3_EH"] != "-99" || feature["ADM0_A3"] == "KOS"
            )
        )
        {
            string code = country["ISO_A2_EH"];

            // Some small territories carry their country's code.
            if (
                table[code, Column.Alpha3][0] != country["ADM0_A3"]
                && naturalEarth.Countries.Count(other => other["ISO_A2_EH"] == code) > 1
            )
            {
                continue;
            }
            if (!PlaceNames.WithAbbreviations(table[code, Column.Name][0]).Contains(country["FORMAL_EN"]))
                table.Add(code, NameForm.FormalName, country["FORMAL_EN"]);
            table.Add(
                code,
                NameForm.OtherName,
                country["NAME_LONG"],
                country["NAME_SORT"],
                country["NAME_CIAWF"],
                country["NAME_EN"]
            );
            table.Add(
                code,
                country["NAME"].Contains('.') ? NameForm.Abbreviation : NameForm.OtherName,
                country["NAME"]
            );
        }
        foreach ((string code, string name, string callingCode) in geoNames.Countries())
        {
            table.Add(code, NameForm.OtherName, name);
            table.AddIfEmpty(code, Column.CallingCode, callingCode);
        }

        Dictionary<string, string> languages = cldr.MainLanguages();
        var translations = Locales
            .Union(languages.Values)
            .ToDictionary(locale => locale, locale => cldr.Names("territories", locale));
        foreach (string code in table.Codes.Where(english.ContainsKey))
        {
            table.Add(code, Column.PostcodePattern, addresses[code].Text("zip"));
            table.Add(code, NameForm.OtherName, NamesOf(code, english));
            foreach (string locale in Locales.Append(languages.GetValueOrDefault(code, "de")))
            {
                table.Add(
                    code,
                    NameForm.ForeignName,
                    NamesOf(code, translations[locale]).Where(name => !IsAbbreviation(name))
                );
            }
        }
        foreach (string code in table.Codes)
            AddSpellings(table, code);

        return table;
    }

    private static void AddCodes(CodeTable<Column> table, Cldr cldr, Dictionary<string, string> english)
    {
        JsonObject mappings = cldr.Supplemental("codeMappings", "codeMappings");
        foreach ((string code, JsonNode? mapping) in mappings.Where(pair => pair.Key.Length == 2))
        {
            // Numbers from 900 are for private use, which covers Kosovo but also the European Union.
            bool isStandard = mapping.Text("_numeric") is [< '9', _, _];
            if (!table.Contains(code) && !(isStandard && english.ContainsKey(code)))
                continue;
            table.Add(code, Column.Alpha2, code);
            table.Add(code, Column.Alpha3, mapping.Text("_alpha3"));
            table.Add(code, Column.Numeric, isStandard ? mapping.Text("_numeric") : "");
            table.AddIfEmpty(code, Column.Name, english.GetValueOrDefault(code, "").Replace("&", "and"));
        }

        HashSet<string> taken = [.. table.Codes.SelectMany(code => table[code, Column.Numeric].Append(code)), "UK"];
        foreach ((string old, JsonNode? alias) in cldr.Supplemental("aliases", "metadata", "alias", "territoryAlias"))
        {
            string[] successors = alias.Text("_replacement").Split(' ');
            if (alias.Text("_reason") != "deprecated")
                continue;
            if (table.Contains(old))
                table.Add(old, Column.Successors, successors);
            else if (!taken.Contains(old) && successors is [string code] && table.Contains(code))
                table.Add(code, NameForm.RetiredCode, old, mappings[old].Text("_alpha3"));
        }
    }

    private static void AddCurrencies(CodeTable<Column> table, Cldr cldr)
    {
        foreach (
            CurrencyUse use in cldr.CurrencyUses()
                .Where(use => use.IsTender && table.Contains(use.Country))
                .OrderBy(use => use.HasEnded)
        )
        {
            if (!table[use.Country, Column.Currencies].Contains(use.Currency))
                table.Add(use.Country, use.HasEnded ? Column.FormerCurrencies : Column.Currencies, use.Currency);
        }
    }

    /// <summary>Adds "Saint" beside "St.", and the inverted form that lists use: "Korea, Republic of".</summary>
    private static void AddSpellings(CodeTable<Column> table, string code)
    {
        string[] names = [.. table[code, Column.Name], .. table[code, NameForm.OtherName]];
        table.Add(code, NameForm.OtherName, names.SelectMany(PlaceNames.WithAbbreviations));
        foreach (string formal in table[code, NameForm.FormalName])
            table.Add(code, NameForm.FormalName, Regex.Replace(formal, "^([^,]+? of(?: the)?) ([^,]+)$", "$2, $1"));
    }

    private static IEnumerable<string> NamesOf(string code, Dictionary<string, string> names) =>
        names.Where(pair => pair.Key.Split('-')[0] == code).Select(pair => pair.Value);

    // Another language's "VK" or "É.-U." could be taken for a code.
    private static bool IsAbbreviation(string name) => name.Any(char.IsUpper) && !name.Any(char.IsLower);
}
