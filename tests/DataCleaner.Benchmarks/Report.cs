namespace DataCleaner.Benchmarks;

/// <summary>Runs the measurements and prints them as Markdown tables.</summary>
/// <param name="baseline">Runs another build of the module, if one was given.</param>
internal sealed partial class Report(Contenders contenders, Contenders? baseline, Tables tables, Func<string, bool> isWanted)
{
    private const int ColdRuns = 7,
        BaselineTurns = 2;

    /// <summary>No job may take more than a tenth longer than in the baseline.</summary>
    private const double BaselineTarget = 1 / 1.1;

    /// <returns>Whether every peer gave our answer.</returns>
    public bool SideBySide()
    {
        bool allAgree = true;
        Heading("Job", "Table", "Ours, ms", "Peak, MB", "Peer", "Peer, ms", "Peer's peak, MB", "Ratio", "Target");
        foreach (Job job in Jobs.All.Where(job => isWanted($"{job.Name} {job.Table}")))
        {
            Timing ours = contenders.Ours(job);
            if (baseline is not null)
                AgainstBaseline(job, ours, baseline);
            foreach (Peer peer in job.Peers.Where(peer => peer.Name != Qsv.Name || Qsv.IsInstalled))
            {
                Timing theirs = contenders.Theirs(job, peer);
                double speed = theirs.Median / ours.Median;
                string Ratio(double ratio) =>
                    peer.Name == Peers.BareRead ? $"{1 / ratio:0.#}x its time" : $"{ratio:0.##}x its speed";
                bool agrees = peer.Confirms(ours.Answer, theirs.Answer);
                allAgree &= agrees;
                Row(
                    job.Name,
                    job.Table,
                    $"{ours.Median:N0}",
                    Megabytes(ours),
                    peer.Name,
                    $"{theirs.Median:N0}",
                    Megabytes(theirs),
                    Ratio(speed),
                    !agrees ? $"ANSWERS DIFFER: {ours.Answer} against {theirs.Answer}"
                        : peer.Target is { } target ? Verdict(Ratio(target).Split(' ')[0], speed >= target)
                        : ""
                );
            }
        }
        return allAgree;
    }

    public void Cold()
    {
        if (!isWanted("cold"))
            return;
        Heading(
            "In a new pwsh",
            "Import and first call on 100 records, ms",
            "Target",
            "First call on wide less a warm one, ms",
            "Target"
        );
        foreach (
            string work in (string[])
                [Jobs.Gremlins, Jobs.Padding, Jobs.EmptyFields, Jobs.OneToMany, Jobs.Pair, Jobs.RemoveEmpty]
        )
        {
            double MedianOver(string table, int runs, Func<Timing, double> figure) =>
                Timing.MedianOf(
                    [.. Enumerable.Range(0, ColdRuns).Select(_ => figure(contenders.Ours(table, work, runs)))]
                );
            double small = MedianOver("small", 1, timing => timing.ImportMilliseconds + timing.Milliseconds[0]);
            double extra = MedianOver("wide", 6, timing => timing.Milliseconds[0] - timing.Median);
            Row(
                work.Split(' ')[0],
                $"{small:N0}",
                Verdict("200", small <= 200),
                $"{extra:N0}",
                Verdict("200", extra <= 200)
            );
        }
    }

    /// <returns>Whether the table of over 4 GiB was counted right.</returns>
    public bool Growth()
    {
        if (!isWanted("growth"))
            return true;
        Heading("At ten times wide", "Time grows", "Target", "Peak, MB", "Target");
        foreach (
            string work in (string[])
                [
                    Jobs.Gremlins,
                    Jobs.Padding + " | Measure-Object",
                    Jobs.EmptyFields,
                    Jobs.OneToMany,
                    Jobs.Pair,
                    Jobs.RemoveEmpty,
                    ConditionJobs.Filter + " | Measure-Object",
                    ConditionJobs.Sum,
                    Jobs.Audit,
                ]
        )
        {
            Timing once = contenders.Ours("wide", work, 9),
                tenfold = contenders.Ours("wide-x10", work, 4);
            int most = work == Jobs.Audit ? 1000 : 300;
            double growth = tenfold.Median / once.Median;
            Row(
                work.Split(' ')[0],
                $"{growth:0.0}x",
                Verdict("11x", growth <= 11),
                Megabytes(tenfold),
                Verdict($"{most}", tenfold.PeakBytes < most * 1e6)
            );
        }
        File.Delete(tables.PathOf("wide-x10"));

        Timing huge = contenders.Ours("wide-x21", "Get-TableInfo $Table", 1, "$result.RecordCount");
        Console.WriteLine(
            $"\nGet-TableInfo on {new FileInfo(tables.PathOf("wide-x21")).Length / 1073741824.0:0.00} GiB: {huge.Answer} records of {21L * tables.WideRecords}, peak {Megabytes(huge)} MB."
        );
        File.Delete(tables.PathOf("wide-x21"));
        return huge.Answer == $"{21L * tables.WideRecords}";
    }

