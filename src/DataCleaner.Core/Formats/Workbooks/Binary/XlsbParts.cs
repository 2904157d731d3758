namespace DataCleaner.Formats.Workbooks.Binary;

/// <summary>
/// Reads through the parts of an .xlsb workbook, to refuse one that is damaged or would not fit in memory.
/// </summary>
internal static class XlsbParts
{
    private const int LongestRecord = 16 << 20,
        MostSharedBytes = 256 << 20,
        MostListBytes = 32 << 20;

    public static void Check(Package package, CancellationToken cancellation)
    {
        package.RefuseEndlessUnpacking();
        byte[] scratch = new byte[64 << 10];
        foreach (string part in package.Parts.Distinct())
        {
            bool Is(string start) => part.StartsWith(start, StringComparison.OrdinalIgnoreCase);
            bool isSheet = Is("xl/worksheets/sheet"),
                isStrings = Is("xl/sharedStrings.bin");
            if (!isSheet && !isStrings && !Is(BinaryWorkbookFormat.MainPart) && !Is("xl/styles.bin"))
                continue;
            using var records = new BufferedStream(package.OpenMember(part), scratch.Length);
            long length = 0;
            while (records.ReadByte() is >= 0 and int type)
            {
                cancellation.ThrowIfCancellationRequested();
                if (type >= 0x80)
                    records.ReadByte();
                length += 2 + Skip(records, scratch);
                if (!isSheet && length > (isStrings ? MostSharedBytes : MostListBytes))
                {
                    throw new OversizeException(
                        isStrings ? "has over 256 MiB of shared strings" : "has too many sheets, parts or styles"
                    );
                }
            }
        }
    }

    /// <summary>Passes over a record's size, which has seven bits in each byte, and over its content.</summary>
    private static int Skip(Stream records, byte[] scratch)
    {
        int size = 0;
        for (int shift = 0, next = 0x80; next >= 0x80 && shift < 28; shift += 7)
            size |= ((next = records.ReadByte()) >= 0 ? next & 0x7F : throw CutShort()) << shift;
        if (size > LongestRecord)
            throw new InvalidDataException("It has a record that is far longer than Excel allows.");
        for (int left = size, read; left > 0; left -= read)
        {
            if ((read = records.Read(scratch, 0, Math.Min(left, scratch.Length))) == 0)
                throw CutShort();
        }
        return size;
    }

    private static InvalidDataException CutShort() => new("One of its parts is incomplete.");
}
