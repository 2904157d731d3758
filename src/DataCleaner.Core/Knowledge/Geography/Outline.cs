using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Knowledge.Geography;

/// <summary>
/// The land of a country or state, accurate to a few kilometres. Get it once and keep it: queries allocate nothing.
/// Coordinates are in degrees, and longitudes may run from -180 to 360. An impossible point is infinitely far away.
/// </summary>
internal sealed class Outline
{
    private readonly MapArea[] areas;

    private Outline(MapArea[] areas) => this.areas = areas;

    /// <summary>
    /// It includes the territories that the country governs, and the main ones that it claims, since a record may
    /// rightly put them there. A former country covers all of its successors.
    /// </summary>
    public static Outline Of(Country country) =>
        new(AreasOf(country.IsFormer ? [.. country.Successors] : [country.Alpha2]));

    /// <summary>
    /// Null but for the states, provinces and territories of the United States, Canada and Australia. The Great Lakes
    /// are left out.
    /// </summary>
    public static Outline? Of(Subdivision subdivision) =>
        AreasOf([subdivision.Code]) is { Length: > 0 } areas ? new(areas) : null;

    /// <summary>The country that a point is in, or else the nearest within the given distance, or else null.</summary>
    public static Country? CountryAt(double latitude, double longitude, double maxKilometres = 0) =>
        Locate(World.Areas, latitude, longitude, maxKilometres, out _) is >= 0 and int index
            ? World.Countries[index]
            : null;

    public bool Contains(double latitude, double longitude) => IsWithin(latitude, longitude, 0);

    /// <summary>Whether a point is inside, or at most so far outside.</summary>
    public bool IsWithin(double latitude, double longitude, double kilometres) =>
        Locate(areas, latitude, longitude, kilometres, out _) >= 0;

    /// <summary>0 inside. Beyond a thousand kilometres or so, it may be somewhat too high.</summary>
    public double KilometresOutside(double latitude, double longitude)
    {
        Locate(areas, latitude, longitude, double.PositiveInfinity, out double kilometres);
        return kilometres;
    }

    /// <summary>
    /// The index of the first area that holds the point, or else of the nearest within the limit, or else -1.
    /// </summary>
    [MethodImpl(Hot)]
    private static int Locate(
        MapArea[] areas,
        double latitude,
        double longitude,
        double maxKilometres,
        out double kilometres
    )
    {
        kilometres = double.PositiveInfinity;
        if (!(latitude is >= -90 and <= 90 && longitude is >= -180 and <= 360))
            return -1;
        double x = (longitude >= 180 ? longitude - 360 : longitude) * MapShape.UnitsPerDegree,
            y = latitude * MapShape.UnitsPerDegree;
        for (int i = 0; i < areas.Length; i++)
        {
            if (areas[i].Contains(x, y))
            {
                kilometres = 0;
                return i;
            }
        }
        if (!(maxKilometres > 0))
            return -1;

        var search = new NearestPoint(x, y, maxKilometres);
        int nearest = -1;
        for (int i = 0; i < areas.Length; i++)
        {
            if (areas[i].FindNearest(ref search))
                nearest = i;
        }
        kilometres = search.Kilometres;
        return double.IsInfinity(kilometres) ? -1 : nearest;
    }

    private static MapArea[] AreasOf(string[] codes)
    {
        MapArea[] areas = Array.FindAll(MapArea.All, area =>
            Array.Exists(area.Codes, code => Array.IndexOf(codes, code) >= 0)
        );

        // Most points are in the largest.
        Array.Reverse(areas);
        return areas;
    }

    private static class World
    {
        public static readonly MapArea[] Areas = Array.FindAll(MapArea.All, area => area.Codes[0].Length == 2);
        public static readonly Country[] Countries = Array.ConvertAll(Areas, area => Country.FromCode(area.Codes[0])!);
    }
}
