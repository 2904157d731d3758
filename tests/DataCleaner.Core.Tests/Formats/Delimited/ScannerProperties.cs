using CsCheck;
using DataCleaner.Checks.Whitespace;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Reading;

namespace DataCleaner.Tests;

[Trait("Category", "Vectors")]
public class ScannerProperties
{
    private static readonly Gen<Dialect> PlainDialects = Gen.Select(
        Property.OneOf(",", ",", "\t", "\t", " ", "::", "é"),
        Gen.Int[1, 4],
        Property.OneOf(Quoting.Auto, Quoting.Auto, Quoting.Rfc4180, Quoting.None),
        Gen.Int[0, 15],
        (delimiter, fields, quoting, flags) =>
            new Dialect(delimiter)
            {
                FieldCount = fields,
                Quoting = quoting,
                HeaderIsQuoted = (flags & 1) != 0,
                LoneCrEndsLines = (flags & 6) == 6,
                Splits = fields > 1 || flags < 8,
            }
    );

    private static readonly Gen<Dialect> MarkedDialects = Gen.Select(
        PlainDialects,
        Gen.Int[0, 11].Array[1, 3],
        (plain, marks) => marks.Aggregate(plain, Marked)
    );

    private static readonly Gen<Dialect> Dialects = Gen.OneOf(PlainDialects, MarkedDialects);

    // Mostly well-formed, so that the vector path gets far before something awkward stops it.
    private static readonly string[] NearlyRegular =
    [
        "\"a,b\",",
        "\"x\"\"y\",",
        "plain,",
        "\"\",",
        ",",
        "\"end\"\r\n",
        "end\n",
        "\"q\"\n",
        "\"t\"\t",
        "t\t",
        "\"two\nlines\",",
        "12\" pipe,",
        "\"open,",
        " \"pad\" ,",
        "\r",
    ];

    private static readonly Gen<string> Texts = Gen.OneOf(
        Property.TextOf(Property.Awkward, 120),
        Property.TextOf(NearlyRegular, 60)
    );

    private static readonly Gen<string> MarkedTexts = Gen.OneOf(
        Texts,
        Property.TextOf([.. NearlyRegular, .. Property.Markup], 40)
    );

    [Fact]
    public void Vector_and_plain_paths_agree_at_every_block_size() =>
        Gen.Select(MarkedTexts, Dialects)
            .Holds(
                120,
                sample =>
                {
                    string expected = Scan(
                        sample.Item1,
                        sample.Item2,
                        new ReadTuning(1 << 16, 1, false, Limits.RecordBytes)
                    );
                    for (int size = 1; size <= Scratch.Bytes(sample.Item1).Length + 1; size++)
                    {
                        Assert.Equal(
                            expected,
                            Scan(sample.Item1, sample.Item2, new ReadTuning(size, 1, true, Limits.RecordBytes))
                        );
                    }
                }
            );

    [Fact]
    public void Rows_and_line_numbers_are_the_same_on_one_thread_and_many() =>
        Gen.Select(
                MarkedTexts,
                Dialects,
                Gen.Int[1, 300],
                Gen.Int[1, 5],
                Property.OneOf(CodePages.Utf8, CodePages.Utf8, CodePages.Utf16, CodePages.Utf32BigEndian, 54936)
            )
            .Holds(
                5000,
                sample =>
                {
                    (string text, Dialect dialect, int blockSize, int threads, int codePage) = sample;
                    Assert.Equal(
                        Scan(text, dialect, new ReadTuning(1 << 16, 1, false, Limits.RecordBytes)),
                        Scan(text, dialect, new ReadTuning(blockSize, threads, true, Limits.RecordBytes), codePage)
                    );
                }
            );

    [Fact]
    public void The_record_limit_does_not_depend_on_the_blocks() =>
        Gen.Select(MarkedTexts, Dialects, Gen.Int[1, 200], Gen.Int[20, 90])
            .Holds(
                4000,
                sample =>
                {
                    (string text, Dialect dialect, int blockSize, int limit) = sample;
                    Assert.Equal(
                        Scan(text, dialect, new ReadTuning(1 << 16, 1, false, limit)),
                        Scan(text, dialect, new ReadTuning(blockSize, 2, true, limit))
                    );
                }
            );

