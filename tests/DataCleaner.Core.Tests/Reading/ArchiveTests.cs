using System.IO.Compression;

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
            "Import-Excel",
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

    private static string Meta(string attributes) =>
        $"""
            <archive xmlns="http://rs.tdwg.org/dwc/text/">
              <core {attributes}><files><location>./core.txt</location></files><id index="0"/>
                <field index="1" term="{Terms}locality" default="unknown"/><field term="{Terms}country" default="AU"/></core>
              <extension fieldsTerminatedBy=";"><files><location>more.txt</location></files><coreid index="0"/><field index="1" term="{Terms}sex"/></extension>
            </archive>
            """;

    private static string Imported(Table table) =>
        (string)
            Assert.Single(
                new RecordImport(table, null, false, names =>
                    values => string.Join(' ', names.Zip(values, (name, value) => $"{name}={value}"))
                ).Results()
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
