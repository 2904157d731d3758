using System.IO.Compression;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Standards.DarwinCore;
using DataCleaner.Storage;
using DataCleaner.Transforms.Combining;

namespace DataCleaner.Tests;

public sealed class ArchiveTests : IDisposable
{
    private const string Terms = "http://rs.tdwg.org/dwc/terms/";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_gzip_cut_anywhere_is_refused()
    {
        byte[] first = Gzip("a,b\n" + string.Concat(Enumerable.Range(0, 60).Select(i => $"{i},{i * 7919}\n"))),
            whole = [.. first, .. Gzip("x,y\n")];
        Assert.Equal(61, _scratch.Open(whole).Records().Count);
        foreach (int length in Enumerable.Range(2, whole.Length - 2).Where(length => length != first.Length))
        {
            Assert.Equal(
                (length, ErrorId.BadArchive),
                (length, Property.ErrorOf(() => _scratch.Open(whole[..length]).Rows()))
            );
        }
    }

    [Fact]
    public void A_gzip_with_a_wrong_checksum_is_refused_and_one_with_padding_is_not()
    {
        byte[] bytes = Gzip("a,b\n1,2\n");
        Assert.Equal("1|2", _scratch.Open([.. bytes, .. new byte[500]]).Text());
        bytes[^6] ^= 1;
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => _scratch.Open(bytes).Rows()));
    }

    [Fact]
    public void A_zip_with_one_table_needs_no_entry() =>
        Assert.Equal(
            "1|2",
            Zip(
                    null,
                    ("README.txt", "hello"),
                    ("__MACOSX/._t.csv", "x"),
                    ("data/t.csv", "a,b\n1,2\n"),
                    ("map.png", "x")
                )
                .Text()
        );

    [Fact]
    public void Several_tables_are_listed_and_one_can_be_chosen()
    {
        (string, string)[] members = [("one.csv", "a,b\n1,2\n"), ("in/two.csv", "a,b\n3,4\n")];
        TableException error = Assert.Throws<TableException>(() => Zip(null, members));
        Assert.Equal((ErrorId.AmbiguousEntry, true), (error.Id, error.Message.Contains("one.csv, in/two.csv")));
        Assert.Equal("3|4", Zip("TWO.csv", members).Text());
        Assert.Equal(ErrorId.EntryNotFound, Property.ErrorOf(() => Zip("three.csv", members)));
    }

    [Fact]
    public void A_workbook_is_named_as_one() =>
        Assert.Contains(
            "a workbook",
            Assert.Throws<TableException>(() => Zip(null, ("[Content_Types].xml", ""), ("xl/workbook.xml", ""))).Message
        );

    [Theory]
    [InlineData("", "1,\"x,y\"\n", "id=1 locality=x,y country=AU")]
    [InlineData("fieldsTerminatedBy='\\t' fieldsEnclosedBy=''", "1\t\"x\"\n", "id=1 locality=\"x\" country=AU")]
    [InlineData("fieldsEnclosedBy=\"'\"", "1,'x,y'\n", "id=1 locality=x,y country=AU")]
    [InlineData("ignoreHeaderLines='1'", "key,place\n1,\n", "key=1 place=unknown country=AU")]
    [InlineData("ignoreHeaderLines='2'", "title\nkey,place\n1,x,z\n", "id=1 locality=x Field3=z country=AU")]
    public void Meta_xml_gives_the_dialect_the_names_and_the_defaults(string attributes, string core, string expected)
    {
        FileTable table = Zip(
            null,
            ("dwca/meta.xml", Meta(attributes)),
            ("dwca/core.txt", core),
            ("dwca/more.txt", "1;v\n")
        );
        Assert.Equal(expected, Imported(table));
    }

    [Fact]
    public void An_extension_is_read_in_its_own_dialect() =>
        Assert.Equal(
            "coreid=1 sex=v,w",
            Imported(Zip("more.txt", ("meta.xml", Meta("")), ("core.txt", "1,x\n"), ("more.txt", "1;v,w\n")))
        );

    [Theory]
    [InlineData(
        "<!DOCTYPE archive [<!ENTITY e 'x'>]><archive><core><files><location>core.txt</location></files></core></archive>"
    )]
    [InlineData("<archive><core><files><location>core.txt</location>")]
    [InlineData("<archive><core><files><location>../elsewhere.txt</location></files></core></archive>")]
    [InlineData(
        "<archive><core><files><location>core.txt</location></files><field index='2000000000' term='x'/></core></archive>"
    )]
    [InlineData("<archive><core encoding='none'><files><location>core.txt</location></files></core></archive>")]
    public void A_bad_meta_xml_is_a_bad_archive(string meta) =>
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => Zip(null, ("meta.xml", meta), ("core.txt", "1,x\n"))));

    [Theory]
    [InlineData("fieldsTerminatedBy='\\t' fieldsEnclosedBy='\"'", "1\t\"x\n2\ty\"\n", "1|x\n2\ty")]
    [InlineData("fieldsTerminatedBy='\\t' fieldsEnclosedBy=''", "1\t\"x\"\n2\t\"y\n3\tz\"\n", "1|\"x\"/2|\"y/3|z\"")]
    [InlineData("fieldsEnclosedBy=\"'\"", "1,'x,y'\n2,\"z\"\n", "1|x,y/2|\"z\"")]
    [InlineData("fieldsTerminatedBy=' '", "1 x,y\n2 z\n", "1|x,y/2|z")]
    [InlineData("fieldsTerminatedBy='\t'", "1\tx y\n", "1|x y")]
    [InlineData("linesTerminatedBy='|'", "1,x\ny|2,z|\n", "1|x\ny/2|z")]
    [InlineData("linesTerminatedBy='\\r\\n'", "1,x\ny\r\n2,z\r\n", "1|x\ny/2|z")]
    [InlineData("linesTerminatedBy='\\r'", "1,x\ny\r2,z\r", "1|x\ny/2|z")]
    [InlineData("linesTerminatedBy='\\r\\n'", "1,x\n2,y\r\n3,z\n", "1|x/2|y/3|z")]
    [InlineData("linesTerminatedBy='\\n'", "1,x\r\n2,z\r\n", "1|x/2|z")]
    [InlineData("ignoreHeaderLines='2'", "a,b\nc,d\n1,x\n", "1|x")]
    [InlineData("ignoreHeaderLines='1' fieldsEnclosedBy=''", "id,locality\n1,\"x\"\n", "1|\"x\"")]
    public void Meta_xml_is_obeyed_and_a_copy_reads_the_same_without_it(string attributes, string core, string records)
    {
        FileTable table = Zip(null, ("meta.xml", Meta(attributes)), ("core.txt", core));
        Assert.Equal(records, table.Text());
        new TableSaver(new Fix(table), new SaveTarget(_scratch.PathOf("copy.txt"), false)).Save();
        FileTable copy = _scratch.Reopen("copy.txt");
        Assert.Equal(("id|locality", records), (string.Join('|', copy.Fields.Names), copy.Text()));
        Assert.Empty(_scratch.Warnings);
    }

    [Theory]
    [InlineData("UTF-8", CodePages.Utf8, "\uFEFF")]
    [InlineData("UTF-16", CodePages.Utf16BigEndian, "")]
    [InlineData("UTF-16", CodePages.Utf16, "")]
    [InlineData("UTF-16", CodePages.Utf16BigEndian, "\uFEFF")]
    public void Several_locations_are_one_table(string encoding, int codePage, string bom)
    {
        string meta = Meta($"encoding='{encoding}' ignoreHeaderLines='1'")
            .Replace("core.txt</location>", "core.txt</location><location>b.txt</location><location>c.txt</location>");
        byte[] zip = Scratch.Zip(
            ("meta.xml", Scratch.Bytes(meta)),
            ("core.txt", Scratch.Bytes(bom + "id,place\n1,Évora", codePage)),
            ("b.txt", Scratch.Bytes(bom + "id,place\n", codePage)),
            ("c.txt", Scratch.Bytes(bom + "id,place\r\n2,東京\r\n", codePage))
        );
        Assert.Equal("1|Évora/2|東京", _scratch.Open(zip).Text());
    }

    [Fact]
    public void Two_terms_on_one_index_both_get_its_value()
    {
        string meta = Meta("").Replace("<id index=\"0\"/>", $"<id index='0'/><field index='1' term='{Terms}place'/>");
        FileTable table = Zip(null, ("meta.xml", meta), ("core.txt", "1,x\n"));
        Assert.Equal("id=1 place=x locality=x country=AU", Imported(table));
        Assert.Equal("place=x", Imported(table, (fields, _) => [fields.IndexOf("place")]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100_000)]
    public void Zeros_may_pad_a_whole_gzip_and_hide_no_damage(int count)
    {
        byte[] zeros = new byte[count],
            whole = [.. Gzip("a,b\n1,2\n"), .. Gzip("3,4\n")];
        Assert.Equal("1|2/3|4", _scratch.Open([.. whole, .. zeros]).Text());
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => _scratch.Open([.. whole[..^12], .. zeros]).Rows()));
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => _scratch.Open([.. whole, .. zeros, .. whole]).Rows()));
    }

    [Theory]
    [InlineData(8, 1, "is encrypted")]
    [InlineData(10, 14, "is packed with LZMA")]
    public void A_member_that_cannot_be_unpacked_is_not_called_corrupt(int offset, byte value, string reason)
    {
        byte[] zip = Scratch.Zip(("t.csv", Scratch.Bytes("a,b\n1,2\n")));
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + offset] = value;
        string message = Assert.Throws<TableException>(() => _scratch.Open(zip)).Message;
        Assert.Contains(reason, message);
        Assert.DoesNotContain("corrupt", message);
    }

    [Theory]
    [InlineData(437, "Zürich.csv")]
    [InlineData(CodePages.Utf8, "Zürich.csv")]
    public void An_unmarked_name_is_code_page_437_unless_it_is_UTF_8(int codePage, string name)
    {
        byte[] written = Scratch.Bytes(name, codePage),
            standIn = Scratch.Bytes(new string('q', written.Length));
        byte[] zip = Scratch.Zip((Encoding.ASCII.GetString(standIn), Scratch.Bytes("a,b\n1,2\n")));
        for (int at; (at = zip.AsSpan().IndexOf(standIn)) >= 0;)
            written.CopyTo(zip, at);
        Assert.Equal(name, _scratch.Open(zip).FileName);
    }

    [Fact]
    public void An_archive_knows_its_other_tables_but_from_a_pipe_cannot_open_them()
    {
        FileTable table = Zip(null, ("d/meta.xml", Meta("rowType='x/Event'")), ("d/core.txt", "1,x\n"));
        Assert.Equal(
            [("Event", 0, "d/core.txt"), ("", 0, "d/more.txt")],
            DarwinCoreArchive
                .TablesAround(table)
                .Select(meta => (meta.RowType, meta.IdColumn!.Value, meta.Entries.Single()))
        );

        var pipe = new BorrowedStream(new MemoryStream(File.ReadAllBytes(table.Path)));
        using var piped = new FileTable("pipe", new SourceFile("pipe", pipe, null), new(), _scratch);
        Assert.Equal(ErrorId.ReadFailed, Property.ErrorOf(() => DarwinCoreArchive.TablesAround(piped)));
    }

    [Theory]
    [InlineData("a\0b.csv", "a_b.csv", "a_b.csv")]
    [InlineData("C:t.csv", "C:t.csv", "C_t.csv")]
    [InlineData("at 12:30?.csv", "at 12:30?.csv", "at 12_30_.csv")]
    public void A_copy_is_a_file_in_the_folder_whatever_the_member_is_called(
        string member,
        string onUnix,
        string onWindows
    )
    {
        FileTable table = Zip(null, (member, "a,b\n1,2\n"));
        string folder = Directory.CreateDirectory(_scratch.PathOf("out")).FullName;
        SaveTarget target = new Destinations(folder, [table.Path], mayReplace: false).For(table);
        Assert.Equal(Path.Combine(folder, OperatingSystem.IsWindows() ? onWindows : onUnix), target.Path);
    }

    private static string Meta(string attributes) =>
        $"""
            <archive xmlns="http://rs.tdwg.org/dwc/text/">
              <core {attributes}><files><location>./core.txt</location></files><id index="0"/>
                <field index="1" term="{Terms}locality" default="unknown"/><field term="{Terms}country" default="AU"/></core>
              <extension fieldsTerminatedBy=";"><files><location>more.txt</location></files><coreid index="0"/><field index="1" term="{Terms}sex"/></extension>
            </archive>
            """;

    private static string Imported(Table table, FieldPicker? fields = null) =>
        (string)
            Assert.Single(
                SharedTerms
                    .Import(
                        table,
                        fields,
                        false,
                        names => values => string.Join(' ', names.Zip(values, (name, value) => $"{name}={value}"))
                    )
                    .Results()
            );

    private FileTable Zip(string? entry, params (string Name, string Text)[] members) =>
        _scratch.Open(
            Scratch.Zip([.. members.Select(member => (member.Name, Scratch.Bytes(member.Text)))]),
            "t.zip",
            new() { Entry = entry }
        );

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(Scratch.Bytes(text));
        return packed.ToArray();
    }
}
