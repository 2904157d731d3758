using CsCheck;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Parquet.Writing;
using DataCleaner.Formats.Structured;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class ParquetTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Numbers => [.. ParquetTarget.SampleNames.Where(name => name.Contains("numbers"))];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("duckdb-types.parquet")]
    [InlineData("duckdb-types-v2.parquet")]
    public void Every_type_is_read_exactly(string sample) =>
        Assert.Equal(
            """
            bool true||false
            i8 -128||
            u32 4294967295||
            u64 18446744073709551615||
            i64 -9223372036854775808||
            float 0.1||-Infinity
            double NaN||1E+21
            d4 1.50||
            d18 -0.001000||
            d38 -1234567890123456789012345678.0123456789||0.0000000000
            date 2024-02-29||-0043-03-15
            time 23:59:59.000001||
            timetz 10:00:00Z||
            us 1969-12-31T23:59:59.5||infinity
            ms 2024-01-31T10:00:00.123||
            ns 2024-01-31T10:00:00.123456789||
            utc 2024-01-31T09:00:00Z||
            uuid 123e4567-e89b-12d3-a456-426614174000||
            span P14M3DT4.5S||
            blob \xAA\x5Cb||
            text Köln "x"||
            enum b||
            list [1,null,3]||[]
            struct.x 1||
            struct.y.z q||
            map {"1":["a\""],"2":[]}||{}
            deep [{"a":[[1.5,"Infinity"],[],null],"b":"2020-01-01"},null]||
            fixed [1,2]||
            variant {"a":[1,2]}||[1.5,{"k":null},"s"]
            """.ReplaceLineEndings("\n"),
            ByField(ParquetTarget.Sample(sample))
        );

    [Fact]
    public void Old_types_and_invalid_text_are_read()
    {
        Assert.Equal(
            "int96 2024-01-31T10:00:00.123456789|1969-12-31T23:59:59.999999999\nhalf 1.5|\nms "
                + "01:00:00.5|00:00:00\nnone |\nlatin Köln|ok",
            ByField(ParquetTarget.Sample("arrow-old.parquet"))
        );
        Assert.Contains("not valid UTF-8, the first in record 1", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Every_compression_and_encoding_is_read(string sample)
    {
        using Table table = Open(ParquetTarget.Sample(sample));

        Assert.Equal(
            Enumerable
                .Range(0, 150)
                .Select(i =>
                    FormattableString.Invariant(
                        $"{(i * i) - 500}|{(i % 5 > 0 ? $"w{i % 3}" : "")}|id{i}|{i / 4.0}|{(i % 3 == 0 ? "true" : "false")}"
                    )
                ),
            table.Text().Split('/')
        );
    }

    [Fact]
    public void A_damaged_field_is_noticed_by_its_checksum_and_is_not_read_unless_needed()
    {
        byte[] bytes = ParquetTarget.Sample("arrow-numbers-checksums.parquet");
        bytes[bytes.AsSpan().IndexOf("id149"u8)] = (byte)'x';
        using Table table = Open(bytes);
        var rows = new List<ReadRow>();

        table.ReadFields(rows.Collector(), [0, 3]);

        Assert.Equal(["21701", "", "", "37.25"], rows[^1].Values);
        Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(table.Rows));
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused()
    {
        byte[] whole = ParquetTarget.Sample("duckdb-numbers-snappy.parquet");
        for (int length = 5; length < whole.Length; length += 37)
            Assert.Equal(ErrorId.BadArchive, Property.ErrorOf(() => Open(whole[..length])));
    }

    [Fact]
    public void Any_damage_is_read_or_refused()
    {
        var target = new ParquetTarget();
        Gen.Select(Property.OneOf([.. target.Seeds]), Gen.Int[0, 100_000], Gen.Byte)
            .Select(
                (seed, at, value) => (byte[])[.. seed[..(at % seed.Length)], value, .. seed[((at % seed.Length) + 1)..]]
            )
            .HoldsUnlessRefused(400, 0.1, target.Try);
    }

    [Theory]
    [InlineData("Integer", "1", "-9223372036854775808", "")]
    [InlineData("Decimal", "1.50", "-0.25")]
    [InlineData("Decimal", "18446744073709551615", "1")]
    [InlineData("Decimal", "0.0000000000000000000000000001")]
    [InlineData("Double", "1.5", "2", "0.0001", "1E-05", "NaN", "-0", "0.30000000000000004")]
    [InlineData("Boolean", "true", "false")]
    [InlineData("Date", "0001-01-01", "9999-12-31", "1969-12-31")]
    [InlineData("Timestamp", "1969-12-31T23:59:59.999999", "2024-03-31T02:30:00")]
    [InlineData("UtcTimestamp", "2024-01-31T10:00:00.5Z")]
    [InlineData("Text", "01067", "1")]
    [InlineData("Text", "1.50", "2")]
    [InlineData("Text", "0.00001", "1")]
    [InlineData("Text", "1E5")]
    [InlineData("Text", "+1")]
    [InlineData("Text", "True")]
    [InlineData("Text", "2023-02-29")]
    [InlineData("Text", "2024-01-31T10:00:00.50")]
    [InlineData("Text", "2024-01-31", "2024-01-31T10:00:00")]
    public void A_field_gets_a_type_only_if_it_reads_back_the_same(string type, params string[] values)
    {
        ulong types = values
            .Where(value => value != "")
            .Aggregate(ColumnTypes.All, (left, value) => left & ColumnTypes.Of(Scratch.Bytes(value), left));

        Assert.Equal(type, ColumnTypes.Choose(new TypedField("v", types, ValueKinds.None)).Type.ToString());
        Assert.Equal(
            values,
            WrittenAndRead([.. values.Select(value => new[] { value })], "v").Select(record => record[0])
        );
    }

    [Fact]
    public void Any_values_read_back_the_same()
    {
        string[] pieces = ["-", "0", "0", "1", "7", ".", ".", "50", "123456789", "E+", "2024-02-29", "T10:00:00", "Z"];
        Gen.Select(Property.TextOf(pieces, 5), Property.TextOf(Property.Awkward, 4))
            .Select((number, text) => new[] { number, text })
            .Array[1, 2]
            .Holds(150, records => Assert.Equal(records, WrittenAndRead(records, "a.b", " é ")));
    }

    [Fact]
    public void Several_row_groups_and_stripes_keep_their_order()
    {
        string[][] records =
        [
            .. Enumerable
                .Range(0, 250_000)
                .Select(i => new[] { $"{i}", i % 9999 == 0 ? new string('x', 1 << 20) : $"w{i % 7}" }),
        ];

        Assert.Equal(
            records.Select(record => string.Concat(record)),
            WrittenAndRead(records, "n", "word").Select(record => string.Concat(record))
        );
    }

    [Fact]
    public void The_footer_claims_no_range_of_text_which_could_make_a_reader_skip_values()
    {
        WrittenAndRead(
            [
                ["ｆ"],
                ["😀"],
            ],
            "name"
        );
        byte[] file = File.ReadAllBytes(_scratch.PathOf("written.parquet"));
        string footer = Encoding.UTF8.GetString(file[^(8 + BitConverter.ToInt32(file, file.Length - 8))..]);

        Assert.Contains("name", footer, StringComparison.Ordinal);
        Assert.DoesNotContain("😀", footer, StringComparison.Ordinal);
    }

    private List<string[]> WrittenAndRead(string[][] records, params string[] names)
    {
        string path = _scratch.PathOf("written.parquet");
        new TableSaver(new Fix(_scratch.Piped(names, records)), new SaveTarget(path, MayReplace: true)).Save();
        using Table table = TableFormats.Open(path, new(), _scratch);
        Assert.Equal(names, table.Fields.Headers);
        return table.Records();
    }

    private string ByField(byte[] file)
    {
        using Table table = Open(file);
        List<string[]> records = table.Records();
        return string.Join(
            '\n',
            table.Fields.Names.Select(
                (name, field) => $"{name} {string.Join('|', records.Select(record => record[field]))}"
            )
        );
    }

    private Table Open(byte[] bytes)
    {
        File.WriteAllBytes(_scratch.PathOf("t.parquet"), bytes);
        return TableFormats.Open(_scratch.PathOf("t.parquet"), new(), _scratch);
    }
}
