using static DataCleaner.Benchmarks.Peers;

namespace DataCleaner.Benchmarks;

/// <param name="Target">The least ratio of its time to ours; null for none.</param>
/// <param name="Agrees">False for a peer that sets the pace but does other work.</param>
internal sealed record Peer(string Name, string Code = "", double? Target = null, bool Agrees = true)
{
    /// <summary>For a peer whose answer is comparable with ours only in its first figure.</summary>
    public bool GivesFirstFigure { get; init; }

    public bool Confirms(string ours, string theirs) =>
        !Agrees || (ours != "" && (GivesFirstFigure ? ours.Split(' ')[0] == theirs.Split(' ')[0] : ours == theirs));
}

/// <param name="Work">A pipeline on $Table, which may write $Out.</param>
/// <param name="Answer">Sums up $result as the peers do. For a job that writes, the files are compared instead.</param>
internal sealed record Job(string Name, string Table, string Work, string Answer, params Peer[] Peers)
{
    /// <summary>Run first and not timed, by us and by the peers that are PowerShell.</summary>
    public string Setup { get; init; } = "";

    public bool Writes => Work.Contains("$Out");

    public int Runs =>
        Setup != "" ? 4
        : Table == ManyKeys.Table ? 2
        : Table is OtherWorkbooks.Xls or OtherWorkbooks.Ods ? 5
        : Name == "Import-Table" || Name.EndsWith("xlsx", StringComparison.Ordinal) || Table is "distinct" or Workbooks.Table ? 3
        : Name
            is "Invoke-TableAudit"
                or "Get-FieldProfile"
                or "Convert-Table"
                or "Remove-DuplicateRecord"
                or "Compare-Table"
            ? 6
        : 30;
}

internal static class Jobs
{
    public const string Gremlins = "Get-Gremlin $Table",
        Padding = "Find-PadWhitespace $Table",
        EmptyFields = "Find-EmptyField $Table";
    public const string OneToMany = "Find-OneToMany $Table key value",
        Pair = "Get-FieldPair $Table lat, lon",
        Tally = "Get-FieldTally $Table key";
    public const string RemoveEmpty = "Remove-EmptyField $Table -Destination $Out",
        Audit = "Invoke-TableAudit $Table";

    private const string Rows = "@($result).Count",
        Counted = "Get-Sum $result Count",
        RowsAndCounts = $"{Rows}; {Counted}";
    private const string EmptyAnswer = "Get-Sum $result FieldNumber",
        PairAnswer = "$result | ForEach-Object Count";
    private const string ProfileAnswer = $"{Rows}; Get-Sum $result EmptyCount";
    private const string Import = "Import-Table $Table | Measure-Object",
        ImportAnswer = "$result.Count";

    private const string AwkGremlins =
        """/\302[\200-\240\255]|\342\200[\200-\217\250-\257]|[\001-\010\013-\037\177]/ { n += gsub(/\302[\200-\240\255]|\342\200[\200-\217\250-\257]|[\001-\010\013-\037\177]/, "") } END { print n }""";
    private const string AwkPadding = "{ for (i = 1; i <= NF; i++) if ($i ~ /^ | $/) n++ } END { print n }";
    private const string AwkEmpty =
        "NR == 1 { width = NF; next } { for (i = 1; i <= NF; i++) if ($i ~ /[^ ]/) filled[i] = 1 } END { for (i = 1; i <= width; i++) if (!(i in filled)) n += i; print n }";
    private const string AwkOneToMany =
        """NR > 1 && $2 != "" { seen[$2][$3]++ } END { for (k in seen) if (length(seen[k]) > 1) for (v in seen[k]) { rows++; n += seen[k][v] } print rows, n }""";
    private const string AwkPair =
        """NR > 1 { n[($4 != "") + 2 * ($5 != "")]++ } END { print n[0] + 0, n[1] + 0, n[2] + 0, n[3] + 0 }""";
    private const string AwkTally = "NR > 1 { seen[$2]++ } END { for (k in seen) n += seen[k]; print length(seen), n }";

    private const string SqlEmpty =
        "SELECT list_sum(list_transform([{counts}], lambda n, i: CASE WHEN n = 0 THEN i ELSE 0 END)) FROM {source}";
    private const string SqlOneToMany = """
        SELECT count(*) || ' ' || coalesce(sum(n), 0) FROM (SELECT count(*) AS n, count(*) OVER (PARTITION BY "key") AS variants FROM {source} GROUP BY "key", "value") WHERE variants > 1
        """;
    private const string SqlPair = """
        SELECT concat_ws(' ', count_if(lat IS NULL AND lon IS NULL), count_if(lat NOTNULL AND lon IS NULL), count_if(lat IS NULL AND lon NOTNULL), count_if(lat NOTNULL AND lon NOTNULL)) FROM {source}
        """;
    private const string SqlDropEmpty = "COPY (SELECT {filled} FROM {source}) TO {target}",
        SqlTrim = "COPY (SELECT {trimmed} FROM {source}) TO {target}";

    private const string SqlDistinct = "COPY (SELECT DISTINCT * FROM {source} ORDER BY id::INT) TO {target}";
    private const string SqlCompare = "SELECT sum({differs}) FROM {source} a FULL JOIN {revised} b USING (id)";

    private static readonly Peer ImportWide = new(ImportCsv, "Import-Csv $Table -Delimiter `t | Measure-Object");

