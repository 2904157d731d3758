using System.Text.Json;
using DataCleaner.Formats.Json;
using DataCleaner.Standards;
using DataCleaner.Standards.Inference;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Tests;

/// <summary>A schema and a table: the JSON is what the platform takes for JSON, and a table fits its inferred schema.</summary>
internal sealed class SchemaTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                """{"fields":[{"name":"a","type":"integer","constraints":{"minimum":1,"maximum":1e3,"unique":true,"enum":[1,"2"]}},{"name":"b","constraints":{"pattern":"[A-Z\\d]{2,3}(x|\\p{L}+)?","maxLength":4,"required":true}}],"primaryKey":"a","foreignKeys":[{"fields":"b","reference":{"resource":"","fields":"b"}}]}""",
                "a,b\n1,AB\n01,é\n"
            ),
            InputOf(
                """{"fields":[{"name":"a","type":"date","format":"%d/%b/%y %j %U","constraints":{"exclusiveMinimum":"01/Jan/20 001 00"}},{"name":"b","type":"datetime"},{"name":"c","type":"duration","constraints":{"maximum":"P1Y"}},{"name":"d","type":"yearmonth"},{"name":"e","type":"time","format":"any"}],"missingValues":["",{"value":"NA"}]}""",
                "a,b,c,d,e\n02/Feb/21 033 05,2020-01-02T03:04:05.6+01:00,P1DT2.5S,2020-02,3:04 PM\n"
            ),
            InputOf(
                """{"fields":[{"name":"a","type":"number","decimalChar":",","groupChar":".","bareNumber":false},{"name":"b","type":"geopoint","format":"array"},{"name":"c","type":"geojson"},{"name":"d","type":"list","itemType":"boolean","delimiter":"|"},{"name":"e","format":"email"},{"name":"f","type":"object"}],"fieldsMatch":"partial","uniqueKeys":[["a","e"]]}""",
                "a\tb\tc\td\te\tf\n€1.234,5\t[1,2]\t{\"type\":\"Point\",\"coordinates\":[1,2]}\ttrue|0\ta@b.example\t{}\n"
            ),
            InputOf(
                """{"resources":[{"name":"t","path":"t.csv","encoding":"utf-8","dialect":{"delimiter":";","header":true,"commentChar":"#"},"schema":{"fields":[{"name":"decimalLatitude","type":"year"},{"name":"eventDate","format":"uri","categories":["a:b"]}]}}]}""",
                "decimalLatitude;eventDate\n95;2020-01/02\n"
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                string[] parts = PartsOf(input, 2);
                byte[] json = Scratch.Bytes(parts[0]);
                if (!parts[0].Contains("\\u", StringComparison.Ordinal) && IsJson(json))
                    Require(JsonParser.TryParse(json, out _), "Sound JSON is refused.");

                Table table = scratch.Open(parts[1], options: OneThread);
                string inferred = new SchemaInference(table).Results()[0];
                Require(IsJson(Scratch.Bytes(inferred)), "The inferred schema is no JSON.");
                var own = new RuleSet(SchemaSource.FromText(inferred, scratch.Folder, scratch), null);
                IEnumerable<InvalidValue> faults = new InvalidValueQuery(table, own)
                    .Results()
                    .Where(fault => fault is not { Rule: FieldsMatch.Rule, Record: > 0 });
                Same("", string.Join('\n', faults), "the inferred schema");

                var schema = SchemaSource.FromText(parts[0], scratch.Folder, scratch);
                table = scratch.Reopen("t.csv", schema.Complete(OneThread, scratch.PathOf("t.csv")));
                new InvalidValueQuery(table, new RuleSet(schema, null)).Results();
            },
            ErrorId.BadSchema,
            ErrorId.SchemaMismatch,
            ErrorId.FieldNotFound,
            ErrorId.PatternTimeout,
            ErrorId.PathNotFound
        );

    private static bool IsJson(byte[] text)
    {
        try
        {
            JsonDocument.Parse(text, new() { AllowDuplicateProperties = false }).Dispose();
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
