using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy.Scoring;

/// <summary>Both parts count from 0.</summary>
public readonly record struct Position(int Record, int Field);

/// <param name="Check">The check that should report it, or null if that is not known.</param>
/// <param name="Cells">Where it may be reported. The first cell has a wrong value.</param>
public sealed record Fault(string? Check, string Variety, Position[] Cells);

/// <summary>A table without faults, the same table with them, and where they are.</summary>
public sealed record Pair(Table Clean, Table Dirty, IReadOnlyList<Fault> Faults)
{
    /// <summary>Takes each cell that differs for a fault. Fields are matched by position.</summary>
    public static Pair Compare(Table clean, Table dirty)
    {
        static string Size(Table table) => $"{table.Records.Length} records of {table.Fields.Length} fields";
        if (Size(clean) != Size(dirty))
        {
            throw new InvalidDataException(
                $"The tables of '{dirty.Name}' cannot be compared: "
                    + $"clean.csv has {Size(clean)}, and dirty.csv {Size(dirty)}."
            );
        }
        IEnumerable<Fault> faults =
            from record in Enumerable.Range(0, dirty.Records.Length)
            from field in Enumerable.Range(0, dirty.Fields.Length)
            where dirty.Records[record][field] != clean.Records[record][field]
            select new Fault(null, "", [new Position(record, field)]);
        return new Pair(clean, dirty, [.. faults]);
    }
}
