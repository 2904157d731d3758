using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Reading;
using DataCleaner.Storage;
using DataCleaner.Transforms;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

public sealed class RewriteTests : IDisposable
{
    private const int Latin1 = 28591;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("a,b\n1,\"Big\" Creek \n", "a,b\n1,\"Big\" Creek\n")]
    [InlineData("a,b\n1, \"x, y\" \n", "a,b\n1,\"x, y\"\n")]
    [InlineData("a,b\n1, \"x\u200B\"\n  \u200B\n2,y", "a,b\n1,\"x\"\n\"\"\n2,y")]
    [InlineData("a\n x\n ", "a\nx\n\"\"")]
    [InlineData("a,b,c\n1,\"open,x\n2,12\" ,y\n3,z ,\"q\"\n", "a,b,c\n1,\"open,x\n2,12\" ,y\n3,z ,\"q\"\n", false)]
    [InlineData("a,b,c\n1,\"open,x\n2,12\"\u200B,y\n", "a,b,c\n1,\"open,x\n2,\"12\"\"\",y\n")]
    [InlineData("a\tb\n1\t\"5 km \n2\t12\" \n", "a\tb\n1\t\"5 km\n2\t12\"\n")]
    [InlineData("a;b\n\u200B\";\";\"\"\"\n", "a;b\n\"\"\"\";\";\"\"\"\n")]
    [InlineData("Ti\u200Btle ,\na ,b\n1,2\n", "Title ,\na,b\n1,2\n")]
    [InlineData("a,b\r\n1,x\r\r\n2,y\n", "a,b\r\n1,x\r\n2,y\n")]
    public void Quotes_are_added_only_where_the_file_would_read_differently(
        string before,
        string after,
        bool trims = true
    ) =>
        Assert.Equal(
            after,
            Rewrite(
                before,
                table => Cleaning.Of(trims ? [SafeFix.Gremlin, SafeFix.PadWhitespace] : [SafeFix.Gremlin], table)
            )
        );

    [Theory]
    [InlineData("a,b,c\n1,,2\n3\n4,,5,6\n", "a,c\n1,2\n3\n4,5,6\n")]
    [InlineData("a,b\r\nx\r,\n", "a\r\n\"x\r\"\n")]
    [InlineData("a,b\n1,\n,", "a\n1\n\"\"")]
    [InlineData("a,b\n,\n", "a,b\n,\n")]
    public void Dropping_a_field_keeps_every_record(string before, string after) =>
        Assert.Equal(after, Rewrite(before, _ => new Cleaning { RemovesEmptyFields = true }));

    [Theory]
    [InlineData(
        "a,b\n\u00C3\u00A9\u00C3\u00A9\u00C3\u00A9, \"th\u00E9\u00A0\u00C2\u00AD\"\n",
        "a,b\n\u00C3\u00A9\u00C3\u00A9\u00C3\u00A9,\"th\u00E9\u00A0\"\n"
    )]
    [InlineData("a,b\n1, Fran\u008Doise\n2,x\u00A0y\n", "a,b\n1,Fran\u008Doise\n2,x\u00A0y\n")]
    [InlineData("a,b\n1,\u0082\u00A0\u0082\u00AD \n", "a,b\n1,\u0082\u00A0\u0082\u00AD\n")]
    [InlineData("a,b\n1,\n,\u008D\n", "a,b\n1,\n,\u008D\n")]
    public void Doubtful_bytes_are_left_with_a_warning(string before, string after)
    {
        Assert.Equal(
            after,
            Rewrite(
                before,
                table => Cleaning.Of(Enum.GetValues<SafeFix>()[..4], table) with { RemovesEmptyFields = true },
                Latin1
            )
        );
        Assert.Single(_scratch.Warnings, warning => warning.Contains("left alone"));
    }

    [Fact]
    public void Second_spellings_and_half_characters_keep_their_bytes()
    {
        // Shift-JIS has two codes for this character, and an encoder would write the other.
        Assert.Equal(
            "a,b\n1,\u00ED\u0040\u0081\n",
            Rewrite("a,b\n1, \u00ED\u0040\u0081\n", Trimming, Latin1, new() { Encoding = CodePages.Get(932) })
        );
        Assert.Equal("ÿþa\0\n\0\0\u00D8\n\0!", Rewrite("ÿþa\0\n\0 \0\0\u00D8\n\0!", Trimming, Latin1));
    }

    [Fact]
    public void A_cleaned_first_value_never_becomes_a_byte_order_mark() =>
        Assert.Equal("\"ÿþ\",b\n1,2\n", Rewrite(" ÿþ,b\n1,2\n", Trimming, Latin1));

    [Fact]
    public void A_value_that_needs_quotes_is_refused_when_they_are_off()
    {
        var map = new ValueMap();
        map.Add(null, "x", "y,z");
        FileTable table = _scratch.Open("a,b\n1,x\n", options: new() { Quoting = Quoting.None });
        Assert.Equal(ErrorId.CannotQuote, Property.ErrorOf(() => Save(new ValueMapFix(table, (_, _) => [1], map))));
        Assert.Single(Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void A_new_field_goes_after_the_last_of_the_header()
    {
        FileTable table = _scratch.Open("d,x\n1 May 2020,a\n2 May 2020\n\n3 May 2020,b,c\nno,e\n");
        Save(
            new DateFix(
                table,
                (_, _) => [0],
                new DateConverter([], "d, M", CultureInfo.InvariantCulture),
                "x",
                Emptiness.Default
            )
        );
        Assert.Equal(
            "d,x,x_2\n1 May 2020,a,\"1, 5\"\n2 May 2020,,\"2, 5\"\n\n3 May 2020,b,\"3, 5\",c\nno,e,\n",
            File.ReadAllText(_scratch.PathOf("out.csv"))
        );
    }

    [Fact]
    public void A_source_that_changes_during_a_rewrite_is_not_replaced()
    {
        FileTable table = _scratch.Open("a,b\n1, x\n");
        var saver = new TableSaver(
            new CleaningFix(table, Trimming(table)),
            Destinations.InPlace(table, keepsBackup: true)
        );
        Assert.Equal(
            ErrorId.SourceChanged,
            Property.ErrorOf(() => saver.Save(_ => File.AppendAllText(table.Path, "2,y\n")))
        );
        Assert.Equal("a,b\n1, x\n2,y\n", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    [Theory]
    [InlineData("a\u00A0\u200B\u00A0b", "a b")]
    [InlineData("\u00A0a\u00A0 b\u00A0", "a b")]
    [InlineData("a\u200Db", "ab")]
    [InlineData("می\u200Cخواهم", "می\u200Cخواهم")]
    [InlineData("അവന്\u200D", "അവന്\u200D")]
    [InlineData("❤\uFE0F\u200D🔥\u200D", "❤\uFE0F\u200D🔥")]
    [InlineData("🏴\U000E0067\U000E0062\U000E007Fx\U000E0067", "🏴\U000E0067\U000E0062\U000E007Fx")]
    public void Gremlins_go_unless_a_word_needs_them(string before, string after) =>
        Assert.Equal(
            $"a,b\n1,{after}\n",
            Rewrite($"a,b\n1,{before}\n", table => Cleaning.Of([SafeFix.Gremlin], table))
        );

    private static Cleaning Trimming(Table table) => Cleaning.Of([SafeFix.PadWhitespace], table);

    private ChangeSummary Save(Fix fix) => new TableSaver(fix, new SaveTarget(_scratch.PathOf("out.csv"), true)).Save();

    private string Rewrite(
        string text,
        Func<Table, Cleaning> cleaning,
        int codePage = CodePages.Utf8,
        ReadOptions? options = null
    )
    {
        FileTable table = _scratch.Open(Scratch.Bytes(text, codePage), options: options);
        Save(new CleaningFix(table, cleaning(table)));
        return Encoding.GetEncoding(codePage).GetString(File.ReadAllBytes(_scratch.PathOf("out.csv")));
    }
}
