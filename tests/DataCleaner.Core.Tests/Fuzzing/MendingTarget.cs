using System.IO.Compression;
using System.Text;
using System.Xml;
using DataCleaner.Formats;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Mending;

namespace DataCleaner.Tests;

/// <summary>
/// Any workbook that can be read is mended or refused. Each value that stays is then where its row and column went, each new
/// one reads back, and XML that was well formed still is.
/// </summary>
internal sealed class MendingTarget : FuzzTarget
{
    private const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly string[] Names =
    [
        "a",
        "b",
        "workbook",
        "table",
        "comments",
        "vmlDrawing",
        "drawing",
        "chart",
        "s",
        "y",
    ];

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                """<worksheet><dimension ref="A1:D5"/><sheetViews><sheetView><pane xSplit="2" ySplit="1" topLeftCell="C2" state="frozen"/><selection activeCell="B3" sqref="B3"/></sheetView></sheetViews><cols><col min="2" max="3" style="1"/></cols><sheetData><row r="1" spans="1:4"><c r="A1" t="s"><v>0</v></c><c t="str"><v>b</v></c><c t="str"><v>c</v></c><c t="str"><v>d</v></c></row><row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" s="1"><v>43831</v></c><c r="D2"><f t="shared" ref="D2:D5" si="0">C2*2</f><v>4</v></c></row><row r="3"><c r="A3"><v>3</v></c><c r="D3"><f t="shared" si="0"/></c></row><row><c><v>4</v></c><c r="D4"><f t="shared" si="0"/></c></row><row r="5"><c r="A5"><v>5</v></c><c r="D5"><f t="array" ref="D5">SUM(T[c],N)</f><v>1</v></c></row></sheetData><autoFilter ref="A1:D5"><filterColumn colId="2"/></autoFilter><mergeCells count="1"><mergeCell ref="A3:A4"/></mergeCells><conditionalFormatting sqref="A2:A5 C3"><cfRule><formula>A2&gt;$C2</formula></cfRule></conditionalFormatting><hyperlinks><hyperlink ref="A4" location="A!C5"/></hyperlinks><rowBreaks><brk id="3" man="1"/></rowBreaks></worksheet>""",
                """<worksheet><sheetData><row r="1"><c r="A1"><f>SUM(A!C2:C5)</f><v>1</v></c></row></sheetData></worksheet>""",
                """<workbook><sheets><sheet name="A" id="a"/><sheet name="B" id="b"/></sheets><definedNames><definedName name="N">A!$A$2:$A$5</definedName></definedNames></workbook>""",
                """<table name="T" ref="A1:D5"><tableColumns count="4"><tableColumn id="1" name="a b"/><tableColumn id="2" name="b"/><tableColumn id="3" name="c"/><tableColumn id="4" name="d"><calculatedColumnFormula>C2*2</calculatedColumnFormula></tableColumn></tableColumns></table>""",
                """<comments><commentList><comment ref="C4"/></commentList></comments>""",
                """<xml><shape><br><ClientData><Anchor>3,1,3,1,4,1,6,1</Anchor><Row>3</Row><Column>2</Column></ClientData></shape></xml>""",
                """<wsDr><twoCellAnchor><from><col>5</col><row>3</row></from><to><col>7</col><row>9</row></to><pic/></twoCellAnchor></wsDr>""",
                """<chart><ser><dPt><idx val="2"/></dPt><val><numRef><f>A!$C$2:$C$5</f><numCache><ptCount val="4"/><pt idx="3"/></numCache></numRef></val></ser></chart>""",
                """<sst><si><r><rPr><i/></rPr><t>a</t></r><r><t> b</t></r></si></sst>""",
                """<styleSheet><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"""
            ),
            InputOf(
                """<?xml version="1.0"?><x:worksheet xmlns:x="x"><x:sheetData><x:row r="1"><x:c t="str"><x:v>a</x:v></x:c></x:row><x:row r="1"><x:c r="C1"><x:v>1</x:v></x:c></x:row> <!-- </x:row> --><x:row><x:c t="inlineStr"><x:is><x:t><![CDATA[</x:row>]]></x:t></x:is></x:c></x:row><x:row r='5'><x:c r='B5'><x:v>2</x:v></x:c></x:row></x:sheetData></x:worksheet>""",
                "",
                """<workbook><workbookPr date1904="1"/><sheets><sheet name="A" id="a"/></sheets></workbook>"""
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                byte[] zip = ZipOf(input);
                File.WriteAllBytes(scratch.PathOf("t.xlsx"), zip);
                Table Open() => TableFormats.Open(scratch.PathOf("t.xlsx"), OneThread with { HeaderLine = 1 }, scratch);
                using Table table = Open();
                if (table is not WorkbookTable { Layout: { Columns.Count: > 0 and < 100, LastRow: < 5000 } } source)
                    return;
                string? Value(int line, int field) =>
                    line == 2 ? (field == 0 ? "a  b" : "2020-02-03")
                    : (line, field) == (1, 2) ? "e"
                    : null;

                // Saving closes a table's file.
                using Table one = Open(),
                    two = Open(),
                    three = Open();
                Check(scratch, source, zip, new PlannedFix(one) { Value = Value }, "values");
                Check(
                    scratch,
                    source,
                    zip,
                    new PlannedFix(two, table.Fields.Count > 1 ? [1] : []) { Times = line => line == 3 ? 0 : 1 },
                    "fewer"
                );
                Check(
                    scratch,
                    source,
                    zip,
                    new PlannedFix(three, added: ["more"]) { Times = line => line == 2 ? 2 : 1 },
                    "more"
                );
            },
            ErrorId.WorkbookTooComplex,
            ErrorId.TooLargeForWorkbook
        );

    private static void Check(Scratch scratch, WorkbookTable source, byte[] zip, PlannedFix fix, string name)
    {
        byte[] saved;
        try
        {
            saved = Save(scratch, fix, name + ".xlsx");
        }
        catch (TableException error)
            when (error.InnerException is (ArgumentException and not DecoderFallbackException) or OverflowException)
        {
            throw new InvalidOperationException("A fault was taken for damage.", error);
        }
        Require(WellFormedParts(zip).IsSubsetOf(WellFormedParts(saved)), "A part is no longer well formed.");

        var applied = new WorkbookFix(fix, source);
        Dictionary<int, string[]> after = RowsOf(scratch, name + ".xlsx", source);
        int place = 1;
        foreach (ReadRow row in source.Rows().Where(row => row.Line >= 1))
        {
            int line = (int)row.Line!,
                times = row.Kind == RowKind.Record ? fix.Times(line) : 1;
            for (int copy = 0; copy < times; copy++, place++)
            {
                foreach ((int index, int field) in applied.KeptFields.Index())
                {
                    if (
                        row.Kind == RowKind.EmptyLine
                        || applied.Facts.Calculated.Contains(line, applied.Area.Columns.First + field)
                    )
                    {
                        continue;
                    }
                    string expected = fix.Value(line, field) ?? row.Values[field],
                        actual =
                            after.GetValueOrDefault(place)?.ElementAtOrDefault(source.Layout.Columns.First + index)
                            ?? "";
                    if (expected.Length > 0)
                    {
                        Same(
                            expected,
                            actual == expected + "T00:00:00" ? expected : actual,
                            $"field {field} of line {line} after '{name}'"
                        );
                    }
                }
            }
        }
    }

    /// <summary>By their numbers, and from column A on.</summary>
    private static Dictionary<int, string[]> RowsOf(Scratch scratch, string name, WorkbookTable source)
    {
        try
        {
            using var table = (WorkbookTable)
                TableFormats.Open(
                    scratch.PathOf(name),
                    OneThread with
                    {
                        NoHeader = true,
                        Entry = source.SheetName,
                    },
                    scratch
                );
            string[] margin = table.Layout.Columns.Count == 0 ? [] : new string[table.Layout.Columns.First];
            return table.Rows().ToDictionary(row => (int)row.Line!, row => (string[])[.. margin, .. row.Values]);
        }
        catch (TableException error)
        {
            throw new InvalidOperationException("The mended workbook cannot be read.", error);
        }
    }

    private static HashSet<string> WellFormedParts(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return [.. archive.Entries.Where(IsWellFormed).Select(entry => entry.FullName)];
    }

    private static bool IsWellFormed(ZipArchiveEntry entry)
    {
        try
        {
            using var reader = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            while (reader.Read()) { }
            return true;
        }
        catch (Exception error) when (error is XmlException or ArgumentException)
        {
            return false;
        }
    }

    private static byte[] ZipOf(byte[] input)
    {
        // Latin-1 carries any bytes through a string.
        (string, byte[])[] parts =
        [
            .. Names
                .Zip(
                    Encoding.Latin1.GetString(input).Split(Divider),
                    (name, text) => ($"xl/{name}.xml", Encoding.Latin1.GetBytes(text))
                )
                .Where(part => part.Item2.Length > 0),
        ];
        (string, byte[]) Links(string part, params string[] links) =>
            (
                $"xl/_rels/{part}.xml.rels",
                Scratch.Bytes(
                    $"<Relationships>{string.Concat(links.Select(link => link.Split(':')).Where(link => parts.Any(own => own.Item1 == $"xl/{link[0]}.xml")).Select(link => $"<Relationship Id='{link[0]}' Type='{Types}/{link[^1]}' Target='{link[0]}.xml'/>"))}</Relationships>"
                )
            );
        return Scratch.Zip([
            .. parts,
            Links("workbook", "a:worksheet", "b:worksheet", "s:sharedStrings", "y:styles"),
            Links("a", "table", "comments", "vmlDrawing", "drawing"),
            Links("drawing", "chart"),
        ]);
    }
}
