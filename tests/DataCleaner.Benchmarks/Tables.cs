using System.IO.Compression;
using System.Text;

namespace DataCleaner.Benchmarks;

/// <summary>Makes each seeded table when it is first asked for.</summary>
internal sealed class Tables(string folder, double scale)
{
    public const int WideFields = 225,
        Keys = 3000;

    public const string Revised = "-revised",
        Repeated = "-repeated";

    /// <summary>About 2 MB at any scale.</summary>
    public const string SmallLifelike = "lifelike-small";

    private static readonly string[] Latin =
    [
        "ba",
        "ko",
        "ri",
        "mel",
        "sa",
        "tun",
        "or",
        "vi",
        "da",
        "len",
        "pu",
        "es",
    ];
    private static readonly string[] Cyrillic = ["ба", "ко", "ри", "м", "са", "ту", "о", "ви", "д", "ле", "東", "京"];

    public int WideRecords => (int)(217_000 * scale);

    public int DistinctRecords => (int)(5_000_000 * scale);

    public static string Beside(string path, string suffix) =>
        Path.ChangeExtension(path, null) + suffix + Path.GetExtension(path);

    /// <summary>Writes a copy in which one record in a hundred has another key.</summary>
    public void Revise(string table) =>
        Derive(table, Revised, (line, text) => [line % 100 == 0 ? text.Replace("key", "Key") : text]);

    public string PathOf(string table)
    {
        // One record in fifty stands twice, unless it has several lines.
        if (table.EndsWith(Repeated, StringComparison.Ordinal))
        {
            return Derive(
                table[..^Repeated.Length],
                Repeated,
                (line, text) => line % 50 == 0 && text.AsSpan().Count('"') % 2 == 0 ? [text, text] : [text]
            );
        }

        if (StructuredFiles.Names(table))
            return StructuredFiles.PathIn(folder, table, PathOf(Path.GetFileNameWithoutExtension(table)));
        if (table.StartsWith(People.Table, StringComparison.Ordinal))
            return People.PathIn(folder, table, scale);
        if (table == Workbooks.Table)
            return Workbooks.PathIn(folder, scale);
        if (table is OtherWorkbooks.Xls or OtherWorkbooks.Ods)
            return OtherWorkbooks.PathIn(folder, table, scale);
        string path = Path.Combine(
            folder,
            table
                + (
                    table is "quoted" or NewWorkbooks.Table or PipedJobs.Table or "lifelike" or "lifelike-x10" or SmallLifelike ? ".csv"
                    : table == "gzip" ? ".tsv.gz"
                    : ".tsv"
                )
        );
        if (File.Exists(path))
            return path;
        using (Stream file = File.Create(path + ".part"))
        using (Stream stream = table == "gzip" ? new GZipStream(file, CompressionLevel.Optimal) : file)
        using (
            var writer = new StreamWriter(
                stream,
                table == "utf-16" ? Encoding.Unicode : new UTF8Encoding(false),
                1 << 20
            )
        )
        {
            if (table is "quoted" or PipedJobs.Table)
            {
                WriteQuoted(writer, (int)((table == "quoted" ? 1_000_000 : 200_000) * scale));
            }
            else if (table == NewWorkbooks.Table)
            {
                WriteQuoted(writer, (int)(500_000 * scale));
            }
            else if (table == ManyKeys.Table)
            {
                ManyKeys.Write(writer, (int)(20_000_000 * scale));
            }
            else if (table is "lifelike" or "lifelike-x10" or SmallLifelike)
            {
                int records =
                    table == SmallLifelike ? 10_500 : (int)((table == "lifelike" ? 1_000_000 : 10_000_000) * scale);
                LifelikeTable.Write(writer, records, Words(new Random(3), Latin, 5000));
            }
            else if (table is KnownFaults.ByValue or KnownFaults.ByRecord)
            {
                KnownFaults.Write(writer, (int)(1_000_000 * scale), table);
            }
            else if (table == ConditionJobs.Narrow)
            {
                WriteNarrow(writer, 10 * WideRecords);
            }
            else if (table == "distinct")
            {
                WriteDistinct(writer, DistinctRecords);
            }
            else
            {
                WriteWide(
                    writer,
                    table switch
                    {
                        "small" => 100,
                        "wide-x10" => 10 * WideRecords,
                        "wide-x21" => 21 * WideRecords,
                        _ => WideRecords,
                    },
                    table == "non-latin" ? Cyrillic : Latin
                );
            }
        }
        File.Move(path + ".part", path);
        return path;
    }

