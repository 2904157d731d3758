namespace DataCleaner.Benchmarks;

/// <summary>Twenty million records, each with an id of its own but for two.</summary>
internal static class ManyKeys
{
    public const string Table = "many";
    public const long SmallHeap = 512 << 20;

    private const string Rows = "@($result).Count",
        Counted = "Get-Sum $result Count";

    public static IReadOnlyList<Job> Jobs { get; } =
    [
        new(
            "Find-OneToMany",
            Table,
            "Find-OneToMany $Table id key",
            Rows,
            new Peer(
                Peers.DuckDb,
                """SELECT sum(n) FROM (SELECT count(DISTINCT "key") AS n FROM {source} GROUP BY id) WHERE n > 1""",
                1
            )
        ),
        new(
            "Find-DuplicateRecord",
            Table,
            "Find-DuplicateRecord $Table",
            Rows,
            new Peer(
                Peers.DuckDb,
                """SELECT sum(n) FROM (SELECT count(*) AS n FROM {source} GROUP BY id, "key") WHERE n > 1""",
                1
            ),
            Qsv.FindDuplicates
        ),
        new(
            "Get-FieldTally -Top",
            Table,
            "Get-FieldTally $Table id -Top 10",
            Counted,
            new Peer(
                Peers.DuckDb,
                "SELECT sum(n) FROM (SELECT count(*) AS n FROM {source} GROUP BY id ORDER BY n DESC, id LIMIT 10)",
                1
            ),
            Qsv.TopTen
        ),
    ];

    /// <summary>Each is run with all the memory, and again under <see cref="SmallHeap"/>.</summary>
    public static IEnumerable<Job> Squeezed =>
        [
            .. Jobs,
            new("Remove-DuplicateRecord", Table, "Remove-DuplicateRecord $Table -ListChange", "$result.Record"),
            new(
                "Compare-Table",
                Table,
                $"Compare-Table $Table ($Table -replace '.tsv$', '{Tables.Revised}$0') | Measure-Object",
                "$result.Count"
            ),
            new(
                "Find-InvalidValue",
                Table,
                "Find-InvalidValue $Table @{ fields = @{ name = 'id' }, @{ name = 'key' }; primaryKey = 'id' }",
                "$result.Record"
            ),
            new(
                "Find-InvalidValue, foreign key",
                Table,
                "Find-InvalidValue $Table @{ fields = @{ name = 'id' }, @{ name = 'key' }; foreignKeys = , @{ fields = 'key'; reference = @{ fields = 'id' } } } | Select-Object -First 3",
                "$result.Record"
            ),
            new("New-TableSchema", Table, "New-TableSchema $Table", "$result.Length"),
            new("Invoke-TableAudit", Table, "Invoke-TableAudit $Table -Check DuplicateRecord, RepeatedKey", Counted),
        ];

    public static void Write(StreamWriter writer, int records)
    {
        writer.Write("id\tkey\n");
        foreach (long record in Enumerable.Range(0, records).Append(0))
            writer.Write($"urn:cat:{record * 7919 % 1_000_000_007:000000000000}\tkey{record % 3000:0000}\n");
        writer.Write($"urn:cat:{7919:000000000000}\tother\n");
    }
}
