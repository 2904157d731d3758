namespace DataCleaner.ReferenceData;

internal sealed record NamedPlace(string Country, string Name);

internal sealed record City(string Country, string Name, string AsciiName, string[] OtherNames);

/// <summary>Extracts of the GeoNames gazetteer.</summary>
internal sealed class GeoNames(string folder)
{
    /// <summary>Capitals, and places of 15,000 people or more.</summary>
    public IEnumerable<City> Cities() =>
        Rows("cities15000.txt").Select(row => new City(row[8], row[1], row[2], row[3].Split(',')));

    /// <summary>Seats of government, and places of 1,000 people or more.</summary>
    public IEnumerable<NamedPlace> Towns() =>
        Json.Read(folder, "cities.json").AsArray().Select(town => new NamedPlace(town.Text("country"), town.Text("name")));

    /// <summary>Level 1 has states and regions, and level 2 their counties and districts.</summary>
    public IEnumerable<NamedPlace> Divisions(int level) =>
        Json.Read(folder, $"admin{level}.json").AsArray().Select(area => new NamedPlace(area.Text("code")[..2], area.Text("name")));

    private IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Path.Combine(folder, file)).Where(line => !line.StartsWith('#')).Select(line => line.Split('\t'));
}