    private string Derive(string table, string suffix, Func<int, string, string[]> linesFor)
    {
        string source = PathOf(table),
            path = Beside(source, suffix);
        if (File.Exists(path))
            return path;
        using (var writer = new StreamWriter(path + ".part") { NewLine = table == "quoted" ? "\r\n" : "\n" })
        {
            foreach (string text in File.ReadLines(source).SelectMany((text, index) => linesFor(index + 1, text)))
                writer.WriteLine(text);
        }
        File.Move(path + ".part", path);
        return path;
    }

    private static void WriteWide(StreamWriter writer, int records, string[] syllables)
    {
        var random = new Random(1);
        string[] words = Words(random, syllables, 5000);
        int[] filled = [.. Enumerable.Range(5, WideFields - 5).OrderBy(_ => random.Next()).Take(108).Order()];
        int[] variety = [.. filled.Select(_ => (int)Math.Pow(words.Length, 0.1 + (0.9 * random.NextDouble())))];
        writer.Write(
            "id\tkey\tvalue\tlat\tlon\t"
                + string.Join('\t', Enumerable.Range(6, WideFields - 5).Select(field => "f" + field))
                + "\n"
        );
        string[] row = new string[WideFields];
        for (int record = 1; record <= records; record++)
        {
            FillFirstFive(row, record, words, random);
            for (int i = 0; i < filled.Length; i++)
            {
                row[filled[i]] =
                    i % 6 == 0 ? $"{random.Next(variety[i] * 100) / 100.0:0.00}" : words[random.Next(variety[i])];
            }

            Spoil(row, filled[random.Next(filled.Length)], random);
            writer.Write(string.Join('\t', row));
            writer.Write('\n');
        }
    }

    private static void WriteQuoted(StreamWriter writer, int records)
    {
        var random = new Random(2);
        string[] words = Words(random, Latin, 5000);
        string Phrase(int length) =>
            string.Join(' ', Enumerable.Range(0, length).Select(_ => words[random.Next(words.Length)]));
        string[] row =
        [
            "id",
            "key",
            "value",
            "lat",
            "lon",
            "name",
            "spare",
            "place",
            "date",
            "count",
            "collector",
            "remarks",
        ];
        for (int record = 1; record <= records + 1; record++)
        {
            writer.Write('"' + string.Join("\",\"", row) + "\"\r\n");
            FillFirstFive(row, record, words, random);
            (row[5], row[6], row[7], row[9], row[10]) = (
                Phrase(2),
                "",
                Phrase(2) + ", " + Phrase(1),
                $"{random.Next(500)}",
                Phrase(2)
            );
            row[8] = $"{random.Next(1950, 2025)}-{random.Next(1, 13):00}-{random.Next(1, 29):00}";
            row[11] =
                Phrase(2)
                + random.Next(200) switch
                {
                    0 => "\r\n",
                    1 or 2 => " \"\"sic\"\" ",
                    _ => " ",
                }
                + Phrase(3);
            Spoil(row, random.Next(2) == 0 ? 5 : 10, random);
        }
    }

    private static void WriteNarrow(StreamWriter writer, int records)
    {
        var random = new Random(4);
        string[] words = Words(random, Latin, 5000),
            row = ["id", "key", "value", "lat", "lon"];
        for (int record = 1; record <= records + 1; record++)
        {
            writer.Write(string.Join('\t', row) + "\n");
            FillFirstFive(row, record, words, random);
        }
    }

    private static void WriteDistinct(StreamWriter writer, int records)
    {
        writer.Write("key\tvalue\n");
        for (int record = 0; record < records; record++)
            writer.Write($"k{record * 7919L % 1_000_000_007:000000000}\tv\n");
    }

    private static void FillFirstFive(string[] row, int record, string[] words, Random random)
    {
        int key = random.Next(Keys);
        (row[0], row[1], row[2]) = ($"{record}", $"key{key}", words[key % 400]);
        (row[3], row[4]) =
            random.Next(10) == 0
                ? ("", "")
                : ($"{-random.NextDouble() * 45:0.0000}", $"{random.NextDouble() * 180:0.0000}");
    }

    /// <summary>Gives one record in fifty a fault.</summary>
    private static void Spoil(string[] row, int field, Random random)
    {
        (int target, string? value) = random.Next(300) switch
        {
            0 => (field, " " + row[field]),
            1 => (field, row[field] + " "),
            2 => (field, row[field].Insert(1, "\u00A0")),
            3 => (field, row[field].Insert(1, "\u200B")),
            4 => (2, "other"),
            5 => (4, ""),
            _ => (0, null),
        };
        row[target] = value ?? row[target];
    }

    private static string[] Words(Random random, string[] syllables, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    string.Concat(
                        Enumerable.Range(0, random.Next(2, 5)).Select(_ => syllables[random.Next(syllables.Length)])
                    ) + (random.Next(40) == 0 ? "é" : "")
                ),
        ];
}
