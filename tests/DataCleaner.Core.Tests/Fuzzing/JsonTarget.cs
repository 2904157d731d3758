using System.Text;
using System.Text.Json;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Json;

namespace DataCleaner.Tests;

/// <summary>
/// JSON gives the same table in blocks of any size, holds the values that the platform's parser finds, and is
/// written so that it reads back the same.
/// </summary>
internal sealed class JsonTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                """{"id":1.10,"at":{"x":" a","y":{}},"t":[1, {"}":"\""}]}"""
                    + "\n"
                    + """{"at":null,"id":-2e3,"é":"\u00e9\ud83d\ude00\\","ok":true}"""
            ),
            InputOf(
                "[\r\n  {\r\n    \"a\":  \"x\",\r\n    \"b\":  null\r\n  },\r\n  {\r\n    \"a\":  \"\",\r\n    \"a\":  false\r\n  }\r\n]\r\n"
            ),
            InputOf("""{"a.b":NaN,"a":{"b":2}}{"A":"x"}"""),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                File.WriteAllBytes(scratch.PathOf("t.jsonl"), input);
                Table Open(string name, int blockSize) =>
                    TableFormats.Open(
                        scratch.PathOf(name),
                        new() { Tuning = OneThread.Tuning with { BlockSize = blockSize } },
                        scratch
                    );
                List<string>? expected = PlatformValues(input);
                using Table whole = UnlessSound(expected, () => Open("t.jsonl", 1 << 16));
                if (whole is not JsonTable)
                    return;
                using Table pieces = Open("t.jsonl", 4 + (input.Length % 61));
                Same(string.Join('\n', whole.Rows()), string.Join('\n', pieces.Rows()), "small blocks");
                foreach (int field in whole.Fields.All().Take(3))
                {
                    var alone = new List<ReadRow>();
                    whole.ReadFields(alone.Collector(), [field]);
                    string Of(List<ReadRow> rows) =>
                        string.Join('\n', rows.Select(row => $"{row.Line} {row.Values[field]}"));
                    Same(Of(whole.Rows()), Of(alone), "a field that is read alone");
                }
                if (expected is not null)
                {
                    IEnumerable<string> values = whole.Records().SelectMany(record => record).Where(IsCompared);
                    Same(
                        string.Join('\n', expected.Order(StringComparer.Ordinal)),
                        string.Join('\n', values.Order(StringComparer.Ordinal)),
                        "the values"
                    );
                }
                if (whole.Fields.Count == 0)
                    return;
                string before = whole.Text();
                byte[] written = Save(scratch, new Fix(whole), "copy.json");
                JsonDocument.Parse(written).Dispose();
                using Table copy = Open("copy.json", 1 << 16);
                Same(before, copy.Text(), "a copy");
            },
            ErrorId.CannotEncode
        );

    private static Table UnlessSound(List<string>? expected, Func<Table> open)
    {
        try
        {
            return open();
        }
        catch (TableException error) when (expected is not null)
        {
            throw new InvalidOperationException("Sound JSON is refused.", error);
        }
    }

    /// <summary>Arrays and empty objects are left to the other comparisons.</summary>
    private static bool IsCompared(string value) => value is not ("" or ['[' or '{', ..]);

    /// <summary>Null unless the input is an array of objects, or a sequence of them, in UTF-8.</summary>
    private static List<string>? PlatformValues(byte[] input)
    {
        var values = new List<string>();
        void Add(JsonElement value)
        {
            if (value.ValueKind == JsonValueKind.Object)
                value.EnumerateObject().ToList().ForEach(member => Add(member.Value));
            else if (value.ValueKind != JsonValueKind.Null)
                values.Add(value.ValueKind == JsonValueKind.String ? value.GetString() : value.GetRawText());
        }
        try
        {
            new UTF8Encoding(false, true).GetCharCount(input);
            var reader = new Utf8JsonReader(input, new JsonReaderOptions { AllowMultipleValues = true });
            List<JsonElement> records = [];
            while (reader.Read())
                records.Add(JsonElement.ParseValue(ref reader));
            records = records is [{ ValueKind: JsonValueKind.Array } array] ? [.. array.EnumerateArray()] : records;
            if (records.Count == 0 || records.Exists(record => record.ValueKind != JsonValueKind.Object))
                return null;
            records.ForEach(Add);
            return values.FindAll(IsCompared);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or DecoderFallbackException)
        {
            return null;
        }
    }
}
