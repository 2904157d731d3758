using CsCheck;
using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Storage;
using static DataCleaner.Tests.TestWorkbook;

namespace DataCleaner.Tests;

public sealed class WorkbookProperties : IDisposable
{
    private static readonly string[] Markup =
    [
        .. "< > / </ /> ' \" = & ; &#x &#0; _x _xD800_ <! <? <![CDATA[ ]]> <!-- : - . E 9 999999999 é \0".Split(' '),
        .. "<row> </row> <row/> <c/> <v> <is> <r> <t> <sheetData> </sheetData> XFD P T".Split(' '),
        "",
        " t='s'",
        " t='d'",
        " s='1'",
    ];

    /// <summary>Each record has an id, since in CSV a row of nothing can be spelt in two ways.</summary>
    private static readonly Gen<string[][]> Tables = Property
        .TextOf([.. Property.Awkward, "_x000D_", "<&>"], 3)
        .Array[2]
        .Array[1, 8]
        .Select(rows =>
            (string[][])
                [
                    ["id", "a", "b"],
                    .. rows.Select((row, at) => (string[])[$"{at / 2}", .. row]),
                ]
        );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_workbook_and_the_same_table_as_CSV_give_the_same_findings() =>
        Tables.Holds(
            300,
            rows =>
            {
                using Table sheet = new TestWorkbook(Rows(rows)).Open(_scratch);
                IEnumerable<string> lines = rows.Select(row =>
                    string.Join(',', row.Select(value => $"\"{value.Replace("\"", "\"\"")}\"")) + "\n"
                );
                Table text = _scratch.Open(string.Concat(lines));
                Assert.Equal(text.Records(), sheet.Records());
                Assert.Equal(FindingsOf(text), FindingsOf(sheet));
            }
        );

    [Fact]
    public void A_copy_holds_every_value() =>
        Tables.Holds(
            100,
            rows =>
            {
                rows[^1] = [.. rows[^1], "", "right of the header"];
                using Table sheet = new TestWorkbook(Rows(rows)).Open(_scratch);
                new TableSaver(
                    new Fix(sheet),
                    new SaveTarget(_scratch.PathOf(sheet.FileName), MayReplace: true)
                ).Save();
                using Table copy = _scratch.Reopen("t.csv");
                Assert.Equal(sheet.Fields.Names, copy.Fields.Names);
                Assert.Equal(sheet.Records(), copy.Records());
            }
        );

    [Fact]
    public void Damage_to_the_bytes_gives_records_or_an_error()
    {
        byte[] whole = Varied().Bytes();
        Gen.Select(Gen.Int[4, whole.Length - 1], Gen.Byte)
            .Array[1, 3]
            .HoldsUnlessRefused(
                3000,
                0.08,
                changes =>
                {
                    byte[] bytes = [.. whole];
                    foreach ((int at, byte value) in changes)
                        bytes[at] = value;
                    return AssertRecordsOrError(bytes);
                }
            );
    }

    [Fact]
    public void Damage_to_the_XML_gives_records_or_an_error() =>
        Gen.Select(
                Property.OneOf(FirstSheet, FirstSheet, FirstSheet, Strings, Styles, Main, Links),
                Gen.Int[0, 9999],
                Gen.Int[0, 4],
                Property.OneOf(Markup)
            )
            .Array[1, 2]
            .HoldsUnlessRefused(
                6000,
                0.12,
                changes =>
                {
                    TestWorkbook workbook = Varied();
                    foreach ((string part, int place, int removed, string added) in changes)
                    {
                        string xml = workbook.Parts[part];
                        int at = place % (xml.Length - removed);
                        workbook.Parts[part] = xml.Remove(at, removed).Insert(at, added);
                    }
                    return AssertRecordsOrError(workbook.Bytes());
                }
            );

    [Fact]
    public void The_reading_does_not_depend_on_where_the_buffer_ends()
    {
        const int BufferBytes = 64 << 10;
        string TextAfter(int padding)
        {
            string padded = "<sheetData>" + new string(' ', padding);
            TestWorkbook workbook = Varied().Change(FirstSheet, "<sheetData>", padded);
            using Table table = workbook.Open(_scratch, new SheetOptions(new()));
            return table.Text();
        }

        string expected = TextAfter(0);
        Assert.Equal("a &é|2020-01-01T12:00:00|1.5E-07/<x>|2020-01-02|TRUE", expected);
        for (int padding = BufferBytes - Varied().Parts[FirstSheet].Length; padding <= BufferBytes; padding++)
            Assert.Equal(expected, TextAfter(padding));
    }

    private static TestWorkbook Varied() =>
        new(
            Rows("a|b|c")
                + "<row r='2'><c t='s'><v>0</v></c><c s = '1'><v>43831.5</v></c><c><f>A1</f><v>1.5E-7</v></c></row>"
                + "<!-- a --><?b c?><row r='4'><c t='str'><v><![CDATA[<x>]]></v></c>"
                + "<x:c r='B4' s='1' t='d'><v>2020-01-02T00:00:00</v></x:c><c t='b'><v>1</v></c><c /></row>",
            "<si><r><t>a &amp;</t></r><r><t>_x00E9_</t></r></si>",
            "<numFmts><numFmt numFmtId='164' formatCode='[$-409]d\\-m\"y\";@'/></numFmts>"
                + "<cellXfs><xf/><xf numFmtId='164'/></cellXfs>"
        );

    private static string[] FindingsOf(Table table) =>
        [
            .. new TableAudit(table, new AuditOptions(Enum.GetValues<AuditCheck>()))
                .Findings.Where(finding => finding.Check != nameof(AuditCheck.Sheet))
                .Select(finding => $"{finding.Check} {finding.Severity} {finding.Field} {finding.Count}"),
        ];

    private TableException? AssertRecordsOrError(byte[] bytes)
    {
        try
        {
            using Table table = Open(_scratch, bytes);
            Assert.All(table.Records(), record => Assert.Equal(table.Fields.Count, record.Length));
            return null;
        }
        catch (TableException error)
        {
            Assert.Contains("t.xlsx", error.Message);
            return error;
        }
    }
}