    [Fact]
    public void Valid_RFC_4180_reads_as_it_says() =>
        Gen.Select(
                Gen.Select(Property.TextOf(Property.Awkward, 4), Gen.Bool).Array[3].Array[1, 12],
                Property.OneOf(",", ";", "\t", "|")
            )
            .Holds(
                500,
                sample =>
                {
                    ((string Value, bool Quoted)[][] records, string delimiter) = sample;
                    string Field((string Value, bool Quoted) cell) =>
                        cell.Quoted || cell.Value.IndexOfAny(['"', '\r', '\n', delimiter[0]]) >= 0
                            ? $"\"{cell.Value.Replace("\"", "\"\"")}\""
                            : cell.Value;
                    string text =
                        string.Join(delimiter, "abc".ToCharArray())
                        + "\r\n"
                        + string.Concat(
                            records.Select(record => string.Join(delimiter, record.Select(Field)) + "\r\n")
                        );
                    using var scratch = new Scratch();
                    FileTable table = scratch.Open(
                        text,
                        options: new() { Delimiter = delimiter, Quoting = Quoting.Rfc4180 }
                    );
                    Assert.Equal(
                        records.Select(record => record.Select(cell => cell.Value).ToArray()),
                        table.Records()
                    );
                }
            );

    [Fact]
    public void Validation_agrees_with_the_runtime() =>
        Gen.Select(
                Property.TextOf(["a", "plain text", "é", "東", "😀", "\uD7FF", "\u0800", "\U0010FFFF"], 90),
                Gen.Int[0, 400],
                Property.OneOf<byte>(0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xC0, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5)
            )
            .Holds(
                20000,
                sample =>
                {
                    byte[] bytes = Scratch.Bytes(sample.Item1);
                    if (sample.Item2 < bytes.Length)
                        bytes[sample.Item2] = sample.Item3;
                    Assert.Equal(System.Text.Unicode.Utf8.IsValid(bytes), Utf8Text.IsValid(bytes));
                }
            );

    [Fact]
    public void The_filters_miss_no_padding_and_no_gremlin() =>
        Gen.Select(Texts, Property.OneOf(",", "\t", "::"), Gen.Bool)
            .Holds(
                1000,
                sample =>
                {
                    (string text, string delimiter, bool allWhitespace) = sample;
                    using var scratch = new Scratch();
                    FileTable table = scratch.Open(
                        $"a{delimiter}b\n{text}",
                        options: new()
                        {
                            Delimiter = delimiter,
                            HeaderLine = 1,
                            Encoding = Encoding.UTF8,
                        }
                    );
                    var cells = table
                        .Rows()
                        .SelectMany(row =>
                            row.Values.Select((value, field) => (row.Line, Number: field + 1, Value: value))
                        )
                        .ToList();
                    Assert.Equal(
                        cells.Where(cell => cell.Value != (allWhitespace ? cell.Value.Trim() : cell.Value.Trim(' '))),
                        new PadWhitespaceQuery(table, null, allWhitespace)
                            .Results()
                            .Select(padded => (padded.Line, padded.FieldNumber, padded.Value))
                    );
                    int gremlins = text.Count(character => character is '\r' or '\0' or '\u00A0' or '\u200B');
                    Assert.Equal(gremlins, new GremlinQuery(table).Results().Count);
                    Assert.Equal(
                        gremlins,
                        new GremlinTallyQuery(table, null, false, false).Results().Sum(tally => tally.Count)
                    );
                }
            );

    [Fact]
    public void Every_gremlin_passes_the_filter()
    {
        int[] all = [.. Enumerable.Range(0, 0x110000).Where(codePoint => Rune.IsValid(codePoint))];
        using var scratch = new Scratch();
        FileTable table = scratch.Open(
            "a\n" + string.Concat(all.Select(codePoint => $"x{char.ConvertFromUtf32(codePoint)}x\n")),
            options: new() { Encoding = Encoding.UTF8 }
        );
        List<GremlinTally> found = new GremlinTallyQuery(table, null, false, false).Results();
        Assert.Equal(
            all.Where(Characters.IsGremlin).Select(GremlinNames.CodePoint),
            found.Select(tally => tally.CodePoint)
        );

        // Unicode has 65 controls, 19 other white spaces and 4,174 default-ignorables. 260 of those are variation selectors.
        Assert.Equal(65 - 2 + 19 - 1 + 4174 - 260, found.Count);
    }

    private static Dialect Marked(Dialect dialect, int mark) =>
        mark switch
        {
            0 => dialect with { Quoting = Quoting.Single },
            1 or 2 => dialect with { Quoting = Quoting.Backslash },
            3 => dialect with { Delimiter = Delimiters.Whitespace, Splits = true },
            4 => dialect with { Comment = "#"u8.ToArray() },
            5 => dialect with { Comment = "#"u8.ToArray(), IsLog = true },
            6 => dialect with { Rule = "--,----"u8.ToArray() },
            7 => dialect with { Rule = [], IsFramed = true },
            8 => dialect with { EndsWithDelimiter = true },
            9 => dialect with { RecordEnd = "\r\n"u8.ToArray(), LoneCrEndsLines = false },
            10 => dialect with { RecordEnd = "\r"u8.ToArray(), LoneCrEndsLines = true },
            _ => dialect with { RecordEnd = ";;"u8.ToArray(), LoneCrEndsLines = false },
        };

    /// <summary>Goes straight to the blocks: an ordinary opening would hold so small a file whole.</summary>
    private static string Scan(string text, Dialect dialect, ReadTuning tuning, int codePage = CodePages.Utf8)
    {
        var options = new ReadOptions { Tuning = tuning, Encoding = CodePages.Get(codePage) };
        using var file = new SourceFile("t", new MemoryStream(Scratch.Bytes("x" + text, codePage)), null);
        using var source = new TextSource(file, options, default);
        var rows = new List<ReadRow>();
        try
        {
            new BatchPump(
                source,
                new RecordJoiner(source.Unused, false, 1, "t", tuning),
                dialect,
                rows.Collector(),
                default
            ).Run();
        }
        catch (TableException error)
        {
            return string.Join('\n', rows) + error.Message;
        }
        return string.Join('\n', rows);
    }
}
