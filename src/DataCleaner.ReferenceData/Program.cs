using System.Text.Json.Nodes;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Geography;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.ReferenceData;

if (args is not [string sources, string output])
{
    Console.Error.WriteLine("Usage: DataCleaner.ReferenceData <sources folder> <output folder>");
    return 2;
}

try
{
    var cldr = new Cldr(Source("cldr"));
    var geoNames = new GeoNames(Source("geonames"));
    var naturalEarth = new NaturalEarth(Source("natural-earth"));
    JsonObject addresses = Json.Read(Source("addresses"), "all.json").AsObject();

    CodeTable<Country.Column> countries = CountryTable.Build(cldr, geoNames, naturalEarth, addresses);
    SaveTable("countries", countries);
    SaveTable("subdivisions", SubdivisionTable.Build(cldr, naturalEarth, addresses));
    SaveTable("currencies", CurrencyTable.Build(cldr));
    SaveTable("languages", LanguageTable.Build(cldr));
    Save(MapArea.FileName, OutlineWriter.Write(naturalEarth, geoNames));

    var words = new WordList();
    words.AddScowl(Source("scowl"));
    PlaceNames.AddTo(words, countries, cldr, geoNames, naturalEarth);
    Save(WordGraph.FileName, WordGraphWriter.Write(words.Entries));
    return 0;
}
catch (IOException error)
{
    Console.Error.WriteLine($"{error.Message} docs/reference-data.md lists the sources.");
    return 1;
}

string Source(string name) => Path.Combine(sources, name);

void SaveTable<TColumn>(string name, CodeTable<TColumn> table)
    where TColumn : struct, Enum
{
    Save(name + ".tsv", table.ToTable());
    Save(name + ".bin", table.ToIndex());
}

void Save(string name, byte[] bytes)
{
    File.WriteAllBytes(Path.Combine(output, name), bytes);
    Console.WriteLine($"{name}: {bytes.Length:N0} bytes");
}
