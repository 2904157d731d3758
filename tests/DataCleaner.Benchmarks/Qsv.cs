using System.ComponentModel;
using nietras.SeparatedValues;

namespace DataCleaner.Benchmarks;

/// <summary>The peer qsv. It gets an index, so that it uses all cores, and keeps no cache between runs.</summary>
internal static class Qsv
{
    public const string Name = "qsv";

    private const string Frequency = "frequency --no-trim --unq-limit 0 --other-text <NONE>";

    public static readonly Peer Tally = new(Name, $"{Frequency} --select key --limit 0"),
        TopTen = new(Name, $"{Frequency} --select id --limit 10"),
        Profile = new(
            Name,
            "stats --cardinality --median --mode --infer-dates --dates-whitelist date,collected,identified "
                + "--cache-threshold 0 --force"
        ),
        FindDuplicates = new(Name, "dedup --quiet --dupes-output {duplicates}"),
        RemoveDuplicates = new(Name, "dedup --quiet") { GivesFirstFigure = true };

    public static bool IsInstalled { get; } = CanStart();

    public static Timing Run(Peer peer, string table, string output)
    {
        if (!File.Exists(table + ".idx"))
            Timing.Output(Name, "index", table);

        // qsv picks the delimiter that it writes by the extension.
        string written = output + (peer == RemoveDuplicates ? Path.GetExtension(table) : ".csv"),
            duplicates = output + ".duplicates.csv";
        string[] arguments =
        [
            .. peer.Code.Split(' ').Select(word => word.Replace("{duplicates}", duplicates)),
            "--output",
            written,
            table,
        ];
        Timing timing = Timing.Of(3, () => Timing.Output(Name, arguments));
        File.Move(written, output, overwrite: true);
        string answer =
            peer == Tally ? $"{Numbers(output, "count").Length} {Numbers(output, "count").Sum()}"
            : peer == TopTen ? $"{Numbers(output, "count").Sum()}"
            : peer == Profile ? $"{Numbers(output, "nullcount").Length} {Numbers(output, "nullcount").Sum()}"
            : peer == FindDuplicates ? $"{CountWithOriginals(duplicates)}"
            : "";
        return timing with { Answer = answer, PeakBytes = 0 };
    }

    private static long[] Numbers(string path, string field)
    {
        using SepReader reader = Sep.New(',').Reader().FromFile(path);
        return [.. reader.Enumerate(row => row[field].Parse<long>())];
    }

    /// <summary>qsv lists only the repeats of a record, and we list its first copy too.</summary>
    private static int CountWithOriginals(string path)
    {
        string[] repeats = File.ReadAllLines(path)[1..];
        return repeats.Length + repeats.Distinct().Count();
    }

    private static bool CanStart()
    {
        try
        {
            return Timing.Output(Name, "--version") != "";
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
