using DataCleaner.Knowledge.Geography;

namespace DataCleaner.ReferenceData;

/// <summary>Chooses the areas that <see cref="MapArea"/> reads.</summary>
internal static class OutlineWriter
{
    private static readonly string[] CountriesWithStates = ["US", "CA", "AU"];

    public static byte[] Write(NaturalEarth naturalEarth, GeoNames geoNames)
    {
        ILookup<string, string> owners = CodesByItem("Areas"),
            includers = CodesByItem("Includes");

        // Each feature stays an area of its own, since a shape's rings must not overlap.
        var areas = new List<Area>();
        foreach (Feature country in naturalEarth.Countries)
        {
            string[] codes = owners.Contains(country["ADM0_A3"])
                ? [.. owners[country["ADM0_A3"]]]
                : [country["ISO_A2_EH"]];
            Feature? sovereign = naturalEarth.Countries.FirstOrDefault(other =>
                other["ADMIN"] == country["SOVEREIGNT"]
            );
            Add([.. codes, sovereign?["ISO_A2_EH"] ?? ""], country.Rings);
        }
        foreach (Feature area in naturalEarth.Subdivisions)
        {
            Add([.. owners[area["name"]]], area.Rings);
            if (CountriesWithStates.Contains(area["iso_a2"]) && !area["iso_3166_2"].EndsWith('~'))
                Add([area["iso_3166_2"]], area.Rings);
        }
        AddMissingIslands(areas, geoNames);
        return [.. areas.OrderBy(area => Rings.Area(area.Rings)).SelectMany(Encode)];

        void Add(string[] codes, Ring[] rings)
        {
            codes = [.. codes.Where(code => code is not ("" or "-99"))];
            if (codes.Length > 0)
                areas.Add(new Area([.. codes.Union(includers[codes[0]])], [.. rings]));
        }
    }

    private static ILookup<string, string> CodesByItem(string heading) =>
        Additions
            .Read("outlines.tsv")
            .Where(line => line.Heading == heading)
            .SelectMany(line => line.Items, (line, item) => (Item: item, line.Code))
            .ToLookup(pair => pair.Item, pair => pair.Code);

    /// <summary>
    /// The map lacks many atolls. A town that is well outside its country marks one, as a ring of one point.
    /// </summary>
    private static void AddMissingIslands(List<Area> areas, GeoNames geoNames)
    {
        const double MinKilometres = 10;
        ILookup<string, MapShape> shapes = areas
            .Select(area => (area.Codes, Shape: new MapShape(Rings.Encode(area.Rings))))
            .SelectMany(area => area.Codes, (area, code) => (Code: code, area.Shape))
            .ToLookup(pair => pair.Code, pair => pair.Shape);
        foreach (Town town in geoNames.Towns())
        {
            double x = town.Longitude * MapShape.UnitsPerDegree,
                y = town.Latitude * MapShape.UnitsPerDegree;
            if (shapes[town.Country].Any(shape => shape.Contains(x, y)))
                continue;
            var search = new NearestPoint(x, y, MinKilometres);
            foreach (MapShape shape in shapes[town.Country])
                shape.FindNearest(ref search);
            if (search.Kilometres > MinKilometres)
            {
                areas
                    .Where(area => area.Codes[0] == town.Country)
                    .MaxBy(area => area.Rings.Count)!
                    .Rings.Add([(town.Longitude, town.Latitude)]);
            }
        }
    }

    private static IEnumerable<byte> Encode(Area area)
    {
        byte[] codes = Encoding.UTF8.GetBytes(string.Join('|', area.Codes)),
            shape = Rings.Encode(area.Rings);
        Box box = new MapShape(shape).Bounds;
        int[] numbers = [box.West, box.South, box.East, box.North, shape.Length];
        return [.. Rings.Number(codes.Length), .. codes, .. numbers.SelectMany(Rings.Number), .. shape];
    }

    private sealed record Area(string[] Codes, List<Ring> Rings);
}
