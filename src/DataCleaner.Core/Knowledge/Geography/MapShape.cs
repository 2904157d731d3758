namespace DataCleaner.Knowledge.Geography;

/// <summary>
/// Closed rings on a grid of longitude (x) and latitude (y), with a tree of bounding boxes over their edges.
/// No ring crosses the antimeridian. A ring may be a single point, which represents a small island.
/// </summary>
internal sealed class MapShape
{
    public const int UnitsPerDegree = 100;

    private const int EdgesPerLeaf = 8;

    private readonly Segment[] edges;

    // A complete binary tree: box 1 is the root, and box n holds boxes 2n and 2n + 1.
    private readonly Box[] boxes;
    private readonly int firstLeaf = 1;

    /// <summary>
    /// Reads the number of edges, and then for each ring its number of points and each point's step from the last.
    /// </summary>
    public MapShape(ReadOnlySpan<byte> data)
    {
        int at = 0,
            x = 0,
            y = 0;
        edges = new Segment[ReadNumber(data, ref at)];
        for (int first = 0, end; first < edges.Length; first = end)
        {
            end = first + ReadNumber(data, ref at);
            for (int i = first; i < end; i++)
            {
                int previous = i == first ? end - 1 : i - 1;
                edges[i].X1 = edges[previous].X2 = (short)(x += ReadNumber(data, ref at));
                edges[i].Y1 = edges[previous].Y2 = (short)(y += ReadNumber(data, ref at));
            }
        }

        while (firstLeaf * EdgesPerLeaf < edges.Length)
            firstLeaf *= 2;
        boxes = new Box[2 * firstLeaf];
        for (int node = 0; node < boxes.Length; node++)
            boxes[node] = Box.Empty;
        for (int i = 0; i < edges.Length; i++)
        {
            Segment edge = edges[i];
            boxes[firstLeaf + (i / EdgesPerLeaf)]
                .Include(
                    new Box(
                        Math.Min(edge.X1, edge.X2),
                        Math.Min(edge.Y1, edge.Y2),
                        Math.Max(edge.X1, edge.X2),
                        Math.Max(edge.Y1, edge.Y2)
                    )
                );
        }
        for (int node = boxes.Length - 1; node > 1; node--)
            boxes[node / 2].Include(boxes[node]);
    }

    public Box Bounds => boxes[1];

    /// <summary>Reads a signed number: seven bits to a byte, low bits first, with the sign in the lowest.</summary>
    public static int ReadNumber(ReadOnlySpan<byte> data, ref int at)
    {
        int bits = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = data[at++];
            bits |= (next & 0x7F) << shift;
            if (next < 0x80)
                return (bits >> 1) ^ -(bits & 1);
        }
    }

    /// <summary>A point is inside if a line due east from it crosses an odd number of edges.</summary>
    public bool Contains(double x, double y) => (Crossings(1, x, y) & 1) != 0;

    /// <summary>Offers the search each edge that may be nearer than the nearest so far.</summary>
    public void FindNearest(ref NearestPoint search) => FindNearest(1, search.SquaredDistanceTo(Bounds), ref search);

    [MethodImpl(Hot)]
    private int Crossings(int node, double x, double y)
    {
        Box box = boxes[node];
        if (y < box.South || y >= box.North || x > box.East)
            return 0;
        if (node < firstLeaf)
            return Crossings(2 * node, x, y) + Crossings((2 * node) + 1, x, y);

        int count = 0;
        for (int i = (node - firstLeaf) * EdgesPerLeaf, end = Math.Min(i + EdgesPerLeaf, edges.Length); i < end; i++)
        {
            Segment edge = edges[i];
            if (
                (edge.Y1 > y) != (edge.Y2 > y)
                && x < edge.X1 + ((y - edge.Y1) * (edge.X2 - edge.X1) / (edge.Y2 - edge.Y1))
            )
            {
                count++;
            }
        }
        return count;
    }

    [MethodImpl(Hot)]
    private void FindNearest(int node, double squaredDistance, ref NearestPoint search)
    {
        if (squaredDistance >= search.SquaredDistance)
            return;
        if (node >= firstLeaf)
        {
            for (
                int i = (node - firstLeaf) * EdgesPerLeaf, end = Math.Min(i + EdgesPerLeaf, edges.Length);
                i < end;
                i++
            )
            {
                search.TryEdge(edges[i].X1, edges[i].Y1, edges[i].X2, edges[i].Y2);
            }
            return;
        }

        // The nearer half goes first, and then the other can often be skipped.
        double left = search.SquaredDistanceTo(boxes[2 * node]),
            right = search.SquaredDistanceTo(boxes[(2 * node) + 1]);
        int nearer = left <= right ? 2 * node : (2 * node) + 1;
        FindNearest(nearer, left <= right ? left : right, ref search);
        FindNearest(nearer ^ 1, left <= right ? right : left, ref search);
    }

    private struct Segment
    {
        public short X1;
        public short Y1;
        public short X2;
        public short Y2;
    }
}

/// <summary>A rectangle on the grid of <see cref="MapShape"/>.</summary>
internal struct Box(int west, int south, int east, int north)
{
    public int West = west;
    public int South = south;
    public int East = east;
    public int North = north;

    public static Box Empty => new(int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);

    [MethodImpl(Inline)]
    public void Include(Box other) =>
        this = new Box(
            Math.Min(West, other.West),
            Math.Min(South, other.South),
            Math.Max(East, other.East),
            Math.Max(North, other.North)
        );

    [MethodImpl(Inline)]
    public readonly bool Contains(double x, double y) => x >= West && x <= East && y >= South && y <= North;
}