    public static readonly Peer Summarize = new(
        DuckDb,
        "SELECT count(COLUMNS(*)) FROM (SUMMARIZE SELECT * FROM {typed})"
    )
    {
        GivesFirstFigure = true,
    };
    private static readonly Peer Pace = new(BareRead, Agrees: false);

    public static IReadOnlyList<Job> All { get; } =
    [
        new("Get-Gremlin", "wide", Gremlins, Counted, Pace with { Target = 1 / 3.0 }, new(Gawk, AwkGremlins, 1)),
        new("Get-Gremlin", "quoted", Gremlins, Counted, Pace with { Target = 1 / 5.0 }),
        new("Find-PadWhitespace", "wide", Padding, Rows, new Peer(Gawk, AwkPadding, 40)),
        new("Find-PadWhitespace", "quoted", Padding, Rows, new Peer(SepName, Target: 2)),
        new("Find-EmptyField", "wide", EmptyFields, EmptyAnswer, new Peer(Gawk, AwkEmpty, 60)),
        new("Find-EmptyField", "quoted", EmptyFields, EmptyAnswer, new Peer(DuckDb, SqlEmpty, 3)),
        new("Find-OneToMany", "wide", OneToMany, RowsAndCounts, new Peer(Gawk, AwkOneToMany, 5)),
        new("Find-OneToMany", "quoted", OneToMany, RowsAndCounts, new Peer(DuckDb, SqlOneToMany, 2)),
        new("Get-FieldPair", "wide", Pair, PairAnswer, new Peer(Gawk, AwkPair, 5)),
        new("Get-FieldPair", "quoted", Pair, PairAnswer, new Peer(DuckDb, SqlPair, 2)),
        new("Get-FieldTally", "wide", Tally, RowsAndCounts, new Peer(Gawk, AwkTally, 5), Qsv.Tally),
        new("Get-FieldTally", "quoted", Tally, RowsAndCounts, Qsv.Tally),
        new("Remove-EmptyField", "wide", RemoveEmpty, "", new Peer(DuckDb, SqlDropEmpty, 5)),
        new("Remove-EmptyField", "quoted", RemoveEmpty, "", new Peer(DuckDb, SqlDropEmpty, 3)),
        new(
            "Remove-PadWhitespace",
            "wide",
            "Remove-PadWhitespace $Table -Destination $Out",
            "",
            new Peer(DuckDb, SqlTrim, 5)
        ),
        new("Import-Table", "wide", Import, ImportAnswer, ImportWide with { Target = 1.5 }),
        new(
            "Import-Table, 3 fields",
            "wide",
            "Import-Table $Table -Field id, key, lat | Measure-Object",
            ImportAnswer,
            ImportWide with
            {
                Target = 20,
            }
        ),
        new(
            "Import-Table",
            "quoted",
            Import,
            ImportAnswer,
            new Peer(ImportCsv, "Import-Csv $Table | Measure-Object", 1.5)
        ),
        .. ((string[])["lifelike", "wide", "quoted"]).SelectMany(table =>
            (Job[])
                [
                    new(
                        "Get-FieldProfile",
                        table,
                        "Get-FieldProfile $Table",
                        ProfileAnswer,
                        Summarize with { Target = 3 },
                        Qsv.Profile
                    ),
                    new(
                        "Invoke-TableAudit",
                        table,
                        Audit,
                        Rows,
                        Summarize with { Target = table == "wide" ? 2.5 : 1.5, Agrees = false }
                    ),
                    new("Test-Table", table, "Test-Table $Table", Rows, Pace),
                ]
        ),
        new(
            "Convert-Table",
            "wide",
            "Convert-Table $Table -Destination $Out -ToDelimiter Comma -LineEnding LF",
            "",
            new Peer(DuckDb, "COPY (FROM {source}) TO {csv}", 2)
        ),
        new(
            "Convert-Table",
            "quoted",
            "Convert-Table $Table -Destination $Out -ToDelimiter Comma -LineEnding LF",
            "",
            new Peer(DuckDb, "COPY (FROM {source}) TO {csv}", 2)
        ),
        .. ((string[])["wide", "quoted"]).SelectMany(table =>
            (Job[])
                [
                    new(
                        "Remove-DuplicateRecord",
                        table + Tables.Repeated,
                        "Remove-DuplicateRecord $Table -Destination $Out",
                        "",
                        new Peer(DuckDb, SqlDistinct, 2),
                        Qsv.RemoveDuplicates
                    ),
                    new(
                        "Compare-Table",
                        table,
                        $"Compare-Table $Table ($Table -replace '\\.\\w+$', '{Tables.Revised}$0') -Key id",
                        Rows,
                        new Peer(DuckDb, SqlCompare, 1)
                    ),
                ]
        ),
        Workbooks.Job,
        .. OtherWorkbooks.Jobs,
        Workbooks.Mending,
        .. StructuredFiles.Jobs,
        .. NewWorkbooks.Jobs,
        .. PipedJobs.All,
        .. ManyKeys.Jobs,
        Validation.Job,
        .. ConditionJobs.All,
        .. ((string[])["non-latin", "utf-16", "gzip"]).SelectMany(table =>
            (Job[])
                [
                    new("Get-Gremlin", table, Gremlins, Counted, Pace),
                    new("Find-OneToMany", table, OneToMany, RowsAndCounts, Pace),
                ]
        ),
        new(
            "Find-OneToMany",
            "distinct",
            OneToMany,
            "Get-Sum $result Variants; " + Counted,
            new Peer(DuckDb, SqlOneToMany)
        ),
    ];
}
