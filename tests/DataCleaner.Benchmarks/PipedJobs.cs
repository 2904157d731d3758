namespace DataCleaner.Benchmarks;

/// <summary>Work on records that are in memory already, against Export-Csv on the same.</summary>
internal static class PipedJobs
{
    public const string Table = "quoted-fifth";

    private const string FromCsv = "$records = Import-Csv $Table",
        FromTable = "$records = Import-Table $Table",
        FromRows =
            """
                $data = [Data.DataTable]::new()
                $null = foreach ($name in (Get-Field $Table).Field) { $data.Columns.Add($name, ($name -in 'id', 'count' ? [int] : [string])) }
                $null = Import-Table $Table | ForEach-Object { $data.Rows.Add([object[]]$_.PSObject.Properties.Value) }
                $records = @($data.Rows)
                """;

    private static readonly string[] Checks =
    [
        "Get-FieldTally -Field key",
        "Find-PadWhitespace",
        "Find-DuplicateRecord",
        "Find-OneToMany -Key key -Value value",
        "Find-FieldDependency",
        "Get-FieldPattern",
        "Get-FieldProfile",
        "Find-OddValue",
        "Find-PseudoDuplicate",
    ];

    private static readonly Peer Export = new(Peers.ExportCsv, "$records | Export-Csv $Out", 1);

    public static IEnumerable<Job> All { get; } =
    [
        new("Export-Table, from Import-Csv", Table, "$records | Export-Table $Out -Delimiter Comma", "", Export)
        {
            Setup = FromCsv,
        },
        new("Export-Table, from Import-Table", Table, "$records | Export-Table $Out -Delimiter Comma", "", Export)
        {
            Setup = FromTable,
        },
        new("Export-Table, from DataRows", Table, "$records | Export-Table $Out -Delimiter Comma", "", Export)
        {
            Setup = FromRows,
        },
        .. Checks.Select(check => new Job(
            check.Split(' ')[0] + ", piped",
            Table,
            "$records | " + check,
            "",
            Export with
            {
                Agrees = false,
            }
        )
        {
            Setup = FromCsv,
        }),
        new(
            "Remove-PadWhitespace, piped",
            Table,
            "$records | Remove-PadWhitespace | Out-Null",
            "",
            Export with
            {
                Agrees = false,
                Target = 1 / 1.5,
            }
        )
        {
            Setup = FromCsv,
        },
        new(
            "Get-FieldTally, on a data reader",
            Table,
            ", $data.CreateDataReader() | Get-FieldTally -Field key",
            "Get-Sum $result Count",
            new Peer(
                Peers.DataTable,
                "& { $loaded = [Data.DataTable]::new(); $loaded.Load($data.CreateDataReader()); $loaded | Get-FieldTally -Field key }",
                2
            )
        )
        {
            Setup = FromRows,
        },
    ];
}
