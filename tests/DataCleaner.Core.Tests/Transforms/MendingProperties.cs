using System.Globalization;
using CsCheck;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Storage;
using DataCleaner.Transforms;
using DataCleaner.Transforms.Changes;
using DataCleaner.Transforms.Combining;
using DataCleaner.Transforms.Comparing;
using DataCleaner.Transforms.Records;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

public class MendingProperties
{
    private static readonly string[] Values =
    [
        "",
        "",
        "x",
        "x",
        "Tas",
        " Tas",
        "a  b ",
        "Mt\u00A0Field",
        "MÃ¼ller",
        "é",
        "NULL",
        "R &amp; D",
        "e\u0301",
        "7 April 2011",
        "1 234,5",
        "p,q;r",
        "two\nlines ",
        "cr\r\nlf",
        "say \"hi\" ",
        "\"a\"b",
        " =1+1",
        "-5% ",
        "a;@b ",
        " ¤ ",
        "\t",
    ];

    private static readonly Gen<Written> Tables = Gen.Select(
        Gen.Select(Property.OneOf(Values), Gen.Bool).Array[3].Array[1, 12],
        Property.OneOf(",", ";", "\t"),
        Property.OneOf("\n", "\r\n"),
        Gen.Bool,
        (cells, delimiter, ending, isEnded) => new Written(cells, delimiter, ending, isEnded)
    );

    public static TheoryData<string> ValueFixes =>
        [
            "Mojibake",
            "Gremlin",
            "PadWhitespace",
            "Placeholder",
            "Markup",
            "Combining",
            "Spacing",
            "Date",
            "Number",
            "FillDown",
        ];

    [Theory]
    [MemberData(nameof(ValueFixes))]
    public void A_saved_list_does_what_its_fix_does_and_can_be_undone(string name) =>
        Gen.Select(Tables, Gen.Int[0, 2])
            .Holds(
                40,
                sample =>
                {
                    (Written table, int way) = sample;
                    using var scratch = new Scratch();
                    List<string[]> records = scratch.Open(table.Bytes, options: table.Options).Records();
                    var changes = new List<Change>();
                    byte[] expected = Save(
                        scratch,
                        Make(name, scratch.Reopen("t.csv", table.Options)),
                        "fixed.csv",
                        changes.Add
                    );
                    Table Entries() =>
                        scratch.Piped(
                            ["Record", "FieldNumber", "Field", "Before", "After"],
                            changes.Select(change =>
                                (string[])
                                    [
                                        $"{change.Record}",
                                        $"{change.FieldNumber}",
                                        change.Field,
                                        change.Before,
                                        change.After,
                                    ]
                            )
                        );
                    Save(
                        scratch,
                        new Fix(Entries()),
                        "list.csv",
                        export: new ExportOptions { QuoteAll = way == 1, ForExcel = way == 2 }
                    );
                    Fix Applied(string file, bool reverses) =>
                        new ChangeFix(
                            scratch.Reopen(file, table.Options),
                            new ChangeList(scratch.Reopen("list.csv"), reverses)
                        );

                    Assert.Equal(expected, Save(scratch, Applied("t.csv", false), "applied.csv"));
                    Assert.Equal(expected, Save(scratch, Applied("applied.csv", false), "twice.csv"));
                    Save(scratch, Applied("applied.csv", true), "undone.csv");
                    Assert.Equal(records, scratch.Reopen("undone.csv", table.Options).Records());
                }
            );

    [Fact]
    public void Applying_the_differences_leaves_no_changed_cell() =>
        Gen.Select(Tables, Tables)
            .Holds(
                200,
                pair =>
                {
                    using var scratch = new Scratch();
                    List<string[]> first = scratch.Open(pair.Item1.Bytes, options: pair.Item1.Options).Records(),
                        second = scratch.Open(pair.Item2.Bytes, "other.csv", pair.Item2.Options).Records();
                    List<Difference> Changed(string name)
                    {
                        var found = new List<Difference>();
                        new TableComparison(
                            scratch.Reopen(name, pair.Item1.Options),
                            scratch.Reopen("other.csv", pair.Item2.Options)
                        ).Run(found.Add);
                        return found.FindAll(difference => difference.Kind == "Changed");
                    }
                    List<Difference> changed = Changed("t.csv");
                    Assert.Equal(
                        first
                            .Zip(second)
                            .Sum(records =>
                                records.First.Zip(records.Second).Count(cells => cells.First != cells.Second)
                            ),
                        changed.Count
                    );

                    var list = new ChangeList(
                        scratch.Piped(
                            ["Record", "Field", "Before", "After"],
                            changed.Select(cell => (string[])[$"{cell.Record}", cell.Field, cell.Before, cell.After])
                        ),
                        false
                    );
                    Save(scratch, new ChangeFix(scratch.Reopen("t.csv", pair.Item1.Options), list), "applied.csv");
                    Assert.Empty(Changed("applied.csv"));
                }
            );

