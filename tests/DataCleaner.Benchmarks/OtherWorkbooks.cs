using System.IO.Compression;
using System.Text;

namespace DataCleaner.Benchmarks;

/// <summary>
/// One seeded sheet of 65,000 rows, as .xls and as .ods. The peer cannot read .ods, so it reads the .xls for both.
/// </summary>
internal static class OtherWorkbooks
{
    public const string Xls = "xls",
        Ods = "ods";

    private const int Records = 65_000;

    private static readonly object[] Header = [.. "id key name place lat lon count note".Split(' ')];

    public static IEnumerable<Job> Jobs =>
        from table in (string[])[Xls, Ods]
        select Workbooks.Job with
        {
            Table = table,
            Peers = [new Peer(Workbooks.PeerName)],
        };

    public static string PathIn(string folder, string table, double scale)
    {
        string path = Path.Combine(folder, "sheet." + table);
        if (!File.Exists(path))
        {
            List<object[]> rows = [Header, .. Rows((int)(Records * Math.Min(1, scale)))];
            WriteXls(Path.ChangeExtension(path, Xls), rows);
            WriteOds(Path.ChangeExtension(path, Ods), rows);
        }
        return path;
    }

    public static string ForPeer(string path) =>
        Path.GetExtension(path) == "." + Ods ? Path.ChangeExtension(path, Xls) : path;

    private static IEnumerable<object[]> Rows(int count)
    {
        var random = new Random(4);
        string Word(int variety) => $"word é{random.Next(variety)}";
        double Degrees() => Math.Round(random.NextDouble() * 90, 4);
        for (double id = 1; id <= count; id++)
        {
            yield return
            [
                id,
                Word(Tables.Keys),
                Word(50_000),
                Word(400),
                Degrees(),
                Degrees(),
                (double)random.Next(500),
                Word(50_000),
            ];
        }
    }

    /// <summary>The bare records of one sheet, without the container.</summary>
    private static void WriteXls(string path, List<object[]> rows)
    {
        using var file = new BinaryWriter(File.Create(path));
        void Record(int id, int[] words, params byte[] rest)
        {
            foreach (int word in (int[])[id, (2 * words.Length) + rest.Length, .. words])
                file.Write((ushort)word);
            file.Write(rest);
        }

        Record(0x0809, [0x0600, 0x10, 0, 0, 0, 0, 0, 0]);
        foreach ((int row, object[] cells) in rows.Index())
        {
            foreach ((int column, object cell) in cells.Index())
            {
                if (cell is string text)
                    Record(0x0204, [row, column, 0, text.Length], [0, .. Encoding.Latin1.GetBytes(text)]);
                else
                    Record(0x0203, [row, column, 0], BitConverter.GetBytes((double)cell));
            }
        }
        Record(0x000A, []);
    }

    private static void WriteOds(string path, List<object[]> rows)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        zip.CreateEntry("mimetype");
        using var xml = new StreamWriter(zip.CreateEntry("content.xml").Open(), bufferSize: 1 << 16);
        xml.Write("""<office:document-content><office:body><office:spreadsheet><table:table table:name="Data">""");
        foreach (object[] cells in rows)
        {
            xml.Write("""<table:table-row table:style-name="ro1">""");
            foreach (object cell in cells)
            {
                (string type, string value) = cell is string ? ("string", "") : ("float", $" office:value=\"{cell}\"");
                xml.Write($"""<table:table-cell office:value-type="{type}"{value} calcext:value-type="{type}">""");
                xml.Write($"<text:p>{cell}</text:p></table:table-cell>");
            }
            xml.Write("</table:table-row>");
        }
        xml.Write("</table:table></office:spreadsheet></office:body></office:document-content>");
    }
}
