using System.ComponentModel;

namespace DataCleaner.Benchmarks;

/// <summary>
/// Holds a table to a schema with types, ranges, a pattern and a primary key. The answer is the number of broken rules.
/// </summary>
internal static class Validation
{
    public const string PeerName = "tableschema";

    private const string Schema = """
        { "primaryKey": ["id"], "fields": [
          { "name": "id", "type": "integer" },
          { "name": "key", "type": "string", "constraints": { "pattern": "^key[0-9]+$" } },
          { "name": "value", "type": "string" },
          { "name": "lat", "type": "number", "constraints": { "minimum": -90, "maximum": 90 } },
          { "name": "lon", "type": "number", "constraints": { "minimum": -180, "maximum": 180 } },
          { "name": "name", "type": "string" },
          { "name": "spare", "type": "string" },
          { "name": "place", "type": "string" },
          { "name": "date", "type": "date" },
          { "name": "count", "type": "integer", "constraints": { "maximum": 498 } },
          { "name": "collector", "type": "string" },
          { "name": "remarks", "type": "string" } ] }
        """;

    private const string Sql = """
        SELECT count(*) - count(DISTINCT TRY_CAST(id AS BIGINT))
            + count_if(NOT regexp_full_match("key", 'key[0-9]+'))
            + count_if(lat NOTNULL AND NOT coalesce(TRY_CAST(lat AS DOUBLE) BETWEEN -90 AND 90, false))
            + count_if(lon NOTNULL AND NOT coalesce(TRY_CAST(lon AS DOUBLE) BETWEEN -180 AND 180, false))
            + count_if("date" NOTNULL AND TRY_CAST("date" AS DATE) IS NULL)
            + count_if("count" NOTNULL AND NOT coalesce(TRY_CAST("count" AS BIGINT) <= 498, false))
        FROM {source}
        """;

    private const string Script = """
        const [path, schema] = process.argv.slice(1);
        (async () => {
          const start = performance.now();
          const table = await require('tableschema').Table.load(path, { schema: JSON.parse(schema), delimiter: ',' });
          const rows = await table.iter({ stream: true, forceCast: true });
          let broken = 0;
          rows.on('data', row => { if (row instanceof Error) broken += row.errors?.length || 1; });
          rows.on('end', () => console.log(JSON.stringify({
            Milliseconds: [performance.now() - start], Answer: `${broken}`,
            PeakBytes: process.resourceUsage().maxRSS * 1024 })));
        })();
        """;

    public static Job Job =>
        new(
            "Find-InvalidValue",
            "quoted",
            $"Find-InvalidValue $Table -Schema '{Schema.ReplaceLineEndings("")}'",
            "@($result).Count",
            [new Peer(Peers.DuckDb, Sql, 1), .. TableSchemaPeer()]
        );

    public static Timing RunTableSchema(string table) => Timing.From("node", "-e", Script, table, Schema);

    private static Peer[] TableSchemaPeer()
    {
        try
        {
            if (Timing.Output("node", "-e", "try { console.log(require.resolve('tableschema')) } catch {}") != "")
                return [new Peer(PeerName, Target: 20)];
        }
        catch (Win32Exception)
        {
            // There is no node.
        }
        Console.Error.WriteLine("The peer tableschema is skipped. It needs node, and npm's tableschema in NODE_PATH.");
        return [];
    }
}
