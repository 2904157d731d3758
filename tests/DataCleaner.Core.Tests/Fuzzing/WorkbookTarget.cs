using DataCleaner.Formats.Workbooks;

namespace DataCleaner.Tests;

/// <summary>Any parts give the same rows whether the sheet is held or unpacked again, and can be audited.</summary>
internal sealed class WorkbookTarget : FuzzTarget
{
    private const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                """<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>b_x000D_&amp;&#233;</t></is></c></row><row><c s="1"><v>43831.5</v></c><c s="2"><v>1E-3</v></c></row><row r="4" hidden="1"><c t="e"><f>1/0</f><v>#DIV/0!</v></c><c t="b"><v>1</v></c><c t="d"><v>2020-01-02T03:04:05</v></c></row></sheetData><mergeCells><mergeCell ref="A2:B2"/></mergeCells></worksheet>""",
                """<sst><si><r><t>a</t></r><r><t xml:space="preserve"> <![CDATA[<]]></t></r><rPh><t>x</t></rPh></si></sst>""",
                """<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss.0;&quot;x&quot;0%"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>""",
                """<workbookPr date1904="1"/><sheets><sheet name="Data" r:id="a"/></sheets>"""
            ),
            InputOf(
                """<?xml version="1.0"?><x:worksheet><!-- c --><x:sheetData><x:row><x:c t="str"><x:v>Title</x:v></x:c></x:row><x:row r="3"><x:c r="B3" t="str"><x:v>id</x:v></x:c><x:c t="str"><x:v>n</x:v></x:c></x:row><x:row><x:c r="B4" s="1"><x:v>7</x:v></x:c><x:c><x:v>0.30000000000000004</x:v></x:c></x:row></x:sheetData></x:worksheet>""",
                "<sst/>",
                """<styleSheet><numFmts><numFmt numFmtId="165" formatCode="00000"/></numFmts><cellXfs><xf/><xf numFmtId="165"/></cellXfs></styleSheet>""",
                """<sheets><sheet name="Old" state="hidden" r:id="a"/><sheet name="New" r:id="a"/></sheets>"""
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
        {
            // Latin-1 carries any bytes through a string.
            byte[][] parts =
            [
                .. (System.Text.Encoding.Latin1.GetString(input) + new string(Divider, 3))
                    .Split(Divider)
                    .Select(System.Text.Encoding.Latin1.GetBytes),
            ];
            byte[] zip = Scratch.Zip(
                ("_rels/.rels", Links(("m", "officeDocument", "xl/workbook.xml"))),
                (
                    "xl/_rels/workbook.xml.rels",
                    Links(("a", "worksheet", "a.xml"), ("s", "sharedStrings", "s.xml"), ("y", "styles", "y.xml"))
                ),
                ("xl/a.xml", parts[0]),
                ("xl/s.xml", parts[1]),
                ("xl/y.xml", parts[2]),
                (
                    "xl/workbook.xml",
                    [.. Scratch.Bytes($"<workbook xmlns:r='{Types}'>"), .. parts[3], .. "</workbook>"u8]
                )
            );
            Examine(options => WorkbookFile.TryOpen("t.xlsx", new MemoryStream(zip), options, scratch)!);
        });

    /// <summary>What must hold for a workbook of any format.</summary>
    public static void Examine(Func<SheetOptions, Table> open)
    {
        using Table held = open(new(OneThread));

        // A few bytes can repeat a row a million times, which is sound but slow.
        if (((SheetTable)held).Layout is var layout && (long)layout.LastRow * layout.Columns.Count > 100_000)
            return;
        using Table unpacked = open(new(OneThread) { MemoryLimit = 0 });
        Same(string.Join('\n', held.Rows()), string.Join('\n', unpacked.Rows()), "a sheet that is not held");
        if (held.Fields.Count < 100)
            DialectTarget.Audit(held);
    }

    private static byte[] Links(params (string Id, string Type, string Target)[] links) =>
        Scratch.Bytes(
            $"<Relationships>{string.Concat(links.Select(link => $"<Relationship Id='{link.Id}' Type='{Types}/{link.Type}' Target='{link.Target}'/>"))}</Relationships>"
        );
}
