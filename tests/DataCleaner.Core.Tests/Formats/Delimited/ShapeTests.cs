using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Checks.Layout;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Reading;
using DataCleaner.Storage;
using DataCleaner.Transforms;

namespace DataCleaner.Tests;

/// <summary>What other programs write, and the ordinary data that looks like it.</summary>
public sealed class ShapeTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(
        "id  ,part\n----,----\n   1,bolt\n\n(1 rows affected)\n\nCompletion time: 2024\n",
        "id|part",
        "   1|bolt"
    )]
    [InlineData("x\ty\n-\t-\n1\t2\n\n(1 Zeile betroffen)\n", "x|y", "1|2")]
    [InlineData("id,part\n--,----\n1,bolt\n", "id|part", "1|bolt")]
    [InlineData("part\n----\nbolt\n\nnut\n\n(3 rows affected)\n", "part", "bolt//nut")]
    [InlineData(" id | part \n----+------\n  1 | a, b\n(1 row)\n\nTime: 1.7 ms\n", "id|part", "  1 | a, b")]
    [InlineData(" id | part \n----+------\n(0 rows)\n\n", "id|part", "")]
    [InlineData("id|part\n1|bolt\n(1 row)\n", "id|part", "1|bolt")]
    [InlineData("+---+---+\n| a | b |\n+---+---+\n| 1 |   |\n+---+---+\n", "a|b", " 1 |   ")]
    [InlineData("┌───┬───┐\n│ a │ b │\n├───┼───┤\n│ 1 │ 2 │\n└───┴───┘\n", "a|b", " 1 | 2 ")]
    [InlineData("|a|b|\n|-|:-:|\n|1|2|\n||3|\n", "a|b", "1|2/|3")]
    [InlineData("a | b\n--- | ---\n1 | 2\n", "a|b", "1 | 2")]
    [InlineData("#Software: IIS\n#Fields: a b \n1 x,y \n#Date: 1\n#Fields: a b \n2 z \n", "a|b", "1|x,y/2|z")]
    [InlineData("a,b\n#Software: Exchange\n#Fields: a,b\n1,\"x, y\"\n", "a|b", "1|x, y")]
    [InlineData("#Version: 1.0\n#Fields: a b\n1\tx y\n", "a|b", "1|x y")]
    [InlineData("len\tmass\ng1\t10\t0.5\ng2\t12\t0.7\n", "Field1|len|mass", "g1|10|0.5/g2|12|0.7")]
    [InlineData("\"a\" \"b\"\n\"1\" \"x \\\"y\\\"\" 5\n", "Field1|a|b", "1|x \"y\"|5")]
    [InlineData("id,part\n1,\"bolt\",\n2,,\n", "id|part", "1|bolt/2|")]
    [InlineData("id,part,\n1,bolt\n2,nut\n", "id|part", "1|bolt/2|nut")]
    [InlineData("a\tb\n1\tx\\\ty\n2\t\\N\n3\tp\\\\q\\tr\n", "a|b", "1|x\ty/2|/3|p\\q\tr")]
    [InlineData("a,b\n\"6\\\" nail\",C:\\new\n", "a|b", "6\" nail|C:\\new")]
    [InlineData("'a','b'\n1,'O''Neil, P'\n", "a|b", "1|O'Neil, P")]
    [InlineData("'a';'b'\n'x,y,z';'O\\'Neil'\n", "a|b", "x,y,z|O'Neil")]
    [InlineData("id~name\n1~Smith, J\n2~Doe\n", "id|name", "1|Smith, J/2|Doe")]
    [InlineData("a\u001Fb\u001E1\u001Fx\u001E", "a|b", "1|x")]
    [InlineData("a,b\n1,2\n\u001A\n\0\0\0", "a|b", "1|2")]
    [InlineData("name\nbolt\n\u001A", "name", "bolt")]
    public void A_shape_is_read_rightly_and_survives_a_rewrite(string text, string names, string records)
    {
        foreach (string file in (string[])[text, text.Replace("\n", "\r\n")])
        {
            FileTable table = _scratch.Open(file);
            Assert.Equal((names, records), (string.Join('|', table.Fields.Names), table.Text()));
            Assert.Empty(new BrokenRecordQuery(table).Results());
            Assert.Empty(_scratch.Warnings);
            Assert.Equal(file, Saved(new Fix(table)));
        }
    }

    [Theory]
    [InlineData("a,b\n-,-\n1,2\n", "-|-/1|2")]
    [InlineData("min,max\n---,---\n1,2\n", "---|---/1|2")]
    [InlineData("id,part\n--,--\n1,2\n", "--|--/1|2")]
    [InlineData("score\n---\n4\n", "---/4")]
    [InlineData("size\n(2 rows)\n~5\n", "(2 rows)/~5")]
    [InlineData("#id,name\na,Ann\n", "a|Ann")]
    [InlineData("# x, y\n1,2\n3,4\n", "1|2/3|4")]
    [InlineData("#hex,name\n#f00,red\n#0f0,green\nnone,clear\n", "#f00|red/#0f0|green/none|clear")]
    [InlineData("firm,land,sales\nShell,NL,100\nBP,UK,50\nTotal,,80\n", "Shell|NL|100/BP|UK|50/Total||80")]
    [InlineData("age,n\n1,5\nTotal,5\n2,6\nTotal,6\n", "1|5/Total|5/2|6/Total|6")]
    [InlineData("id\tpath\tn\n1\tC:\\new\\\t4\n", "1|C:\\new\\|4")]
    [InlineData("id,path\n1,C:\\new\\\n2,D:\\\n", "1|C:\\new\\/2|D:\\")]
    [InlineData("name,note\n'Tis,O'Neil's\n'80s,x'\n", "'Tis|O'Neil's/'80s|x'")]
    [InlineData("area m^2\n5 m^2\n6 m^2\n", "5 m^2/6 m^2")]
    [InlineData("Full name\nAnn Lee\nBo Chen\n", "Ann Lee/Bo Chen")]
    [InlineData("2019,2020\n5,6\n", "5|6")]
    [InlineData("name,1,2,3\nAnn,5,6,7\n", "Ann|5|6|7")]
    [InlineData("land,2020-01-01\nChad,5\n", "Chad|5")]
    [InlineData("name,a,b\nAnn,NA,NA\nBo,1,2\nCy,3,4\n", "Ann|NA|NA/Bo|1|2/Cy|3|4")]
    [InlineData(
        "id,answer\n1,\"Fine,\nbut slow, really\"\n2,\"One\nTwo,three\"\n",
        "1|Fine,\nbut slow, really/2|One\nTwo,three"
    )]
    public void Ordinary_data_is_no_shape(string text, string records)
    {
        FileTable table = _scratch.Open(text);
        Assert.Equal(records, table.Text());
        Assert.Empty(new BrokenRecordQuery(table).Results());
        Assert.Empty(_scratch.Warnings);
    }

    [Theory]
    [InlineData("# Logger 7, north mast\ntime,temp\n00:00,4.1\n", 2)]
    [InlineData("#site,north\n#rate,60\ntime,temp\n00:00,4.1\n", 3)]
    [InlineData("# by Ann, Bo, Cy\n# \"open\nname,town,land\nAnn,Hull,UK\n", 3)]
    [InlineData("##format=VCF\n#CHROM\tPOS\n20\t14370\n", 2)]
    [InlineData("Account;0000\nDate;Payee;Amount\n2024-03-01;Bakery;-3,50\n", 2)]
    [InlineData("Account,0000,,\nDate,Payee,Purpose,Amount\n2024-03-01,Bakery,bread,-3.50\n", 2)]
    [InlineData("Station,X\nDate,2020\n\nid,a,b,c\n1,2,3,4\n5,6,7,8\n", 4)]
    [InlineData("   List of parts\n id | part\n----+-----\n  1 | bolt\n(1 row)\n", 2)]
    public void Comments_and_labels_are_skipped_as_titles_are(string text, long headerLine)
    {
        FileTable table = _scratch.Open(text);
        table.Rows();
        Assert.Equal(headerLine, table.HeaderLine);
        Assert.Contains("-HeaderLine 1", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData("Ann,23,Hull\nBo,31,York\n", "-NoHeader")]
    [InlineData("# Logger\n00:00,4.1\n00:01,4.2\n", "-NoHeader -Comment '#'")]
    [InlineData("time,temp\ns,°C\n1,4.1\n2,4.2\n", "-HeaderLine 2")]
    [InlineData("id,Do you?\n,Response\n1,Yes\n2,No\n", "-HeaderLine 2")]
    [InlineData("id,Q1\nID,Why?\n\"{\"\"ImportId\"\":1}\",x\n1,Yes\n2,No\n", "-HeaderLine 3")]
    [InlineData("len,mass\ng1,10,0.5\ng2,12,0.7\n", "-HeaderLine 1 -Header")]
    [InlineData("id,name,mass\n,,kg\n1,Ann,60\n2,Bo,70\n", "-HeaderLine 2")]
    [InlineData("a\tb\n1\t\\N\n", "-Quoting Backslash")]
    [InlineData("Disk      Size Mounted on\n/dev/a     10G /\n", "-Delimiter Whitespace")]
    [InlineData("Id Name\n-- ----\n 1 a b\n", "-Delimiter Whitespace")]
    [InlineData("a,b\n1,2\n# restart\n3,4\n", "-Comment '#'")]
    [InlineData("a,b\n'1','x, y'\n'2','z'\n", "-Quoting Single")]
    [InlineData("#Fields: a b\n1 2\n#Fields: b a\n3 4\n", "-HeaderLine 3")]
    [InlineData("a,b\n1,2\nTotal,2\n\n*** END ***\n", "-SkipLast 2")]
    public void A_doubt_gets_one_warning_and_the_same_finding(string text, string remedy)
    {
        _scratch.Open(text).Rows();
        Assert.Contains(remedy, Assert.Single(_scratch.Warnings));
        var audit = new TableAudit(_scratch.Open(text), new([AuditCheck.Header, AuditCheck.BrokenRecord]));
        Assert.Contains(remedy, Assert.Single(audit.Findings, finding => finding.Severity > Severity.Info).Message);
    }

    [Fact]
    public void A_short_report_has_both_its_title_and_its_footer()
    {
        FileTable table = _scratch.Open("Stock\npart,n\nbolt,4\nnut,5\n*** END ***\n");
        Assert.Equal((2, "Footer"), (table.HeaderLine, Assert.Single(new BrokenRecordQuery(table).Results()).Cause));
    }

    [Fact]
    public void More_records_than_a_console_counted_get_a_warning()
    {
        _scratch.Open(" id | note \n----+------\n  1 | two +\n    | lines\n(1 row)\n").Rows();
        Assert.Contains("row count says 1 row", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData(
        "a,b,c\n1,x\ny,2\n3,z,4\n5,p\n\nq\nr,6\n",
        "2 SplitRecord/3 SplitRecord/5 SplitRecord/7 SplitRecord/8 SplitRecord"
    )]
    [InlineData("a,b,c\n0,0,0\n1,x\n2,y\n3,z\n4,5,6\n", "3 /4 /5 ")]
    [InlineData("a,b,c\n1,x\ny,2\n*** END ***\n", "2 SplitRecord/3 SplitRecord/4 Footer")]
    [InlineData("name,a,b\nAnn,1,2\nCarol", "3 ")]
    [InlineData("firm;n\nShell;1.200,5\nBP;3\nTotal;1.203,5\nSource: ONS;\n", "4 Footer/5 Footer")]
    [InlineData("day,n\nMon,3\nTue,4\n,7\n", "4 Footer")]
    [InlineData("\"a,b\",c\n1,2\n\uFEFF\"a,b\",c\n3,4\n\"a,b\",\"c\"\n5,6\n", "3 RepeatedHeader/5 RepeatedHeader")]
    public void Causes_do_not_depend_on_the_blocks(string text, string expected)
    {
        foreach (int size in Enumerable.Range(1, 30))
        {
            var options = new ReadOptions { Tuning = ReadTuning.Default with { BlockSize = size } };
            List<BrokenRecord> found = new BrokenRecordQuery(_scratch.Open(text, options: options)).Results();
            Assert.Equal(expected, string.Join('/', found.Select(record => $"{record.Line} {record.Cause}")));
        }
    }

    [Fact]
    public void What_ends_a_big_file_is_found_far_from_the_sample()
    {
        const int Records = 150_000;
        string body = string.Concat(Enumerable.Range(1, Records).Select(i => $"part {i},2\r\n"));
        foreach (string end in (string[])[$"\r\n({Records} rows affected)\r\n", "\u001A", new('\0', 2 << 20)])
            Assert.Equal((Records, 0), Counts("part,n\r\n" + body + end, new()));
        string report = $"part,n\r\n{body}Total,{2 * Records}\r\n";
        Assert.Equal((Records + 1, 1), Counts(report, new()));
        Assert.Equal((Records, 0), Counts(report, new() { SkipLast = 1 }));
        Assert.Equal((1, 0), Counts(report, new() { SkipLast = Records }));
    }

    [Theory]
    [InlineData(
        "id,part \r\n--,-----\r\n1 ,bolt \r\n\r\n(1 rows affected)\r\n",
        "id,part\r\n--,-----\r\n1,bolt\r\n\r\n(1 rows affected)\r\n"
    )]
    [InlineData("| a | b |\n|---|---|\n| 1 |   |\n", "|a|b|\n|---|---|\n|1||\n")]
    [InlineData("# a\u00A0b \n# c\nx,y\n1, 2\n", "# a\u00A0b \n# c\nx,y\n1,2\n")]
    [InlineData("#Fields: a,b\n #1,x\n#End\u00A0\n", "#Fields: a,b\n\"#1\",x\n#End\u00A0\n")]
    [InlineData("\"a \"\t\"b\"\n\"r\"\t1 \t2\n", "\"a\"\t\"b\"\n\"r\"\t1\t2\n")]
    [InlineData("a,b\n1,x ,\n", "a,b\n1,x,\n")]
    [InlineData("'a','b'\n' O''Neil ',2\n", "'a','b'\n'O''Neil',2\n")]
    [InlineData(
        "a,b\n\" 6\\\" a\\\\b \",\\N\n x\\\ny\\tz ,C:\\new \n",
        "a,b\n\"6\\\" a\\\\b\",\\N\nx\\\ny\\tz,C:\\new\n"
    )]
    [InlineData("\"a\",\"b\"\n1,2\n\uFEFF\"a\",\"b\"\n", "\"a\",\"b\"\n1,2\n\"a\",\"b\"\n")]
    [InlineData("a,b\r\n1,2\r\n\u001A\r\n", "a,b\r\n1,2\r\n")]
    public void A_repair_writes_in_the_dialect_and_spares_other_lines(string text, string expected)
    {
        FileTable table = _scratch.Open(text);
        Assert.Equal(
            expected,
            Saved(
                new CleaningFix(
                    table,
                    Cleaning.Of([SafeFix.Gremlin, SafeFix.PadWhitespace, SafeFix.BlankRecord], table)
                )
            )
        );
    }

    [Theory]
    [InlineData("| a | b | c |\n|---|---|---|\n|   | 2 | 3 |\n", "| b | c |\n|---|---|---|\n| 2 | 3 |\n")]
    [InlineData("#Fields: a b c\n1\t\t3\n#Fields: a b c\n4\t\t6\n", "#Fields: a c\n1\t3\n#Fields: a c\n4\t6\n")]
    [InlineData("\"a\"\t\"b\"\n\"r\"\t\t2\n", "\"b\"\n\"r\"\t2\n")]
    [InlineData("a,b,c\n1,2,,\n", "a,b\n1,2,\n")]
    public void A_field_is_dropped_from_every_header_and_within_the_margins(string text, string expected)
    {
        Assert.Equal(expected, Saved(new CleaningFix(_scratch.Open(text), new() { RemovesEmptyFields = true })));
        Assert.Equal(text.Contains("---") ? 1 : 0, _scratch.Warnings.Count);
    }

    [Fact]
    public void Naming_the_standard_turns_the_shapes_off() =>
        Assert.Equal(
            "--|----/(2 rows)",
            _scratch.Open("id,part\n--,----\n(2 rows)\n", options: new() { Quoting = Quoting.Rfc4180 }).Text()
        );

    private (long Records, long Broken) Counts(string text, ReadOptions options)
    {
        TableInfo info = Assert.Single(new TableInfoQuery(_scratch.Open(text, options: options)).Results());
        return (info.RecordCount, info.BrokenCount);
    }

    private string Saved(Fix fix)
    {
        new TableSaver(fix, new SaveTarget(_scratch.PathOf("out.csv"), MayReplace: true)).Save();
        return Encoding.UTF8.GetString(File.ReadAllBytes(_scratch.PathOf("out.csv")));
    }
}
