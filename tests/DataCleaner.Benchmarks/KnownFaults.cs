namespace DataCleaner.Benchmarks;

/// <summary>Measures what -Baseline adds to an audit. Each table is audited against a baseline of itself.</summary>
internal static class KnownFaults
{
    /// <summary>Each of a million records has a padded value of its own, or a latitude with no longitude.</summary>
    public const string ByValue = "known-values",
        ByRecord = "known-records";

    private const double MostTime = 1.2;
    private const long MostBytes = 128 << 20,
        SmallHeap = 256 << 20;
    private const int Turns = 2,
        Runs = 6;

    private const string File = "\"$Table.json\"",
        WithBaseline = $" -Baseline {File}",
        Cases = "Get-Sum $result Count";

    public static void Write(StreamWriter writer, int records, string table)
    {
        var random = new Random(7);
        string[] habitats = ["woodland", "grassland", "heathland", "saltmarsh", "dunes"];
        writer.Write("id\tlabel\thabitat\tdate\tcount\tlatitude\tlongitude\n");
        for (int record = 1; record <= records; record++)
        {
            string padding = table == ByValue ? " " : "",
                longitude = table == ByValue ? $"{random.Next(140, 150)}.{random.Next(1000, 9999)}" : "";
            writer.Write(
                $"{record}\t{padding}T{record * 7919L % 100_000_007:000000000}\t{habitats[random.Next(habitats.Length)]}\t"
                    + $"2023-{random.Next(1, 13):00}-{random.Next(1, 29):00}\t{random.Next(1, 500)}\t"
                    + $"-{random.Next(30, 40)}.{random.Next(1000, 9999)}\t{longitude}\n"
            );
        }
    }

    /// <returns>Whether each baseline accepted all the cases of its table.</returns>
    public static bool Measure(Contenders contenders, Func<string, bool> isWanted)
    {
        string[] tables = Array.FindAll(["wide", "lifelike", ByValue, ByRecord], table =>
            isWanted("accepted " + table)
        );
        if (tables.Length == 0)
            return true;

        bool allAccept = true;
        Report.Heading(
            "With -Baseline",
            "Table",
            "Cases",
            "Without, ms",
            "With, ms",
            "Time grows",
            "Target",
            "Peak grows, MB",
            "Target"
        );
        foreach (string table in tables)
        {
            contenders.Ours(table, $"New-TableBaseline $Table -Destination {File} -Force", 1);
            allAccept &= Compare(contenders, table, Jobs.Audit, Cases, "0");
            if (table == "lifelike")
                allAccept &= Compare(contenders, table, "Test-Table $Table", "$result", "True");
            if (table != ByValue)
                continue;

            // Making the baseline sorts every case, and using it holds a hash of each.
            string both = $"$(New-TableBaseline $Table -Destination {File} -Force > $null; {Jobs.Audit}{WithBaseline})";
            Timing squeezed = contenders.OursUnder(
                SmallHeap,
                new Job("Invoke-TableAudit", table, both, Cases) { Setup = ";" }
            );
            allAccept &= squeezed.Answer == "0";
            Report.Row(
                "Made and used in a heap of 256 MB",
                table,
                "",
                "",
                $"{squeezed.Median:N0}",
                "",
                squeezed.Answer == "0" ? "" : "CASES ARE LEFT",
                "",
                ""
            );
        }
        return allAccept;
    }

    /// <summary>The two take turns, so that a slow spell of the machine falls on both.</summary>
    private static bool Compare(Contenders contenders, string table, string work, string answer, string ifAccepted)
    {
        List<Timing> plain = [],
            known = [];
        while (known.Count < Turns)
        {
            plain.Add(contenders.Ours(table, work, Runs, answer));
            known.Add(contenders.Ours(table, work + WithBaseline, Runs, answer));
        }

        static double Median(List<Timing> turns) => Timing.MedianOf(turns.SelectMany(turn => turn.Warm));
        double growth = Median(known) / Median(plain);
        long more = known.Min(turn => turn.PeakBytes) - plain.Min(turn => turn.PeakBytes);
        bool isAudit = work == Jobs.Audit;
        Report.Row(
            work.Split(' ')[0],
            table,
            isAudit ? $"{long.Parse(plain[0].Answer, System.Globalization.CultureInfo.InvariantCulture):N0}" : "",
            $"{Median(plain):N0}",
            $"{Median(known):N0}",
            $"{growth:0.00}x",
            known[0].Answer != ifAccepted ? "CASES ARE LEFT"
                : isAudit ? Report.Verdict($"{MostTime}x", growth <= MostTime)
                : "",
            $"{more / 1e6:N0}",
            isAudit ? Report.Verdict($"{MostBytes >> 20}", more <= MostBytes) : ""
        );
        return known[0].Answer == ifAccepted;
    }
}
