using DuckDB.NET.Data;
using nietras.SeparatedValues;

namespace DataCleaner.Benchmarks;

/// <summary>The peers that run in .NET. Each is started as this program again, so that its memory is its own.</summary>
internal static class Peers
{
    public const string BareRead = "bare read",
        Gawk = "gawk",
        DuckDb = "DuckDB",
        SepName = "Sep",
        OurReading = "Get-TableInfo",
        ImportCsv = "Import-Csv",
        ExportCsv = "Export-Csv",
        DataTable = "DataTable";

    public static Timing Run(string peer, string table, string output, string code) =>
        peer switch
        {
            BareRead => Timing.Of(12, () => ReadBare(table)),
            Workbooks.PeerName => Timing.Of(3, () => Workbooks.Tally(OtherWorkbooks.ForPeer(table))),
            NewWorkbooks.PeerName => NewWorkbooks.RunMiniExcel(table),
            Validation.PeerName => Validation.RunTableSchema(table),
            SepName => Timing.Of(6, () => CountPaddingWithSep(table)),
            _ when StructuredFiles.Names(table) => StructuredFiles.Tally(table),
            _ => RunDuckDb(table, output, code),
        };

    private static string ReadBare(string table)
    {
        using var file = new FileStream(table, FileMode.Open, FileAccess.Read, FileShare.Read, 0);
        byte[] buffer = new byte[512 << 10];
        while (file.Read(buffer) > 0)
        {
            // Reading is all that is timed.
        }
        return "";
    }

    private static string CountPaddingWithSep(string table)
    {
        using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(table);
        long padded = 0;
        foreach (SepReader.Row row in reader)
        {
            for (int column = 0; column < row.ColCount; column++)
                padded += row[column].Span is [' ', ..] or [.., ' '] ? 1 : 0;
        }
        return $"{padded}";
    }

    /// <summary>DuckDB is told the dialect and the columns, so that it spends no time on detection or types.</summary>
    private static Timing RunDuckDb(string table, string output, string sql)
    {
        bool isQuoted = table.EndsWith(".csv", StringComparison.Ordinal);
        string[] names = File.ReadLines(table).First().Replace("\"", "").Split(isQuoted ? ',' : '\t');
        string dialect = isQuoted ? "delim ',', quote '\"', escape '\"'" : "delim '\t', quote ''";
        string source =
            $"read_csv('{table}', auto_detect = false, header = true, {dialect.Replace(" '", " = '")}, "
            + $"columns = {{{string.Join(", ", names.Select(name => $"'{name}': 'VARCHAR'"))}}})";
        string Each(string format) => string.Join(", ", names.Select(name => format.Replace("#", $"\"{name}\"")));

        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        string Query(string text)
        {
            using DuckDBCommand command = connection.CreateCommand();
            command.CommandText = text.Replace("{counts}", Each("count(#)"))
                .Replace("{trimmed}", Each("trim(#, ' ') AS #"))
                .Replace(
                    "{differs}",
                    string.Join(
                        " + ",
                        names.Skip(1).Select(name => $"(a.\"{name}\" IS DISTINCT FROM b.\"{name}\")::INT")
                    )
                )
                .Replace("{revised}", source.Replace(table, Tables.Beside(table, Tables.Revised)))
                .Replace("{csv}", $"'{output}' (header, delim ',')")
                .Replace("{source}", source)
                .Replace(
                    "{target}",
                    $"'{output}' (header, {dialect}{(isQuoted ? ", force_quote *, new_line '\\r\\n'" : "")})"
                );
            return $"{command.ExecuteScalar()}";
        }

        // Finding the empty fields is not timed: the target is against COPY alone.
        if (sql.Contains("{filled}"))
        {
            string filled = Query("SELECT array_to_string([{counts}], ',') FROM {source}");
            sql = sql.Replace(
                "{filled}",
                string.Join(
                    ", ",
                    names
                        .Zip(filled.Split(','))
                        .Where(field => field.Second != "0")
                        .Select(field => $"\"{field.First}\"")
                )
            );
        }

        // Nor is finding the types, for which DuckDB must read every record or fail at the first misfit.
        if (sql.Contains("{typed}"))
        {
            string columns = Query(
                "SELECT string_agg('''' || column_name || ''': ''' || column_type || '''', ', ') "
                    + $"FROM (DESCRIBE FROM read_csv('{table}', header = true, sample_size = -1, {dialect.Replace(" '", " = '")}))"
            );
            sql = sql.Replace("{typed}", $"{source[..source.LastIndexOf('{')]}{{{columns}}})");
        }
        return Timing.Of(
            4,
            () =>
            {
                File.Delete(output);
                return Query(sql);
            }
        );
    }
}
