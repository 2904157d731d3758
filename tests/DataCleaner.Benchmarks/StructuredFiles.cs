using DuckDB.NET.Data;

namespace DataCleaner.Benchmarks;

/// <summary>
/// The quoted and the wide table as DuckDB writes them in JSON Lines and Parquet, and its tally of them.
/// </summary>
internal static class StructuredFiles
{
    private const string Lines = ".jsonl",
        Parquet = ".parquet";

    public static IEnumerable<Job> Jobs { get; } =
    [
        .. from table in (string[])["quoted", "wide"]
        from format in (string[])[Lines, Parquet]
        select new Job(
            "Get-FieldTally",
            table + format,
            Benchmarks.Jobs.Tally,
            "@($result).Count; Get-Sum $result Count",
            new Peer(Peers.DuckDb, Target: format == Lines ? 1 : 0.5)
        ),
    ];

    public static bool Names(string table) => Path.GetExtension(table) is Lines or Parquet;

    public static string PathIn(string folder, string table, string delimited)
    {
        string path = Path.Combine(folder, table);
        if (File.Exists(path))
            return path;
        using DuckDBConnection connection = Connect();
        Query(
            connection,
            $"COPY (FROM read_csv('{delimited}', header = true, sample_size = -1)) TO '{path}.part' (format {(table.EndsWith(Lines, StringComparison.Ordinal) ? "json" : "parquet")})"
        );
        File.Move(path + ".part", path);
        return path;
    }

    /// <summary>
    /// DuckDB is told the one field that it needs from JSON, so it spends no time on finding the others.
    /// </summary>
    public static Timing Tally(string path)
    {
        string source = path.EndsWith(Lines, StringComparison.Ordinal)
            ? $"read_ndjson('{path}', records = true, columns = {{'key': 'VARCHAR'}})"
            : $"read_parquet('{path}')";
        using DuckDBConnection connection = Connect();
        return Timing.Of(12, () =>
            Query(
                connection,
                $"SELECT count(*) || ' ' || sum(n) FROM (SELECT count(*) AS n FROM {source} GROUP BY \"key\")"
            )
        );
    }

    private static DuckDBConnection Connect()
    {
        var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        return connection;
    }

    private static string Query(DuckDBConnection connection, string sql)
    {
        using DuckDBCommand command = connection.CreateCommand();
        command.CommandText = sql;
        return $"{command.ExecuteScalar()}";
    }
}
