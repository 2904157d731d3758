namespace DataCleaner.Knowledge.Geography;

/// <summary>
/// A search for the point of some shapes that is nearest to an origin. It compares distances on a flat map that is true
/// to scale at the origin and centred on it, so from far away it may settle on a point that is not quite the nearest.
/// </summary>
internal struct NearestPoint(double originX, double originY, double maxKilometres)
{
    private const double EarthRadius = 6371;
    private const double RadiansPerUnit = Math.PI / 180 / MapShape.UnitsPerDegree;
    private const double HalfTurn = 180 * MapShape.UnitsPerDegree;

    private readonly double eastScale = Math.Cos(originY * RadiansPerUnit);

    // The nearest point so far, as an offset from the origin.
    private double east = double.NaN;
    private double north;

    /// <summary>On the flat map. At first it is the limit, with room for the map's distortion.</summary>
    public double SquaredDistance { get; private set; } = Square(1.5 * maxKilometres / (EarthRadius * RadiansPerUnit));

    /// <summary>The great-circle distance, or infinity if nothing was within the limit.</summary>
    public readonly double Kilometres
    {
        get
        {
            if (double.IsNaN(east))
                return double.PositiveInfinity;
            double haversine =
                Square(Math.Sin(north * RadiansPerUnit / 2))
                + (
                    eastScale
                    * Math.Cos((originY + north) * RadiansPerUnit)
                    * Square(Math.Sin(east * RadiansPerUnit / 2))
                );
            double kilometres = 2 * EarthRadius * Math.Asin(Math.Sqrt(Math.Min(haversine, 1)));
            return kilometres <= maxKilometres ? kilometres : double.PositiveInfinity;
        }
    }

    [MethodImpl(Inline)]
    public readonly double SquaredDistanceTo(Box box)
    {
        double x = Math.Abs(EastOfOrigin((box.West + (double)box.East) / 2)) - ((box.East - (double)box.West) / 2),
            y = originY < box.South ? box.South - originY : originY - box.North;
        return (x > 0 ? Square(x * eastScale) : 0) + (y > 0 ? Square(y) : 0);
    }

    [MethodImpl(Inline)]
    public void TryEdge(int x1, int y1, int x2, int y2)
    {
        double width = x2 - x1,
            height = y2 - y1,
            x = EastOfOrigin(x1 + (width / 2)) - (width / 2),
            y = y1 - originY;

        // How far along the edge its nearest point lies. For an edge of no length this is not a number, and is skipped.
        double along = -((x * width * Square(eastScale)) + (y * height)) / (Square(width * eastScale) + Square(height));
        if (along > 0)
        {
            x += along < 1 ? along * width : width;
            y += along < 1 ? along * height : height;
        }
        double squaredDistance = Square(x * eastScale) + Square(y);
        if (squaredDistance < SquaredDistance)
            (SquaredDistance, east, north) = (squaredDistance, x, y);
    }

    /// <summary>The short way round, which may cross the antimeridian.</summary>
    [MethodImpl(Inline)]
    private readonly double EastOfOrigin(double x) =>
        x - originX > HalfTurn ? x - originX - (2 * HalfTurn)
        : x - originX < -HalfTurn ? x - originX + (2 * HalfTurn)
        : x - originX;

    [MethodImpl(Inline)]
    private static double Square(double value) => value * value;
}