    /// <returns>Whether each answer stayed the same.</returns>
    public bool SmallHeap()
    {
        if (!isWanted("heap"))
            return true;
        bool allAgree = true;
        Heading(
            "On many",
            "All the memory, ms",
            "Peak, MB",
            "A heap of 512 MB, ms",
            "Peak, MB",
            "Time grows",
            "Target"
        );
        foreach (Job job in ManyKeys.Squeezed)
        {
            Timing free = contenders.Ours(job),
                squeezed = contenders.OursUnder(ManyKeys.SmallHeap, job);
            double growth = squeezed.Median / free.Median;
            bool agrees = free.Answer == squeezed.Answer && free.Answer is not ("" or "0");
            allAgree &= agrees;
            Row(
                job.Name,
                $"{free.Median:N0}",
                Megabytes(free),
                $"{squeezed.Median:N0}",
                Megabytes(squeezed),
                $"{growth:0.0}x",
                agrees ? Verdict("3x", growth <= 3) : "ANSWERS DIFFER"
            );
        }
        return allAgree;
    }

    /// <inheritdoc cref="KnownFaults.Measure"/>
    public bool AcceptedCases() => KnownFaults.Measure(contenders, isWanted);

    public void MemoryPerValue()
    {
        if (!isWanted("memory"))
            return;
        Heading($"On {tables.DistinctRecords:N0} distinct records", "Bytes each, beyond their text", "Target");
        long least = contenders.Ours("distinct", "Get-TableInfo $Table", 1).PeakBytes;
        foreach (
            (string work, int text, int most) in ((string, int, int)[])
                [(Jobs.OneToMany, 11, 64), (Jobs.Tally + " -Top 10", 10, 64), ("Find-DuplicateRecord $Table", 0, 48)]
        )
        {
            double each =
                ((double)(contenders.Ours("distinct", work, 1).PeakBytes - least) / tables.DistinctRecords) - text;
            Row(work.Split(' ')[0], $"{each:0}", Verdict($"{most}", each <= most));
        }
    }

    /// <summary>The builds take turns, so that a slow spell of the machine falls on both.</summary>
    private void AgainstBaseline(Job job, Timing first, Contenders other)
    {
        List<Timing> ours = [first],
            theirs = [];
        try
        {
            theirs.Add(other.Ours(job));
        }
        catch (InvalidOperationException)
        {
            // An older build may lack the cmdlet. Its own error is printed above this row.
            Row(job.Name, job.Table, $"{first.Median:N0}", Megabytes(first), "baseline", "", "", "", "BASELINE FAILED");
            return;
        }
        while (theirs.Count < BaselineTurns)
        {
            ours.Add(contenders.Ours(job));
            theirs.Add(other.Ours(job));
        }

        static double Median(List<Timing> turns) => Timing.MedianOf(turns.SelectMany(turn => turn.Warm));
        double speed = Median(theirs) / Median(ours);
        Row(
            job.Name,
            job.Table,
            $"{Median(ours):N0}",
            Megabytes(first),
            "baseline",
            $"{Median(theirs):N0}",
            Megabytes(theirs[0]),
            $"{speed:0.##}x its speed",
            // Two releases may rightly find different things, so that is no failure.
            Verdict($"{BaselineTarget:0.##}x", speed >= BaselineTarget)
                + (first.Answer == theirs[0].Answer ? "" : "; the answers differ")
        );
    }

    public static string Verdict(string target, bool isMet) => $"{target}: {(isMet ? "met" : "missed")}";

    private static string Megabytes(Timing timing) => timing.PeakBytes == 0 ? "" : $"{timing.PeakBytes / 1e6:N0}";

    public static void Heading(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
