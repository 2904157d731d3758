using System.Text.RegularExpressions;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.ReferenceData;

/// <summary>Chooses the place names that join the word list.</summary>
internal static class PlaceNames
{
    // Their counties are common in English tables. The districts of all countries would not fit.
    private static readonly string[] CountriesWithCounties = ["US", "CA", "GB", "IE", "AU", "NZ"];

    private static readonly (string Word, string Abbreviation)[] Abbreviations =
    [
        ("Saint", "St"),
        ("Sainte", "Ste"),
        ("Fort", "Ft"),
        ("Mount", "Mt"),
    ];

    public static void AddTo(
        WordList words,
        CodeTable<Country.Column> countries,
        Cldr cldr,
        GeoNames geoNames,
        NaturalEarth naturalEarth
    )
    {
        Enum[] columns = [Country.Column.Name, NameForm.OtherName, NameForm.FormerName];
        foreach (string code in countries.Codes)
        {
            foreach (
                string name in columns.SelectMany(column => countries[code, column]).Where(name => name.Length > 3)
            )
            {
                words.AddPlace(name, PlaceKinds.Country);
            }

            // The words of a formal name, as in "Portuguese Republic", are not themselves names of places.
            foreach (string name in countries[code, NameForm.FormalName])
                words.AddWholeName(name, PlaceKinds.Country);
        }

        NamedPlace[] subdivisions = [.. Subdivisions(cldr, naturalEarth), .. geoNames.Divisions(1)],
            districts = [.. geoNames.Divisions(2)],
            towns = [.. geoNames.Towns().Select(town => new NamedPlace(town.Country, town.Name))];
        foreach (
            NamedPlace place in subdivisions.Concat(districts.Where(d => CountriesWithCounties.Contains(d.Country)))
        )
        {
            Add(place.Name, PlaceKinds.Subdivision);
            Add(WithoutTitle(place.Name), PlaceKinds.Subdivision);
        }

        HashSet<NamedPlace> phrases = [.. subdivisions.Concat(districts).Concat(towns).SelectMany(Phrases)];
        foreach (City city in geoNames.Cities())
        {
            // Most other names are transliterations that look like typos (Londan). One that is also part of another
            // name in the same country is the local name (Milano), which must not be corrected to the English one.
            IEnumerable<string> localNames = city.OtherNames.Where(name =>
                SearchKey.OfName(name) is { Length: > 3 } key
                && key[0] == SearchKey.OfName(city.AsciiName).FirstOrDefault()
                && phrases.Contains(new NamedPlace(city.Country, key))
            );
            foreach (string name in localNames.Append(city.Name).Append(city.AsciiName))
                Add(name, PlaceKinds.City);
        }

        foreach (NamedPlace town in towns)
        {
            if ((words.Entries.GetValueOrDefault(SearchKey.OfName(town.Name)).Places & PlaceKinds.City) == 0)
                Add(town.Name, PlaceKinds.Town);
        }

        void Add(string name, PlaceKinds kinds)
        {
            foreach (string spelling in Spellings(name))
                words.AddPlace(spelling, kinds);
        }
    }

    /// <summary>In English, and in the main language of their country.</summary>
    private static IEnumerable<NamedPlace> Subdivisions(Cldr cldr, NaturalEarth naturalEarth)
    {
        foreach ((string code, string name) in cldr.SubdivisionNames())
            yield return new NamedPlace(code[..2].ToUpperInvariant(), name);
        Dictionary<string, string> languages = cldr.MainLanguages();
        foreach (Feature area in naturalEarth.Subdivisions)
            yield return new NamedPlace(area["iso_a2"], area["name_" + languages.GetValueOrDefault(area["iso_a2"])]);
    }

    /// <summary>"Cuyahoga" for "Cuyahoga County".</summary>
    public static string WithoutTitle(string name) =>
        Regex.Replace(
            name,
            "^(City and Borough|City|County|Borough|Province|State|Region) of |^County "
                + "| (County|Parish|Borough|Census Area|District|Province|Region|State|Department|Governorate|Prefecture|Oblast)$",
            ""
        );

    /// <summary>
    /// The name without a remark in brackets, each half of a double name (Biel/Bienne), and their abbreviations.
    /// </summary>
    private static IEnumerable<string> Spellings(string name)
    {
        string plain = Regex.Replace(name, @" ?\(.*\)", "");
        return plain.Split('/').Append(plain).Distinct().SelectMany(WithAbbreviations);
    }

    /// <summary>The name as it is, and with words such as "Saint" abbreviated or written out.</summary>
    public static IEnumerable<string> WithAbbreviations(string name)
    {
        yield return name;
        foreach ((string word, string abbreviation) in Abbreviations)
        {
            if (name.Contains(word, StringComparison.Ordinal))
                yield return Regex.Replace(name, $@"\b{word}\b", abbreviation + ".");
            if (name.Contains(abbreviation, StringComparison.Ordinal))
                yield return Regex.Replace(name, $@"\b{abbreviation}\b\.?", word);
        }
    }

    /// <summary>The key of each run of words in a name.</summary>
    private static IEnumerable<NamedPlace> Phrases(NamedPlace place)
    {
        string[] words = [.. WordList.WordsOf(place.Name)];
        return from start in Enumerable.Range(0, words.Length)
               from end in Enumerable.Range(start + 1, words.Length - start)
               select place with
               {
                   Name = SearchKey.OfName(string.Concat(words[start..end])),
               };
    }
}