    [Fact]
    public void A_split_record_is_joined_back_or_left_alone()
    {
        int joined = 0;
        Gen.Select(
                Property.OneOf("a", "b c", "7", "", "d", "e", "x\ny", "x\n\ny", "p\nq\nr", "\nz").Array[4].Array[1, 8],
                Property.OneOf("\n", "\r\n")
            )
            .Holds(
                600,
                sample =>
                {
                    (string[][] records, string ending) = sample;
                    using var scratch = new Scratch();
                    string text =
                        "h,i,j,k" + ending + string.Concat(records.Select(record => string.Join(',', record) + ending));
                    var options = new ReadOptions
                    {
                        Delimiter = ",",
                        HeaderLine = 1,
                        Tuning = ReadTuning.Default with { BlockSize = 16 },
                    };
                    var changes = new List<Change>();
                    string mended = Encoding.UTF8.GetString(
                        Save(
                            scratch,
                            new BrokenRecordFix(new Fix(scratch.Open(text, options: options))),
                            "out.csv",
                            changes.Add
                        )
                    );

                    Assert.Equal(text, mended.Replace("\"", ""));
                    foreach (Change change in changes.Where(change => change.After is not null))
                    {
                        // An empty line at either end of a record is lost to any reader.
                        Assert.Contains(
                            change.After.Replace("\"", "").Trim('\n'),
                            records.Select(record => string.Join(',', record).Trim('\n'))
                        );
                        joined++;
                    }
                }
            );
        Assert.True(joined > 100, $"Only {joined} were joined.");
    }

    [Theory]
    [InlineData(KeptDuplicate.First)]
    [InlineData(KeptDuplicate.Last)]
    public void One_of_each_duplicate_stays_where_it_stands(KeptDuplicate keep) =>
        Gen.Select(
                Gen.Select(Property.OneOf("", "a", "a,", "\"", "a\""), Gen.Bool).Array[3].Array[1, 40],
                Property.OneOf(",", "\t")
            )
            .Holds(
                100,
                sample =>
                {
                    using var scratch = new Scratch();
                    var table = new Written(sample.Item1, sample.Item2, "\n", true);
                    FileTable file = scratch.Open(table.Bytes, options: table.Options);
                    IEnumerable<string[]> Ordered(IEnumerable<string[]> records) =>
                        keep == KeptDuplicate.Last ? records.Reverse() : records;
                    List<string[]> expected =
                    [
                        .. Ordered(Ordered(file.Records()).DistinctBy(record => string.Join('\0', record))),
                    ];
                    Save(scratch, new DuplicateFix(new Fix(file), new DuplicateOptions(Keep: keep)), "out.csv");
                    Assert.Equal(expected, scratch.Reopen("out.csv", table.Options).Records());
                }
            );

    [Fact]
    public void A_converted_table_has_the_same_values() =>
        Gen.Select(Tables, Property.OneOf(",", "\t", "|", "::"))
            .Holds(
                200,
                sample =>
                {
                    using var scratch = new Scratch();
                    FileTable file = scratch.Open(sample.Item1.Bytes, options: sample.Item1.Options);
                    List<string[]> records = file.Records();
                    Save(
                        scratch,
                        new FieldChoiceFix(file, null),
                        "out.csv",
                        export: new ExportOptions { Converts = true, Delimiter = sample.Item2 }
                    );
                    Assert.Equal(
                        records,
                        scratch
                            .Reopen(
                                "out.csv",
                                new()
                                {
                                    Delimiter = sample.Item2,
                                    HeaderLine = 1,
                                    Encoding = Encoding.UTF8,
                                }
                            )
                            .Records()
                    );
                }
            );

    [Fact]
    public void Appending_keeps_every_byte_and_adds_the_records() =>
        Gen.Select(Tables, Property.OneOf(Values).Array[3].Array[1, 4])
            .Holds(
                200,
                sample =>
                {
                    (Written table, string[][] added) = sample;
                    using var scratch = new Scratch();
                    FileTable file = scratch.Open(table.Bytes, options: table.Options);
                    List<string[]> records = file.Records();
                    byte[] written = Save(
                        scratch,
                        new AppendFix(file, scratch.Piped(["c", "b", "a"], added), new ExportOptions()),
                        "out.csv"
                    );
                    Assert.Equal(table.Bytes, written[..table.Bytes.Length]);
                    Assert.Equal(
                        [.. records, .. added.Select(record => (string[])[record[2], record[1], record[0]])],
                        scratch.Reopen("out.csv", table.Options).Records()
                    );
                }
            );

    private static byte[] Save(
        Scratch scratch,
        Fix fix,
        string name,
        Action<Change> list = null,
        ExportOptions export = null
    )
    {
        new TableSaver(fix, new SaveTarget(scratch.PathOf(name), false), export).Save(list);
        return File.ReadAllBytes(scratch.PathOf(name));
    }

    private static Fix Make(string name, Table table) =>
        name switch
        {
            "Date" => new DateFix(
                table,
                (_, _) => [1],
                new DateConverter([], "yyyy-MM-dd", CultureInfo.InvariantCulture),
                null,
                Emptiness.Default
            ),
            "Number" => new NumberFix(table, (_, _) => [0, 2], null, null, Emptiness.Default),
            "FillDown" => new FillDownFix(table, (_, _) => [0, 1]),
            _ => Cleaning.Repair(table, [Enum.Parse<SafeFix>(name)], false, Emptiness.Default),
        };

    private sealed record Written((string Value, bool Quoted)[][] Cells, string Delimiter, string Ending, bool IsEnded)
    {
        public ReadOptions Options =>
            new()
            {
                Delimiter = Delimiter,
                HeaderLine = 1,
                Encoding = Encoding.UTF8,
                Tuning = ReadTuning.Default with { BlockSize = 64 },
            };

        public byte[] Bytes =>
            Scratch.Bytes(
                string.Join(
                    Ending,
                    Cells
                        .Select(cells => string.Join(Delimiter, cells.Select(Field)))
                        .Prepend($"\"a\"{Delimiter}b{Delimiter}c")
                ) + (IsEnded ? Ending : "")
            );

        private string Field((string Value, bool Quoted) cell) =>
            cell.Quoted || cell.Value.Contains(Delimiter) || cell.Value.Contains('\n') || cell.Value.StartsWith('"')
                ? $"\"{cell.Value.Replace("\"", "\"\"")}\""
                : cell.Value;
    }
}
