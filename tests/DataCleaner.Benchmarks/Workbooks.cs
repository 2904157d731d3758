using System.Data;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace DataCleaner.Benchmarks;

/// <summary>A seeded workbook of 500,000 rows, written as Excel writes one, and the peer that reads it.</summary>
internal static class Workbooks
{
    public const string Table = "workbook",
        PeerName = "ExcelDataReader";

    private const string Office = "http://schemas.openxmlformats.org",
        Main = $"xmlns=\"{Office}/spreadsheetml/2006/main\"",
        Links = $"{Office}/officeDocument/2006/relationships";
    private const int Words = 50_000;

    private static readonly string[] Header = "id key name place lat lon day count ok note".Split(' ');

    public static Job Job { get; } =
        new(
            "Get-FieldTally",
            Table,
            Jobs.Tally,
            "@($result).Count; Get-Sum $result Count",
            new Peer(PeerName, Target: 1)
        );

    /// <summary>It may take three times as long as one reading of the workbook.</summary>
    public static Job Mending { get; } =
        new(
            "Update-Table, 100 cells",
            Table,
            "Update-Table $Table -Change $changes -Destination ($Table + '.mended.xlsx') -Force",
            "$result | Select-Object -ExpandProperty ValuesChanged -ErrorAction Ignore",
            new Peer(Peers.OurReading, "Get-TableInfo $Table", Target: 1 / 3.0, Agrees: false)
        )
        {
            Setup =
                "$step = [int]((Get-TableInfo $Table).RecordCount / 101); $changes = 1..100 | ForEach-Object { "
                + "[pscustomobject]@{ Record = $_ * $step; Field = 'id'; Before = $_ * $step; After = -$_ } }",
        };

    public static string PathIn(string folder, double scale)
    {
        string path = Path.Combine(folder, Table + ".xlsx");
        if (File.Exists(path))
            return path;
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string part, params IEnumerable<string> pieces)
        {
            using var writer = new StreamWriter(zip.CreateEntry(part).Open(), bufferSize: 1 << 16);
            foreach (string piece in pieces)
                writer.Write(piece);
        }

        Add("_rels/.rels", Relationships(("officeDocument", "xl/workbook.xml")));
        Add(
            "xl/_rels/workbook.xml.rels",
            Relationships(
                ("worksheet", "worksheets/sheet1.xml"),
                ("styles", "styles.xml"),
                ("sharedStrings", "sharedStrings.xml")
            )
        );
        Add(
            "xl/workbook.xml",
            $"""<workbook {Main} xmlns:r="{Links}"><sheets>""",
            """<sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>"""
        );
        Add(
            "xl/styles.xml",
            $"""<styleSheet {Main}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"""
        );
        IEnumerable<string> strings = Header.Concat(Enumerable.Range(0, Words).Select(word => $"word é{word}"));
        Add("xl/sharedStrings.xml", [$"<sst {Main}>", .. strings.Select(text => $"<si><t>{text}</t></si>"), "</sst>"]);
        Add("xl/worksheets/sheet1.xml", Sheet((int)(500_000 * scale)));
        return path;
    }

    /// <summary>Loads the sheet into a DataTable, and tallies its keys.</summary>
    public static string Tally(string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        using var table = new DataTable();
        reader.Read();
        for (int field = 0; field < reader.FieldCount; field++)
            table.Columns.Add(reader.GetString(field), typeof(object));
        table.BeginLoadData();
        object[] values = new object[reader.FieldCount];
        while (reader.Read())
        {
            for (int field = 0; field < values.Length; field++)
                values[field] = reader.GetValue(field);
            table.Rows.Add(values);
        }
        table.EndLoadData();
        return $"{table.Rows.Cast<DataRow>().DistinctBy(row => row["key"]).Count()} {table.Rows.Count}";
    }

    private static string Relationships(params (string Type, string Target)[] links) =>
        $"""<Relationships xmlns="{Office}/package/2006/relationships">"""
        + string.Concat(
            links.Select(link => $"<Relationship Id='{link.Type}' Type='{Links}/{link.Type}' Target='{link.Target}'/>")
        )
        + "</Relationships>";

    private static IEnumerable<string> Sheet(int records)
    {
        var random = new Random(3);
        (string, object) Word(int variety) => (" t=\"s\"", Header.Length + random.Next(variety));
        yield return $"""<worksheet {Main}><dimension ref="A1:J{records + 1}"/><sheetData>""";
        yield return Row(1, [.. Header.Select((_, index) => (" t=\"s\"", (object)index))]);
        for (int record = 1; record <= records; record++)
        {
            yield return Row(
                record + 1,
                ("", record),
                Word(Tables.Keys),
                Word(Words),
                Word(400),
                ("", $"{Math.Round(-random.NextDouble() * 45, 4):G17}"),
                ("", $"{Math.Round(random.NextDouble() * 180, 4):G17}"),
                (" s=\"1\"", random.Next(20_000, 45_000)),
                ("", random.Next(500)),
                (" t=\"b\"", random.Next(2)),
                Word(Words)
            );
        }
        yield return "</sheetData></worksheet>";
    }

    private static string Row(int number, params (string Attributes, object Value)[] cells) =>
        $"""<row r="{number}" spans="1:{cells.Length}">"""
        + string.Concat(
            cells.Select((cell, at) => $"<c r='{(char)('A' + at)}{number}'{cell.Attributes}><v>{cell.Value}</v></c>")
        )
        + "</row>";
}
