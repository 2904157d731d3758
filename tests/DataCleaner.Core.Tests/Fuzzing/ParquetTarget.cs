using DataCleaner.Formats;
using DataCleaner.Formats.Structured;
using DataCleaner.Profiles;

namespace DataCleaner.Tests;

/// <summary>
/// A Parquet file is read or refused, and a field is the same whether it is read alone, with all, or counted.
/// </summary>
internal sealed class ParquetTarget : FuzzTarget
{
    /// <summary>A few bytes may honestly stand for billions of records.</summary>
    private const int MostRecords = 10_000;

    public static IEnumerable<string> SampleNames =>
        typeof(ParquetTarget)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(".parquet", StringComparison.Ordinal))
            .Order();

    public override IEnumerable<byte[]> Seeds => SampleNames.Select(Sample);

    public static byte[] Sample(string name)
    {
        using Stream sample = typeof(ParquetTarget).Assembly.GetManifestResourceStream(name);
        return new BinaryReader(sample).ReadBytes((int)sample.Length);
    }

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                File.WriteAllBytes(scratch.PathOf("t.parquet"), input);
                using Table table = TableFormats.Open(scratch.PathOf("t.parquet"), OneThread, scratch);
                if (table is not StructuredTable { RecordCount: <= MostRecords, Fields.Count: > 0 })
                    return;
                List<string[]> records = table.Records();
                foreach (int field in table.Fields.All().Take(5))
                {
                    var tally = new FieldTallyQuery(table, (_, _) => [field], new(Emptiness.Default));
                    IEnumerable<string> expected = records
                        .Index()
                        .GroupBy(record => record.Item[field])
                        .Select(same => $"{same.First().Index + 1} {same.Count()} {same.Key}");
                    Same(
                        string.Join('\n', expected),
                        string.Join(
                            '\n',
                            tally
                                .Results()
                                .OrderBy(one => one.FirstLine)
                                .Select(one => $"{one.FirstLine} {one.Count} {one.Value}")
                        ),
                        "a tally"
                    );
                }
            },
            ErrorId.OutOfMemory
        );
}
