using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy.Scoring;

/// <summary>Writes down what each check reported and missed, as text that reads well in a diff.</summary>
public static class Snapshots
{
    private const int LongestValue = 60;

    /// <summary>Replaces the snapshots in the folder.</summary>
    public static void Save(Outcome[] outcomes, string folder)
    {
        Dictionary<string, string[]> files = Of(outcomes);
        Directory.CreateDirectory(folder);
        foreach (string name in StoredIn(folder).Except(files.Keys))
            File.Delete(Path.Combine(folder, name));
        foreach ((string name, string[] lines) in files)
            File.WriteAllText(Path.Combine(folder, name), string.Join('\n', lines) + "\n");
    }

    /// <summary>The name of each snapshot that would change, and then the lines that it would lose and gain.</summary>
    public static string[] Differences(Outcome[] outcomes, string folder)
    {
        Dictionary<string, string[]> files = Of(outcomes);
        var differences = new List<string>();
        foreach (string name in files.Keys.Union(StoredIn(folder)).Order(StringComparer.Ordinal))
        {
            string path = Path.Combine(folder, name);
            string[] stored = File.Exists(path) ? File.ReadAllLines(path) : [],
                current = files.GetValueOrDefault(name, []);
            if (stored.SequenceEqual(current))
                continue;
            differences.Add(name);
            differences.AddRange(stored.Except(current).Select(line => "- " + line));
            differences.AddRange(current.Except(stored).Select(line => "+ " + line));
        }
        return [.. differences];
    }

    private static IEnumerable<string> StoredIn(string folder) =>
        Directory.GetFiles(folder, "*.txt").Select(path => Path.GetFileName(path));

    /// <summary>The lines of each file, by its name. <c>Tables.txt</c> pins the tables themselves.</summary>
    private static Dictionary<string, string[]> Of(Outcome[] outcomes)
    {
        Dictionary<string, string[]> files = Scores
            .Checks(outcomes)
            .ToDictionary(
                check => check + ".txt",
                check => outcomes.SelectMany(outcome => Lines(outcome, check)).ToArray()
            );
        files["Tables.txt"] =
        [
            .. outcomes.Select(each =>
                $"{each.Pair.Clean.Name}: clean {Hash(each.Pair.Clean)}, dirty {Hash(each.Pair.Dirty)}"
            ),
        ];
        return files;
    }

    private static IEnumerable<string> Lines(Outcome outcome, string check)
    {
        static (int, int?) Place(Verdict verdict) => (verdict.Report.Record, verdict.Report.FieldNumber);
        Verdict[] onDirty = [.. outcome.OnDirty.Where(verdict => verdict.Report.Check == check)],
            onClean = [.. outcome.OnClean.Where(verdict => verdict.Report.Check == check)];
        var inBoth = onDirty
            .Where(verdict => verdict.Fault is null)
            .Select(Place)
            .Intersect(onClean.Select(Place))
            .ToHashSet();
        return Folded(
            [
                .. onDirty
                    .Where(verdict => verdict.Fault is not null)
                    .Select(verdict => Described(verdict, verdict.IsHarmful ? "wrong" : "found")),
                .. outcome
                    .Pair.Faults.Where(fault => fault.Check == check && !outcome.FindersOf(fault).Contains(check))
                    .OrderBy(fault => fault.Cells[0].Record)
                    .Select(fault => Missed(outcome, fault)),
                .. onDirty
                    .Where(verdict => verdict.Fault is null)
                    .Select(verdict => Described(verdict, inBoth.Contains(Place(verdict)) ? "false" : "dirty")),
                .. onClean
                    .Where(verdict => !inBoth.Contains(Place(verdict)))
                    .Select(verdict => Described(verdict, "clean")),
            ]
        );
    }

    /// <summary>Only mistakes show their reason, because its counts move whenever a fault is added.</summary>
    private static Line Described(Verdict verdict, string label)
    {
        Report report = verdict.Report;
        string text =
            (verdict.Field is null ? "whole record" : $"{verdict.Field} {Shown(verdict.Value)}")
            + (verdict.Suggested is null ? "" : $" -> {Shown(verdict.Suggested)}")
            + report.Confidence?.ToString(" (0.00)", CultureInfo.InvariantCulture)
            + (label == "wrong" ? $", should be {Shown(verdict.Right)}" : "")
            + (label == "found" || string.IsNullOrEmpty(report.Reason) ? "" : $": {Escaped(report.Reason)}");
        return new Line(label, verdict.Table, report.Record, text);
    }

    private static Line Missed(Outcome outcome, Fault fault)
    {
        (Table clean, Table dirty, _) = outcome.Pair;
        (int record, int field) = fault.Cells[0];
        string finders = string.Join(" and ", outcome.FindersOf(fault).Order(StringComparer.Ordinal));
        string text =
            $"{dirty.Fields[field]} {Shown(dirty.Records[record][field])}, "
            + $"should be {Shown(clean.Records[record][field])} [{fault.Variety}]"
            + (finders == "" ? "" : $", reported as {finders}");
        return new Line("missed", dirty.Name, record + 1, text);
    }

    /// <summary>Lines that differ only in their record become one.</summary>
    private static IEnumerable<string> Folded(IEnumerable<Line> lines) =>
        lines
            .GroupBy(line => line with { Record = 0 }, line => line.Record)
            .Select(same => $"{same.Key.Label,-6} {same.Key.Table} {string.Join(',', same)}: {same.Key.Text}");

    private static string Shown(string? value) =>
        value?.Length > LongestValue
            ? $"'{Escaped(value[..(LongestValue / 2)])}...{Escaped(value[^(LongestValue / 2)..])}'"
            : $"'{Escaped(value)}'";

    /// <summary>Only ASCII and Latin letters stay, so that invisible and look-alike characters show.</summary>
    private static string Escaped(string? text) =>
        string.Concat(
            (text ?? "").Select(each =>
                each is (>= ' ' and <= '~') or (>= 'À' and <= 'ž') ? $"{each}" : $"<U+{(int)each:X4}>"
            )
        );

    private static string Hash(Table table) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(table.ToCsv())))[..16];

    private sealed record Line(string Label, string Table, int Record, string Text);
}
