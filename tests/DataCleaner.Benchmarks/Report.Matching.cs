using System.ComponentModel;

namespace DataCleaner.Benchmarks;

internal sealed partial class Report
{
    private const string FindSimilar = "Find-SimilarRecord $Table";

    /// <summary>SPLINK_PYTHON names a Python that has Splink. By default it is the one on the PATH.</summary>
    public void SimilarRecords()
    {
        if (!isWanted("similar"))
            return;
        Heading("Similar records", "Table", "Time, ms", "Peak, MB", "Pairwise F1", "Ratio", "Target");
        (Timing all, double score) = Ours(People.Table);
        Show("Find-SimilarRecord", People.Table, all, score, "", "");

        (Timing tenth, double tenthScore) = Ours(People.Tenth);
        double growth = all.Median / tenth.Median;
        Show("Find-SimilarRecord", People.Tenth, tenth, tenthScore, $"{growth:0.0}x for all", Verdict("15x", growth <= 15));

        (Timing common, double commonScore) = Ours(People.OneSurname);
        double cost = common.Median / all.Median;
        Show("Find-SimilarRecord", People.OneSurname, common, commonScore, $"{cost:0.0}x the time", Verdict("2x", cost <= 2));

        string python = Environment.GetEnvironmentVariable("SPLINK_PYTHON") ?? "python",
            table = tables.PathOf(People.Table);
        if (!HasSplink(python))
        {
            Console.WriteLine("The peer Splink is skipped. Set SPLINK_PYTHON to a Python that has it.");
            return;
        }
        Timing splink = Timing.From(python, Path.Combine(AppContext.BaseDirectory, "splink_people.py"), table, table + ".groups");
        (double speed, double theirs) = (splink.Median / all.Median, People.Score(table, table + ".groups"));
        Show("Splink", People.Table, splink, theirs, $"{speed:0.0}x its speed", Verdict("3x, no lower F1", speed >= 3 && score >= theirs));

        (Timing Timing, double Score) Ours(string name)
        {
            const string Save =
                "[IO.File]::WriteAllLines(\"$Table.groups\", [string[]] $result.ForEach{ \"$($_.Record),$($_.Group)\" })";
            Timing timing = contenders.Ours(name, FindSimilar, runs: 1, Save);
            return (timing, People.Score(tables.PathOf(name), tables.PathOf(name) + ".groups"));
        }

        static void Show(string who, string name, Timing timing, double f1, string ratio, string target) =>
            Row(who, name, $"{timing.Median:N0}", Megabytes(timing), $"{f1:0.000}", ratio, target);
    }

    private static bool HasSplink(string python)
    {
        try
        {
            return Timing.Output(python, "-c", "import importlib.util as u; print(u.find_spec('splink') is not None)") == "True";
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            return false;
        }
    }
}
