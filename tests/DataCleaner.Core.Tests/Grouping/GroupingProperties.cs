using CsCheck;
using DataCleaner.Checks.Duplicates;
using DataCleaner.Checks.MissingData;
using DataCleaner.Checks.Relations;
using DataCleaner.Collections;
using DataCleaner.Formats.Delimited;
using DataCleaner.Profiles;

namespace DataCleaner.Tests;

/// <summary>The checks that group values, against the same question put to LINQ.</summary>
public class GroupingProperties
{
    private static readonly Gen<string[][]> Tables = Property
        .OneOf("", " ", "a", "A", "b", "a,b", "é", "\uFF5E", "😀", "\"", new string('x', 200))
        .Array[3]
        .Array[0, 60];

    [Fact]
    public void One_to_many() =>
        OnFiles(
            (table, rows) =>
                Assert.Equal(
                    rows.Where(row => row[0].Trim() != "")
                        .GroupBy(row => row[0])
                        .Where(key => key.DistinctBy(row => row[1]).Count() > 1)
                        .OrderBy(key => key.Key, StringComparer.Ordinal)
                        .SelectMany(key =>
                            key.CountBy(row => row[1])
                                .OrderByDescending(value => value.Value)
                                .ThenBy(value => value.Key, StringComparer.Ordinal)
                                .Select(value => (key.Key, value.Key, (long)value.Value))
                        ),
                    new OneToManyQuery(table, (_, _) => [0], (_, _) => [1], Emptiness.Default)
                        .Results()
                        .Select(found => (found.Key, found.Value, found.Count))
                )
        );

    [Fact]
    public void Tally_ignoring_case() =>
        OnFiles(
            (table, rows) =>
                Assert.Equal(
                    rows.CountBy(row => row[2], StringComparer.OrdinalIgnoreCase)
                        .OrderByDescending(value => value.Value)
                        .ThenBy(value => value.Key, StringComparer.Ordinal)
                        .Take(5)
                        .Select(value =>
                            (value.Key, (long)value.Value, (long?)Array.FindIndex(rows, row => row[2] == value.Key) + 2)
                        ),
                    new FieldTallyQuery(table, (_, _) => [2], new(Emptiness.Default, IgnoreCase: true, Top: 5))
                        .Results()
                        .Select(tally => (tally.Value, tally.Count, tally.FirstLine))
                )
        );

    [Fact]
    public void Duplicates() =>
        OnFiles(
            (table, rows) =>
                Assert.Equal(
                    rows.Index()
                        .GroupBy(row => (row.Item[0], row.Item[2]))
                        .Where(group => group.Count() > 1)
                        .SelectMany(group => group.Select(row => row.Index + 1L)),
                    new DuplicateRecordQuery(table, excluded: (_, _) => [1])
                        .Results()
                        .Select(duplicate => duplicate.Record)
                )
        );

    [Fact]
    public void Pairs() =>
        OnFiles(
            (table, rows) =>
                Assert.Equal(
                    Enumerable
                        .Range(0, 4)
                        .Select(pattern =>
                            (long)
                                rows.Count(row =>
                                    (row[0].Trim() == "" ? 0 : 1) + (row[1].Trim() == "" ? 0 : 2) == pattern
                                )
                        ),
                    new FieldPairQuery(table, (_, _) => [0, 1], Emptiness.Default).Results().Select(pair => pair.Count)
                )
        );

    [Fact]
    public void A_table_of_many_values_counts_each()
    {
        var table = new ValueTable();
        for (int i = 0; i < 60_000; i++)
        {
            byte[] key = Scratch.Bytes($"value {i % 20_000}");
            Assert.Equal(i % 20_000, table.Add(key, (uint)Text.Hash.Of(key), i));
        }
        Assert.Equal(
            (20_000, 3L, 19_999L, "value 19999"),
            (table.Count, table.CountOf(19_999), table.FirstLineOf(19_999).Value, Utf8Text.Decode(table.KeyOf(19_999)))
        );
    }

    [Fact]
    public void Equal_hashes_alone_make_no_equal_values()
    {
        var table = new ValueTable();
        Assert.NotEqual(table.Add("a"u8, 7, 1), table.Add("b"u8, 7, 1));
        using var scratch = new Scratch();
        Assert.Empty(new DuplicateRecordQuery(scratch.Open("a,b,c\n\"x,y\",z,\nx,\"y,z\",\n")).Results());
    }

    [Fact]
    public void A_dependency_is_counted_on_the_whole_table_and_trivial_ones_are_left_out()
    {
        var random = new Random(5);
        string[][] rows =
        [
            .. Enumerable
                .Range(0, 90_000)
                .Select(i => (Town: random.Next(9000), Id: i))
                .Select(row =>
                    (string[])
                        [
                            $"t{row.Town}",
                            row.Id % 30_000 == 7 ? "wrong" : $"s{row.Town % 50}",
                            $"n{row.Id - (row.Id % 50 == 1 ? 1 : 0)}",
                            row.Id % 100 == 0 ? "rare" : "usual",
                            $"z{row.Town % 50}",
                        ]
                ),
        ];
        using var scratch = new Scratch();
        FileTable table = scratch.Open(
            "town,state,nearlyUnique,nearlyConstant,zone\n"
                + string.Concat(rows.Select(row => string.Join(',', row) + "\n"))
        );
        var repeated = rows.GroupBy(row => row[0]).Where(town => town.Count() > 1).ToList();

        List<FieldDependency> found = new FieldDependencyQuery(table, Emptiness.Default).Results();
        Assert.Equal(
            ["state zone", "town state", "zone state"],
            found.Select(pair => $"{pair.KeyField} {pair.ValueField}").Order()
        );
        FieldDependency town = found.Single(pair => pair.KeyField == "town");
        Assert.Equal(
            (double)repeated.Sum(key => key.CountBy(row => row[1]).Max(value => value.Value))
                / repeated.Sum(key => key.Count()),
            town.Confidence
        );
        Assert.Equal(3, town.ConflictCount);
        Assert.Contains(
            new FieldDependencyQuery(table, Emptiness.Default, includesExact: true).Results(),
            pair => pair is { KeyField: "town", ValueField: "zone", Confidence: 1 }
        );
    }

    private static void OnFiles(Action<Table, string[][]> assert) =>
        Gen.Select(Tables, Gen.Int[16, 400])
            .Holds(
                200,
                sample =>
                {
                    using var scratch = new Scratch();
                    string Field(string value, int salt) =>
                        value.Contains(',') || value.Contains('"') || salt % 3 == 0
                            ? $"\"{value.Replace("\"", "\"\"")}\""
                            : value;
                    string text =
                        "a,b,c\n"
                        + string.Concat(
                            sample.Item1.Select(
                                (row, i) => string.Join(',', row.Select(value => Field(value, i))) + "\n"
                            )
                        );
                    assert(
                        scratch.Open(
                            text,
                            options: new()
                            {
                                Tuning = ReadTuning.Default with { BlockSize = sample.Item2, Threads = 3 },
                            }
                        ),
                        sample.Item1
                    );
                }
            );
}
