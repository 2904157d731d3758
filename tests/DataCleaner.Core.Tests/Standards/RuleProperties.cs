using CsCheck;
using DataCleaner.Formats.Delimited;
using DataCleaner.Standards;
using DataCleaner.Standards.Inference;
using DataCleaner.Standards.Rejecting;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class RuleProperties : IDisposable
{
    private static readonly string[][] Kinds =
    [
        ["1", "22", "-3", "4000"],
        ["1.5", "2", "1e3", "1,234.5"],
        ["1,5", "2,25", "1.000,5"],
        ["2020-01-31", "1999-12-01"],
        ["31/1/2020", "01/02/2020"],
        ["3 May 2020", "14 June 2021"],
        ["2020-01-31T10:00:00Z", "2020-01-31T10:00:00.5+01:00"],
        ["1:05 PM", "11:30 AM"],
        ["yes", "no", "Yes"],
        ["red", "green", "say \"blue\""],
        ["a@b.org", "c@d.org"],
        ["{}", "{\"a\": 1}"],
    ];

    private static readonly string[] Strays =
    [
        "",
        "",
        "NA",
        " NA",
        "?",
        " ",
        " 1",
        "007",
        "x\ny",
        "red\u200B",
        "Ã©",
        "2020-02-30",
        "-0",
    ];

    private static readonly Gen<string> Tables = Gen.Select(
        Property.OneOf("id", "a", "a", "A", " b", "", "é\"").Array[1, 4],
        Gen.Int[0, 45],
        Property.OneOf(0, 0, 2, 20),
        Gen.Int,
        MakeTable
    );

    private static readonly ReadOptions Reading = new()
    {
        Delimiter = ",",
        HeaderLine = 1,
        Tuning = ReadTuning.Default with { BlockSize = 128, Threads = 2 },
    };

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void An_inferred_schema_accepts_its_own_table() =>
        Tables.Holds(
            400,
            text =>
            {
                FileTable table = _scratch.Open(text, options: Reading);
                Assert.Equal(
                    table.Records().Count(record => record.Length != table.Fields.Count),
                    new InvalidValueQuery(table, Inferred(table)).Results().Count
                );
            }
        );

    [Fact]
    public void Kept_and_rejected_records_together_are_the_input() =>
        Tables.Holds(
            100,
            text =>
            {
                // The first half of a table gives rules that the second may break.
                RuleSet rules = Inferred(
                    _scratch.Open(
                        text[..text.IndexOf("\r\n", text.Length / 2 - 1, StringComparison.Ordinal)],
                        options: Reading
                    )
                );
                FileTable table = _scratch.Open(text, options: Reading);
                (List<string[]> records, int width) = (table.Records(), table.Fields.Count);
                HashSet<long> invalid =
                [
                    .. new InvalidValueQuery(table, rules).Results().Select(result => result.Record),
                ];
                new PairSaver(new InvalidRecordFix(table, rules), Target("bad.csv"), new()).Save(Target("good.csv"));

                static string Joined(IEnumerable<string> values) => string.Join('¦', values).TrimEnd('¦');
                IEnumerable<string> Part(bool isInvalid) =>
                    records.Where((_, index) => invalid.Contains(index + 1) == isInvalid).Select(Joined);
                List<string[]> rejects = _scratch.Reopen("bad.csv", Reading).Records();
                Assert.Equal(Part(false), _scratch.Reopen("good.csv", Reading).Records().Select(Joined));
                Assert.Equal(Part(true), rejects.Select(record => Joined(record.Where((_, field) => field != width))));
                Assert.All(rejects, record => Assert.Contains(": ", record[width]));
            }
        );

    [Theory]
    [InlineData(null)]
    [InlineData("last month's")]
    public void If_the_kept_records_cannot_be_put_in_place_neither_are_the_rejects(string? oldRejects)
    {
        if (oldRejects is not null)
            File.WriteAllText(_scratch.PathOf("bad.csv"), oldRejects);
        Directory.CreateDirectory(_scratch.PathOf("good.csv"));
        var fix = new InvalidRecordFix(
            _scratch.Open("a\n1\nx\n"),
            _scratch.Rules("{ `fields`: [{ `name`: `a`, `type`: `integer` }] }")
        );
        Assert.Equal(
            ErrorId.WriteFailed,
            Property.ErrorOf(() => new PairSaver(fix, Target("bad.csv"), new()).Save(Target("good.csv")))
        );
        Assert.Equal(
            oldRejects is null ? [] : [oldRejects],
            Directory.GetFiles(_scratch.Folder).Except([_scratch.PathOf("t.csv")]).Select(File.ReadAllText)
        );
    }

    private static string MakeTable(string[] names, int records, int strayPercent, int seed)
    {
        var random = new Random(seed);
        int[] kinds = Array.ConvertAll(names, _ => random.Next(-2, Kinds.Length));
        string Pick(string[] values) => values[random.Next(values.Length)];
        IEnumerable<string> MakeRecord(int number) =>
            kinds
                .Select(kind =>
                    random.Next(100) < strayPercent ? Pick(Strays)
                    : kind < 0 ? $"{number}"
                    : Pick(Kinds[kind])
                )
                .Append("surplus")
                .Take(Math.Max(1, names.Length + (random.Next(400) < strayPercent ? random.Next(-1, 2) : 0)));
        return string.Concat(
            Enumerable
                .Range(0, records)
                .Select(MakeRecord)
                .Prepend(names)
                .Select(record =>
                    string.Join(',', record.Select(value => $"\"{value.Replace("\"", "\"\"")}\"")) + "\r\n"
                )
        );
    }

    private SaveTarget Target(string name) => new(_scratch.PathOf(name), MayReplace: true);

    private RuleSet Inferred(Table table) => _scratch.Rules(new SchemaInference(table).Results().Single());
}
