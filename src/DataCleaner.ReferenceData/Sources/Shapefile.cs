using System.Buffers.Binary;

namespace DataCleaner.ReferenceData;

/// <summary>One record of a shapefile. Outer rings run clockwise, and holes the other way.</summary>
internal sealed record Feature(Dictionary<string, string> Attributes, (double X, double Y)[][] Rings)
{
    /// <summary>Empty if there is no such attribute.</summary>
    public string this[string name] => Attributes.GetValueOrDefault(name, "");
}

/// <summary>Reads an ESRI shapefile of polygons, whose attributes are in UTF-8.</summary>
internal static class Shapefile
{
    public static Feature[] Read(string pathWithoutExtension) =>
        [
            .. Attributes(pathWithoutExtension + ".dbf")
                .Zip(Shapes(pathWithoutExtension + ".shp"), (a, s) => new Feature(a, s)),
        ];

    private static IEnumerable<Dictionary<string, string>> Attributes(string path)
    {
        const int FieldSize = 32;
        byte[] file = File.ReadAllBytes(path);
        int count = BitConverter.ToInt32(file, 4),
            headerSize = BitConverter.ToUInt16(file, 8),
            recordSize = BitConverter.ToUInt16(file, 10);
        for (int record = 0; record < count; record++)
        {
            var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
            int at = headerSize + (record * recordSize) + 1;
            for (int field = FieldSize; field + FieldSize < headerSize; at += file[field + 16], field += FieldSize)
                attributes[Text(field, 11)] = Text(at, file[field + 16]);
            yield return attributes;
        }

        string Text(int start, int length) => Encoding.UTF8.GetString(file, start, length).Trim('\0', ' ');
    }

    private static IEnumerable<(double X, double Y)[][]> Shapes(string path)
    {
        const int FileHeaderSize = 100;
        byte[] file = File.ReadAllBytes(path);

        // A record's header gives its length in 16-bit words.
        for (
            int at = FileHeaderSize;
            at < file.Length;
            at += 8 + (2 * BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at + 4)))
        )
        {
            int ringCount = BitConverter.ToInt32(file, at + 44),
                pointCount = BitConverter.ToInt32(file, at + 48),
                rings = at + 52,
                points = rings + (4 * ringCount);
            int[] starts =
            [
                .. Enumerable.Range(0, ringCount).Select(i => BitConverter.ToInt32(file, rings + (4 * i))),
                pointCount,
            ];
            (double X, double Y)[] all =
            [
                .. Enumerable
                    .Range(0, pointCount)
                    .Select(i =>
                        (
                            BitConverter.ToDouble(file, points + (16 * i)),
                            BitConverter.ToDouble(file, points + (16 * i) + 8)
                        )
                    ),
            ];
            yield return [.. starts.Zip(starts.Skip(1), (start, end) => all[start..end])];
        }
    }
}
