global using Ring = (double X, double Y)[];
using DataCleaner.Knowledge.Geography;

namespace DataCleaner.ReferenceData;

/// <summary>Turns rings in degrees into the bytes that <see cref="MapShape"/> reads.</summary>
internal static class Rings
{
    // How far a simplified ring may stray, in degrees: a little over 2 km.
    private const double Tolerance = 0.02;

    public static byte[] Encode(IEnumerable<Ring> rings)
    {
        // Neighbouring islands are kept together, which keeps the reader's bounding boxes small.
        (int X, int Y)[][] simple = [.. rings.Select(Simplify).OrderBy(ring => ZOrder(ring[0]))];
        List<byte> bytes = [.. Number(simple.Sum(ring => ring.Length))];
        (int X, int Y) last = (0, 0);
        foreach ((int X, int Y)[] ring in simple)
        {
            bytes.AddRange(Number(ring.Length));
            foreach ((int X, int Y) point in ring)
            {
                bytes.AddRange([.. Number(point.X - last.X), .. Number(point.Y - last.Y)]);
                last = point;
            }
        }
        return [.. bytes];
    }

    /// <summary>The counterpart of <see cref="MapShape.ReadNumber"/>.</summary>
    public static IEnumerable<byte> Number(int value)
    {
        int bits = (value << 1) ^ (value >> 31);
        for (; bits >= 0x80; bits >>= 7)
            yield return (byte)(bits | 0x80);
        yield return (byte)bits;
    }

    /// <summary>In square degrees.</summary>
    public static double Area(IEnumerable<Ring> rings) =>
        Math.Abs(rings.Sum(ring => ring.Zip(ring.Skip(1), (a, b) => (a.X * b.Y) - (b.X * a.Y)).Sum())) / 2;

    /// <summary>The Douglas-Peucker method. The first point always stays, so no island is lost.</summary>
    private static (int X, int Y)[] Simplify(Ring ring)
    {
        var kept = new List<(int X, int Y)>();
        Keep(0, ring.Length - 1);
        return [.. kept];

        void Keep(int first, int last)
        {
            int farthest = Enumerable
                .Range(first, Math.Max(last - first, 1))
                .MaxBy(i => Distance(ring[i], ring[first], ring[last]));
            if (Distance(ring[farthest], ring[first], ring[last]) <= Tolerance)
            {
                kept.Add(
                    (
                        (int)Math.Round(ring[first].X * MapShape.UnitsPerDegree),
                        (int)Math.Round(ring[first].Y * MapShape.UnitsPerDegree)
                    )
                );
                return;
            }
            Keep(first, farthest);
            Keep(farthest, last);
        }
    }

    /// <summary>From a point to a segment, in degrees of latitude.</summary>
    private static double Distance((double X, double Y) point, (double X, double Y) start, (double X, double Y) end)
    {
        // The floor keeps the corners of Antarctica, which lie at the pole.
        double scale = Math.Max(Math.Cos(double.DegreesToRadians(point.Y)), 0.1),
            x = (point.X - start.X) * scale,
            y = point.Y - start.Y,
            width = (end.X - start.X) * scale,
            height = end.Y - start.Y,
            along = start == end
                ? 0
                : Math.Clamp(((x * width) + (y * height)) / ((width * width) + (height * height)), 0, 1);
        return double.Hypot(x - (along * width), y - (along * height));
    }

    private static long ZOrder((int X, int Y) point) =>
        Enumerable
            .Range(0, 16)
            .Sum(bit =>
                (long)((((point.X + 0x8000) >> bit) & 1) | ((((point.Y + 0x8000) >> bit) & 1) << 1)) << (2 * bit)
            );
}
