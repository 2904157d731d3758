using CsCheck;
using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Checks.Duplicates;
using DataCleaner.Checks.Relations;
using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats.Delimited;
using DataCleaner.Profiles;
using DataCleaner.Standards;
using DataCleaner.Standards.Inference;
using DataCleaner.Standards.Schemas;
using DataCleaner.Transforms.Comparing;
using DataCleaner.Transforms.Records;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>A budget so small that nearly everything goes to a temporary file changes no result, and no order.</summary>
public class SpillingProperties
{
    private const string UniqueKeys =
        """{"fields":[{"name":"id"},{"name":"key"},{"name":"value"},{"name":"parent"}],"uniqueKeys":[["id"],["key"]]}""";

    private const string ForeignKeys =
        """{"fields":[{"name":"id"},{"name":"key"},{"name":"value"},{"name":"parent"}],"foreignKeys":[{"fields":"parent","reference":{"resource":"","fields":"id"}}]}""";

    private static readonly FieldPicker Key = (_, _) => [1],
        Value = (_, _) => [2];

    private static readonly Dictionary<string, Func<Table, Table, IEnumerable<object>>> Work = new()
    {
        ["OneToMany"] = (table, _) =>
            new OneToManyQuery(table, Key, Value, Emptiness.Default, ignoresCase: true).Results(),
        ["Tally"] = (table, _) =>
            new FieldTallyQuery(table, (_, _) => [1, 2], new(Emptiness.Default, IgnoreCase: true)).Results(),
        ["Top"] = (table, _) =>
            new FieldTallyQuery(table, Key, new(Emptiness.Default, SortBy: TallyOrder.Value, Top: 7)).Results(),
        ["Duplicates"] = (table, _) => new DuplicateRecordQuery(table, excluded: (_, _) => [0, 3]).Results(),
        ["Spellings"] = (table, _) => new PseudoDuplicateQuery(table).Results(),
        ["Patterns"] = (table, _) => new FieldPatternQuery(table, null, Emptiness.Default).Results(),
        ["Removal"] = (table, _) =>
            Listed<Change>(add =>
                FixOutput.ListChanges(
                    new DuplicateFix(new Fix(table), new(Key, Keep: KeptDuplicate.Fullest)),
                    new FixTotals(),
                    add
                )
            ),
        ["UniqueKeys"] = (table, _) =>
            new InvalidValueQuery(
                table,
                new RuleSet(SchemaSource.FromText(UniqueKeys, "", table.Host), null)
            ).Results(),
        ["ForeignKeys"] = (table, _) =>
            new InvalidValueQuery(
                table,
                new RuleSet(SchemaSource.FromText(ForeignKeys, "", table.Host), null)
            ).Results(),
        ["Inference"] = (table, _) => new SchemaInference(table).Results(),
        ["Comparison"] = (table, other) => Listed<Difference>(new TableComparison(table, other, (_, _) => [0]).Run),
    };

    public static TheoryData<string> Names => [.. Work.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_results_are_those_of_a_large_budget(string name) =>
        Gen.Select(Gen.Int, Property.OneOf(30, 400, 3000), Property.OneOf(1, 700, 20_000))
            .Holds(
                8,
                sample =>
                {
                    (int seed, int keys, int budget) = sample;
                    using var scratch = new Scratch();
                    var random = new Random(seed);
                    string Text(int first) =>
                        "id,key,value,parent\n"
                        + string.Concat(
                            Enumerable
                                .Range(first, 1500)
                                .OrderBy(_ => random.Next())
                                .Select(id =>
                                    $"{id},{"kK"[random.Next(2)]}ey {random.Next(keys)},{new string('v', random.Next(3) * 70)},{random.Next(1600)}\n"
                                )
                        );
                    File.WriteAllText(scratch.PathOf("a.csv"), Text(0));
                    File.WriteAllText(scratch.PathOf("b.csv"), Text(100));
                    List<object> Results(long memory)
                    {
                        FileTable table = scratch.Reopen(
                            "a.csv",
                            new() { Tuning = ReadTuning.Default with { BlockSize = 8192 } }
                        );
                        table.MemoryBudget = memory;
                        return [.. Work[name](table, scratch.Reopen("b.csv"))];
                    }
                    List<object> expected = Results(1 << 30);
                    Assert.NotEmpty(expected);
                    Assert.Equal(expected, Results(budget));
                }
            );

    [Theory]
    [InlineData(1)]
    [InlineData(60_000)]
    [InlineData(1 << 30)]
    public void Dependencies_are_counted_alike_in_any_budget(int budget)
    {
        using var scratch = new Scratch();
        IEnumerable<string> records = Enumerable
            .Range(0, 6000)
            .Select(id => $"{id % 1000},t{(id is 5000 or 5001 ? 77 : id % 50)},r{(id == 7 ? 9 : id % 5)}\n");
        FileTable table = scratch.Open(
            "site,town,region\n" + string.Concat(records),
            options: new() { Tuning = ReadTuning.Default with { BlockSize = 4096 } }
        );
        table.MemoryBudget = budget;
        Assert.Equal(
            ["site town 2 2", "site region 1 1", "town region 2 2"],
            new FieldDependencyQuery(table, Emptiness.Default)
                .Results()
                .Select(pair =>
                    $"{pair.KeyField} {pair.ValueField} {pair.ConflictCount} {Math.Round((1 - pair.Confidence) * 6000)}"
                )
        );
    }

    [Fact]
    public void The_audit_finds_one_repeat_among_more_records_than_it_can_hold()
    {
        using var scratch = new Scratch();
        string text =
            "id,n\n"
            + string.Concat(Enumerable.Range(0, 30_000).Select(id => $"a{id},{id % 7}\n"))
            + "a5,5\na29999,9\n";
        var audit = new TableAudit(
            scratch.Open(text),
            new([AuditCheck.DuplicateRecord, AuditCheck.RepeatedKey]) { MemoryLimit = 2000 }
        );
        Assert.Equal(
            ["DuplicateRecord 2", "RepeatedKey 1"],
            audit.Findings.Select(finding => $"{finding.Check} {finding.Count}")
        );
    }

    private static List<T> Listed<T>(Action<Action<T>> run)
    {
        var results = new List<T>();
        run(results.Add);
        return results;
    }
}
