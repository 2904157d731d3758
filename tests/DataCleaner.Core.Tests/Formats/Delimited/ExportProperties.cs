using CsCheck;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Reading;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public class ExportProperties
{
    private static readonly string[] Pieces =
    [
        .. Property.Awkward.Where(piece => piece is not ("東" or "😀" or "\u200B")),
        "|",
        "sep=;",
        "#TYPE x",
        "1,5",
    ];

    private static readonly Gen<string[][]> Tables = Gen.Int[1, 4]
        .SelectMany(width => Property.TextOf(Pieces, 3).Array[width].Array[2, 7]);

    private static readonly Gen<ExportOptions> Options = Gen.Select(
        Property.OneOf(",", "\t", ";", "|", "::", " "),
        Property.OneOf("utf8", "utf8BOM", "utf-16", "utf-16BE", "utf-32", "1252", "macintosh"),
        Gen.Enum<LineEnding>(),
        Gen.Int[0, 11],
        (delimiter, encoding, ending, flags) =>
            new ExportOptions
            {
                Delimiter = delimiter,
                Encoding = CodePages.Find(encoding),
                LineEnding = ending,
                QuoteAll = flags % 4 == 0,
                NoHeader = flags % 3 == 0,
            }
    );

    [Fact]
    public void Whatever_is_written_reads_back_the_same() =>
        Gen.Select(Tables, Options)
            .Holds(
                2000,
                sample =>
                {
                    (string[][] rows, ExportOptions options) = sample;
                    using var scratch = new Scratch();
                    new TableSaver(
                        new Fix(scratch.Piped(rows[0], rows[1..])),
                        new SaveTarget(scratch.PathOf("out.dat"), false),
                        options
                    ).Save();

                    // Only what no reader could tell from the file is given.
                    FileTable table = scratch.Reopen(
                        "out.dat",
                        new()
                        {
                            Delimiter = Delimiters.Detectable.Contains(options.Delimiter) ? null : options.Delimiter,
                            Encoding = options.Encoding.IsSingleByte ? options.Encoding : null,
                            NoHeader = options.NoHeader,
                        }
                    );
                    Assert.Equal(rows[1..], table.Records());
                    Assert.Equal(
                        new FieldList([.. rows[0].Select(name => options.NoHeader ? "" : name)]).Names,
                        table.Fields.Names
                    );
                }
            );

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("\tx", "'\tx")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData("+1.5e3", "+1.5e3")]
    [InlineData("a=b", "a=b")]
    public void For_Excel_no_text_runs_as_a_formula(string value, string written)
    {
        using var scratch = new Scratch();
        new TableSaver(
            new Fix(
                scratch.Piped(
                    ["=a", "b"],
                    [
                        [value, ""],
                    ]
                )
            ),
            new SaveTarget(scratch.PathOf("out.csv"), false),
            new() { ForExcel = true }
        ).Save();
        FileTable table = scratch.Reopen("out.csv");
        Assert.Equal(("'=a", written), (table.Fields.Names[0], table.Records()[0][0]));
    }
}
