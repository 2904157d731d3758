namespace DataCleaner.Benchmarks;

/// <summary>The measurements of the audit alone.</summary>
internal sealed partial class Report
{
    public void SingleChecks()
    {
        if (!isWanted("single"))
            return;
        Heading("The audit of lifelike with one check", "Time, ms", "Share of the whole audit", "Target");
        CheckTime[] times = contenders.EachCheck("lifelike", runs: 2);
        Row("All checks", $"{times[0].Milliseconds:N0}", "", "");
        foreach ((string check, double milliseconds) in times[1..])
        {
            double share = milliseconds / times[0].Milliseconds;
            Row(check, $"{milliseconds:N0}", $"{share:0.00}", Verdict("0.33", share <= 1 / 3.0));
        }
    }

    public void ColdAudit()
    {
        if (!isWanted("cold audit"))
            return;
        Heading("The audit of 2 MB of lifelike, in a new pwsh", "Import, ms", "First call, ms", "Third call, ms");
        Contenders[] builds = baseline is null ? [contenders] : [contenders, baseline];
        ILookup<Contenders, Timing> timings = Enumerable
            .Range(0, ColdRuns)
            .SelectMany(_ => builds)
            .ToLookup(build => build, build => build.Ours(Tables.SmallLifelike, Jobs.Audit, 3));
        foreach (Contenders build in builds)
        {
            string Median(Func<Timing, double> figure) => $"{Timing.MedianOf(timings[build].Select(figure)):N0}";
            Row(
                build == baseline ? "Baseline" : "This build",
                Median(timing => timing.ImportMilliseconds),
                Median(timing => timing.Milliseconds[0]),
                Median(timing => timing.Milliseconds[2])
            );
        }
    }

    /// <summary>One audit of gigabytes in a new process, where the time that .NET spends compiling hardly counts.</summary>
    public void LargeAudits()
    {
        if (!isWanted("large audit"))
            return;
        Heading("The first audit in a new pwsh", "Ours, ms", "Peak, MB", "Target", "DuckDB, ms", "Ratio");
        foreach (string table in (string[])["lifelike-x10", "wide-x10"])
        {
            Timing ours = contenders.Ours(table, Jobs.Audit, 1),
                theirs = contenders.Theirs(new Job("Invoke-TableAudit", table, Jobs.Audit, ""), Jobs.Summarize);
            Row(
                table,
                $"{ours.Milliseconds[0]:N0}",
                Megabytes(ours),
                Verdict("1000", ours.PeakBytes < 1e9),
                $"{theirs.Median:N0}",
                $"{theirs.Median / ours.Milliseconds[0]:0.##}x its speed"
            );
            File.Delete(tables.PathOf(table));
        }
    }
}
