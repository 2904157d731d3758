using System.Text.Json;
using CsCheck;
using DataCleaner.Formats;
using DataCleaner.Formats.Json;

namespace DataCleaner.Tests;

public sealed class JsonTableTests : IDisposable
{
    private static readonly Gen<string> Strings = Property
        .TextOf([.. Property.Awkward, "\\", "{", "}", "[", "]"], 5)
        .Select(Gen.Bool, (text, escapes) => escapes ? JsonSerializer.Serialize(text) : JsonWriter.Compact(text));

    private static readonly Gen<string> Space = Property.OneOf("", "", "", " ", "\n", "\r\n    ", "\r", "\t");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Category", "Vectors")]
    public void Any_table_in_any_layout_is_read_as_the_platform_reads_it() =>
        ObjectOf(2)
            .Array[1, 6]
            .Select(Space, Gen.Bool, (records, space, isArray) =>
                isArray ? $"{space}[{string.Join(space + ",", records)}{space}]" : string.Join(space, records)
            )
            .HoldsUnlessRefused(400, 1, text => new JsonTarget().Try(Scratch.Bytes(text)));

    [Fact]
    public void Damaged_JSON_is_refused_or_read_as_the_platform_reads_it()
    {
        byte[][] seeds = [.. new JsonTarget().Seeds];
        Gen.Select(Property.OneOf(seeds), Gen.Int[0, 1000], Property.OneOf([.. "{}[]\",:\\ 0e-.\n\0"u8, (byte)0xFF]))
            .Select(
                (seed, at, value) => (byte[])[.. seed[..(at % seed.Length)], value, .. seed[((at % seed.Length) + 1)..]]
            )
            .HoldsUnlessRefused(600, 0.05, new JsonTarget().Try);
    }

    [Fact]
    public void Every_start_of_an_array_is_refused()
    {
        const string Whole = """[{"a":"x\u00e9","b":[1,{"c":null}]}, {"a":-1.5e3,"b":true} ]""";
        for (int length = 1; length < Whole.Length; length++)
            Assert.Equal(ErrorId.NotATable, Property.ErrorOf(() => Open(Whole[..length])));
    }

    [Fact]
    public void Keys_come_in_order_of_first_sight_whichever_thread_saw_them()
    {
        string text = string.Concat(
            Enumerable.Range(0, 3000).Select(line => $"{{\"k{(2999 - line) / 100}\":{line},\"all\":1}}\n")
        );

        using Table table = Open(text, new(200, 4, true, Limits.RecordBytes));

        Assert.Equal(["k29", "all", .. Enumerable.Range(0, 29).Reverse().Select(key => $"k{key}")], table.Fields.Names);
        Assert.Equal(
            Enumerable.Range(0, 3000).Select(line => $"{line + 1} {line + 1} {line}"),
            table.Rows().Skip(1).Select(row => $"{row.Line} {row.Record} {row.Values[FieldOf(row)]}")
        );
        static int FieldOf(ReadRow row) => row.Record <= 100 ? 0 : (int)((row.Record - 1) / 100) + 1;
    }

    [Fact]
    public void Short_records_of_a_wide_table_come_in_batches_of_bounded_size()
    {
        string wide = "{" + string.Join(",", Enumerable.Range(0, 5000).Select(key => $"\"k{key}\":1")) + "}\n";
        using Table table = Open(string.Concat(Enumerable.Repeat("{}\n", 2000)) + wide);
        (long records, int largest) = (0, 0);

        table.Read(batch =>
            () => (records, largest) = (records + batch.RecordCount, Math.Max(largest, batch.Text.Length))
        );

        Assert.Equal(2001, records);
        Assert.InRange(largest, 1, 2 << 20);
    }

    [Fact]
    public void A_record_over_the_limit_is_refused() =>
        Assert.Equal(
            ErrorId.RecordTooLarge,
            Property.ErrorOf(() =>
                Open($"[{{\"a\":1}},{{\"a\":\"{new string('x', 5000)}\"}}]", new(100, 1, true, 1000))
            )
        );

    [Fact]
    public void Too_many_keys_are_refused() =>
        Assert.Equal(
            ErrorId.TooManyFields,
            Property.ErrorOf(() =>
                Open(string.Concat(Enumerable.Range(0, Limits.Fields + 1).Select(key => $"{{\"{key}\":1}}\n")))
            )
        );

    [Fact]
    public void A_file_that_changes_between_the_readings_is_refused()
    {
        using Table table = Open("[{\"a\":1},{\"a\":2}]");
        File.WriteAllText(_scratch.PathOf("t.json"), "[{\"a\":1},{\"b\":2}]");

        Assert.Equal(ErrorId.SourceChanged, Property.ErrorOf(table.Rows));
    }

    [Fact]
    public void It_can_be_read_from_within_a_reading()
    {
        using Table table = Open(string.Concat(Enumerable.Repeat("{\"a\":1234567890}\n", 100_000)));
        (long outer, long inner) = (0, 0);

        table.Read(batch =>
            () =>
            {
                if (outer == 0 && batch.RecordCount > 0)
                    table.ReadMeanwhile(again => () => inner += again.RecordCount);
                outer += batch.RecordCount;
            }
        );

        Assert.Equal((100_000, 100_000), (outer, inner));
    }

    private static Gen<string> ObjectOf(int depth) =>
        Gen.Select(
                Space,
                Property.OneOf("a", "b", "A", "a.b", "", "\\u0061", "a key that is longer than sixteen"),
                Space,
                ValueOf(depth)
            )
            .Select((before, key, after, value) => $"{before}\"{key}\":{after}{value}")
            .Array[0, 4]
            .Select(members => $"{{{string.Join(",", members)}}}");

    private static Gen<string> ValueOf(int depth)
    {
        Gen<string> word = Property.OneOf("null", "true", "false", "0", "-1.50", "1E5", "12345678901234567890");
        return depth == 0
            ? Gen.OneOf(Strings, word)
            : Gen.OneOf(
                Strings,
                word,
                ObjectOf(depth - 1),
                ValueOf(depth - 1).Array[0, 2].Select(items => $"[{string.Join(", ", items)}]")
            );
    }

    private Table Open(string text, ReadTuning? tuning = null)
    {
        File.WriteAllText(_scratch.PathOf("t.json"), text);
        return TableFormats.Open(_scratch.PathOf("t.json"), new() { Tuning = tuning ?? ReadTuning.Default }, _scratch);
    }
}
