namespace DataCleaner.Knowledge.Geography;

/// <summary>One entry of outlines.bin. Its shape is decoded when a point first comes near it.</summary>
internal sealed unsafe class MapArea
{
    public const string FileName = "outlines.bin";

    private readonly byte* data;
    private readonly int length;
    private MapShape? shape;

    /// <summary>Reads the codes, the bounds, and the length of the shape, and moves past the shape.</summary>
    private MapArea(byte* start, int fileLength, ref int at)
    {
        var file = new ReadOnlySpan<byte>(start, fileLength);
        int textLength = MapShape.ReadNumber(file, ref at);
        Codes = Encoding.UTF8.GetString(start + at, textLength).Split('|');
        at += textLength;
        Bounds = new Box(
            west: MapShape.ReadNumber(file, ref at),
            south: MapShape.ReadNumber(file, ref at),
            east: MapShape.ReadNumber(file, ref at),
            north: MapShape.ReadNumber(file, ref at)
        );
        length = MapShape.ReadNumber(file, ref at);
        data = start + at;
        at += length;
    }

    /// <summary>The smallest come first, so that a territory is found before a country that also covers it.</summary>
    public static MapArea[] All { get; } = ReadAll();

    /// <summary>The code of its country or subdivision, and then those of any others that govern or claim it.</summary>
    public string[] Codes { get; }

    public Box Bounds { get; }

    // Two threads may both decode it, which does no harm.
    private MapShape Shape => shape ?? Decode();

    [MethodImpl(Inline)]
    public bool Contains(double x, double y) => Bounds.Contains(x, y) && Shape.Contains(x, y);

    /// <summary>True if this area has a nearer point than the search had found.</summary>
    [MethodImpl(Inline)]
    public bool FindNearest(ref NearestPoint search)
    {
        double before = search.SquaredDistance;
        if (search.SquaredDistanceTo(Bounds) < before)
            Shape.FindNearest(ref search);
        return search.SquaredDistance < before;
    }

    private MapShape Decode()
    {
        var decoded = new MapShape(new ReadOnlySpan<byte>(data, length));
        Volatile.Write(ref shape, decoded);
        return decoded;
    }

    private static MapArea[] ReadAll()
    {
        byte* start = EmbeddedData.Open(FileName, out int length);
        var areas = new List<MapArea>();
        for (int at = 0; at < length;)
            areas.Add(new MapArea(start, length, ref at));
        return [.. areas];
    }
}
