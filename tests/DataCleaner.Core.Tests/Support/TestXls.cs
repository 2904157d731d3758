using System.Buffers.Binary;
using System.Text;

namespace DataCleaner.Tests;

/// <summary>Makes .xls files record by record. Rows and columns count from 0, as they do in the file.</summary>
internal static class TestXls
{
    public const int SectorBytes = 512;

    private const uint EndOfChain = 0xFFFFFFFE;

    public static byte[] End => Record(0x000A);

    /// <summary>The mark that Excel leaves on a workbook that it has calculated.</summary>
    public static byte[] Calculated => Record(0x01C1, Words(0x01C1, 0, 1, 0));

    public static byte[] Words(params int[] words) =>
        [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    public static byte[] Record(int id, params byte[] content) => [.. Words(id, content.Length), .. content];

    public static byte[] Start(int kind) => Record(0x0809, Words(0x0600, kind, 0, 0, 0, 0, 0, 0));

    public static byte[] Wide(string text) => [.. Words(text.Length), 1, .. Encoding.Unicode.GetBytes(text)];

    public static byte[] TextCell(int row, int column, string text) =>
        Record(0x0204, [.. Words(row, column, 0), .. Wide(text)]);

    public static byte[] Number(int row, int column, double number, int style = 0) =>
        Record(0x0203, [.. Words(row, column, style), .. BitConverter.GetBytes(number)]);

    /// <param name="result">A number's bytes, or a kind of result followed by five bytes and two of 0xFF.</param>
    public static byte[] Formula(int row, int column, byte[] result, int options = 0) =>
        Record(0x0006, [.. Words(row, column, 0), .. result, .. Words(options, 0, 0, 3), 0x1E, 1, 0]);

    public static byte[] Style(int format) => Record(0x00E0, [.. Words(0, format), .. new byte[16]]);

    /// <summary>The records of a workbook with one sheet, in which style 0 is General.</summary>
    public static byte[] Book(byte[] globals, params byte[][] sheet)
    {
        byte[] Head(int offset) =>
            [
                .. Start(5),
                .. Style(0),
                .. globals,
                .. Record(0x0085, [.. BitConverter.GetBytes(offset), 0, 0, 1, 0, (byte)'S']),
                .. End,
            ];
        return [.. Head(Head(0).Length), .. Start(0x10), .. sheet.SelectMany(record => record), .. End];
    }

    /// <summary>
    /// A compound file of one stream of under 63 KiB: the table of chains, the directory, and then the stream.
    /// </summary>
    public static byte[] Compound(string name, byte[] stream)
    {
        const int LeastInLargeSectors = 4096;
        int length = Math.Max(stream.Length, LeastInLargeSectors),
            sectors = (length + SectorBytes - 1) / SectorBytes;
        byte[] file = new byte[(3 + sectors) * SectorBytes];
        void Put(int offset, params uint[] numbers)
        {
            foreach ((int index, uint number) in numbers.Index())
                BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(offset + (4 * index)), number);
        }
        void PutEntry(int at, string entry, byte type, uint child, uint first, int size)
        {
            Encoding.Unicode.GetBytes(entry).CopyTo(file, at);
            (file[at + 64], file[at + 66]) = ((byte)((entry.Length + 1) * 2), type);
            Put(at + 68, uint.MaxValue, uint.MaxValue, child);
            Put(at + 116, first, (uint)size);
        }

        Convert.FromHexString("D0CF11E0A1B11AE1").CopyTo(file, 0);
        Words(0x3E, 3, 0xFFFE, 9, 6).CopyTo(file, 24);
        file.AsSpan(80, (2 * SectorBytes) - 80).Fill(0xFF);
        Put(44, 1, 1, 0, LeastInLargeSectors, EndOfChain, 0, EndOfChain, 0, 0);
        Put(
            SectorBytes,
            [0xFFFFFFFD, EndOfChain, .. Enumerable.Range(3, sectors - 1).Select(next => (uint)next), EndOfChain]
        );
        PutEntry(2 * SectorBytes, "Root Entry", 5, 1, EndOfChain, 0);
        PutEntry((2 * SectorBytes) + 128, name, 2, uint.MaxValue, 2, length);
        stream.CopyTo(file, 3 * SectorBytes);
        return file;
    }
}
