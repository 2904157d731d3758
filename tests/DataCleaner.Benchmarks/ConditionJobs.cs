using static DataCleaner.Benchmarks.Peers;

namespace DataCleaner.Benchmarks;

/// <summary>A filter that keeps about one record in a thousand, a sum by key, and a rule between fields.</summary>
internal static class ConditionJobs
{
    /// <summary>The first five fields of wide, in ten times as many records.</summary>
    public const string Narrow = "narrow";

    public const string Filter = "Import-Table $Table -Where { $_.lon -gt 178 -and $_.key -like 'key1?5*' }",
        Sum = "Get-FieldTally $Table key -Measure lon";

    private const string FilterAnswer = "@($result).Count; Get-Sum $result id";
    private const string AwkFilter =
        "NR > 1 && $5 > 178 && $2 ~ /^key1.5/ { n++; ids += $1; kept[n] = $0 } END { print n + 0, ids + 0 }";
    private const string SqlFilter = """
        SELECT count(*) || ' ' || coalesce(sum(id::BIGINT), 0) FROM {source} WHERE lon::DOUBLE > 178 AND "key" LIKE 'key1_5%'
        """;
    private const string PipedFilter =
        "Import-Csv $Table -Delimiter `t | Where-Object { [double]$_.lon -gt 178 -and $_.key -like 'key1?5*' }";

    // The number of keys, and the greatest of their sums in units of the last decimal.
    private const string SumAnswer = "@($result).Count; [long](($result.Sum | Sort-Object)[-1] * 10000)";
    private const string AwkSum =
        """NR > 1 { sum[$2] += $5 } END { for (k in sum) if (sum[k] > most) most = sum[k]; printf "%d %.0f\n", length(sum), most * 10000 }""";
    private const string SqlSum = """
        SELECT count(*) || ' ' || (max(total) * 10000)::BIGINT FROM (SELECT sum(lon::DECIMAL(18, 4)) AS total FROM {source} GROUP BY "key")
        """;

    private const string Rule = "Find-InvalidValue $Table -Condition { $_.lon - $_.lat * 2 -lt 265 }";
    private const string SqlRule =
        "SELECT count(*) FROM {source} WHERE NOT (lon::DECIMAL(18, 4) - lat::DECIMAL(18, 4) * 2 < 265)";

    public static Job[] All =>
        [
            new(
                "Import-Table -Where",
                "wide",
                Filter,
                FilterAnswer,
                new(Gawk, AwkFilter, 5),
                new(DuckDb, SqlFilter, 1),
                new(ImportCsv, PipedFilter, 30)
            ),
            new("Import-Table -Where", Narrow, Filter, FilterAnswer, new(Gawk, AwkFilter, 5), new(DuckDb, SqlFilter, 1)),
            new("Import-Table -Where", "quoted", Filter, FilterAnswer, new Peer(DuckDb, SqlFilter, 1)),
            new("Get-FieldTally -Measure", "wide", Sum, SumAnswer, new(Gawk, AwkSum, 5), new(DuckDb, SqlSum, 1)),
            new("Get-FieldTally -Measure", Narrow, Sum, SumAnswer, new(Gawk, AwkSum, 5), new(DuckDb, SqlSum, 1)),
            new("Get-FieldTally -Measure", "quoted", Sum, SumAnswer, new Peer(DuckDb, SqlSum, 1)),
            new("Find-InvalidValue -Condition", "quoted", Rule, "@($result).Count", new Peer(DuckDb, SqlRule, 1)),
        ];
}
