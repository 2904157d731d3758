namespace DataCleaner.Benchmarks;

/// <summary>Records of specimens, with dates, decimals, codes, categories and free text. One in 200 has a fault, of each kind in turn.</summary>
internal static class LifelikeTable
{
    private const string Header =
        "id,barcode,collected,identified,site,region,habitat,latitude,longitude,minDepth,maxDepth,mass,count,postcode,checked,datum,collector,remarks";

    private static readonly string[] Habitats =
    [
        "woodland",
        "grassland",
        "heathland",
        "saltmarsh",
        "rainforest",
        "wetland",
        "roadside",
    ];

    public static void Write(StreamWriter writer, int records, string[] words)
    {
        var random = new Random(3);
        string Name(int index) => char.ToUpperInvariant(words[index][0]) + words[index][1..];
        writer.Write(Header + "\r\n");
        for (int record = 1; record <= records; record++)
        {
            int site = (int)(Math.Pow(random.NextDouble(), 2) * 4000),
                depth = random.Next(200);
            DateTime day = new DateTime(1960, 1, 1).AddDays(random.Next(22_000));
            string[] row =
            [
                $"{record}",
                $"HB{record * 7919L % 100_000_007:000000000}",
                $"{day:yyyy-MM-dd}",
                $"{day.AddDays(random.Next(900)):yyyy-MM-dd}",
                $"{Name(site)} {site}",
                Name(4100 + (site % 40)) + " Province",
                Habitats[random.Next(Habitats.Length)],
                $"{-10 - (random.NextDouble() * 33):0.00000}",
                $"{113 + (random.NextDouble() * 40):0.00000}",
                $"{depth}",
                $"{depth + random.Next(30)}",
                $"{20 + (random.NextDouble() * 60):0.00}",
                $"{1 + random.Next(40)}",
                $"{site * 17 % 9000:00000}",
                random.Next(3) == 0 ? "no" : "yes",
                "WGS84",
                $"{Name(random.Next(30))} {Name(50 + random.Next(30))}",
                random.Next(3) == 0
                    ? ""
                    : string.Join(
                        ' ',
                        Enumerable.Range(0, 3 + random.Next(12)).Select(_ => words[random.Next(words.Length)])
                    ),
            ];
            if (record % 200 == 0)
                Spoil(row, record / 200);
            writer.Write(string.Join(',', row) + "\r\n");
        }
    }

    private static void Spoil(string[] row, int turn)
    {
        (int Field, string Value)[] faults =
        [
            (11, "N/A"),
            (12, "many"),
            (2, "7 April 1951"),
            (11, "#DIV/0!"),
            (6, row[6].Remove(2 + (turn % 4), 1)),
            (5, "Outer Province"),
            (5, ""),
            (11, "52000.00"),
            (7, "95.25000"),
            (9, "900"),
            (0, $"{turn}"),
            (16, "Smith &amp; Jones"),
            (16, "Bj?rn Lind"),
            (16, "Anna M\u043Eller"),
            (16, "Rene\u0301 Blanc"),
            (16, "Lee (retired"),
            (16, row[16].Replace(" ", "  ")),
            (17, string.Concat(Enumerable.Repeat(row[4] + " ", 60))[..254] + "x"),
        ];
        (int field, string value) = faults[turn % faults.Length];
        row[field] = value;
    }
}
