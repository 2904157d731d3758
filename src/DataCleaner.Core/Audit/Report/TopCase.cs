using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Audit.Report;

/// <summary>One of the cases that most deserve a look, with the cells of its record that help to judge it.</summary>
/// <param name="Cells">In field order. There are none for a broken record, whose text is shown instead.</param>
internal sealed record TopCase(Fault Fault, Case Case, (int Number, string Field, string Value)[] Cells)
{
    public const int Most = 10;

    private const int MostCells = 6;

    // Each case that is chosen divides the claim of the next of its check by this, and of its own finding again.
    private const double Fatigue = 3;

    public static List<TopCase> Of(List<Fault> faults, ColumnSet columns)
    {
        using var rows = new StoredRows(columns.Store);
        int key = Math.Max(0, Array.FindIndex(columns.All, Identifiers.IsIdentifier));
        return Choose(faults).ConvertAll(each => new TopCase(each.Fault, each.Case, CellsOf(each.Fault, each.Case)));

        (int, string, string)[] CellsOf(Fault fault, Case one)
        {
            if (fault.Check == AuditCheck.BrokenRecord)
                return [];

            IReadOnlyList<string> names = columns.Table.Fields.Names;
            string[] values = rows.Of(one.Record!.Value).StringsOf(0);
            return
            [
                .. FieldsToShow(one.FieldNumber, one.Reason, key, names, _ => true)
                    .Select(field => (field + 1, columns.Table.Fields.NameOf(field), ValueOf(field))),
            ];

            string ValueOf(int field) => field < values.Length ? values[field] : "";
        }
    }

    private static List<(Fault Fault, Case Case)> Choose(List<Fault> faults)
    {
        List<(Fault Fault, Case Case)> left =

            [
                .. faults.SelectMany(
                    fault => fault.Cases.MostUrgent.Where(one => one.Record > 0),
                    (fault, one) => (fault, one)
                ),
            ],
            chosen = [];
        while (chosen.Count < Most && left.Count > 0)
        {
            (Fault Fault, Case Case) next = left.OrderByDescending(each => Worth(each.Fault, each.Case)).First();
            chosen.Add(next);

            // A cell is shown once, and so is a value that is wrong in the same way in several fields.
            left.RemoveAll(each =>
                (each.Case.Record, each.Case.FieldNumber) == (next.Case.Record, next.Case.FieldNumber)
                || (each.Fault.Check, each.Case.Value) == (next.Fault.Check, next.Case.Value)
            );
        }
        return chosen;

        // An error is a fact, where most other cases are only likely.
        double Worth(Fault fault, Case one) =>
            fault.HarmOf(one)
            * (fault.Severity == Severity.Error ? Fatigue : 1)
            / Math.Pow(
                Fatigue,
                chosen.Count(each => each.Fault.Check == fault.Check)
                    + chosen.Count(each => ReferenceEquals(each.Fault, fault))
                    + chosen.Count(each => each.Case.Record == one.Record)
            );
    }

    /// <summary>The odd cell, the key, the fields that the reason names, and then the nearest neighbours.</summary>
    public static IEnumerable<int> FieldsToShow(
        int? fieldNumber,
        string reason,
        int key,
        IReadOnlyList<string> names,
        Func<int, bool> isOfUse
    )
    {
        int odd = fieldNumber - 1 ?? 0;
        bool IsNamed(int field) =>
            reason.Contains(names[field]) && Regex.IsMatch(reason, $@"(?<!\w){Regex.Escape(names[field])}(?!\w)");
        IEnumerable<int> all = Enumerable.Range(0, names.Count).Where(isOfUse);
        return ((int[])[odd, key])
            .Union(all.Where(IsNamed).OrderByDescending(field => names[field].Length).Take(2))
            .Union(all.OrderBy(field => Math.Abs(field - odd)))
            .Take(MostCells)
            .OrderBy(field => field);
    }
}
