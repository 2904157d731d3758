using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// The search cannot use a temporary file, so a table that would not fit is refused before the work starts.
/// </summary>
internal static class MatchMemory
{
    // Past this, the indexes of a search would outgrow an array.
    private const int MostRecords = 30_000_000;

    // Bytes for each record, each compared cell, each distinct value, and each character of a distinct value.
    private const double PerRecord = 130,
        PerCell = 20,
        PerValue = 30,
        PerCharacter = 2,
        PerCharacterOfWords = 5;

    // The stored table has the distinct values too, up to its own limits.
    private const double PerStoredValue = 100,
        MostStored = 2.0 * ColumnStore.UsualMemoryLimit;

    // The rest is room for the garbage collector.
    private const double UsableShare = 0.8;

    /// <param name="available">The bytes that the process may use.</param>
    public static void Require(ColumnSet table, Subject subject, long available)
    {
        if (table.RecordCount > MostRecords)
        {
            throw new TableException(
                ErrorId.OutOfMemory,
                $"{table.Table.Name} has more than {Visible.Number(MostRecords)} records, which is too many to compare. Divide it, for instance by region."
            );
        }

        double needed = Estimate(table, subject) / UsableShare;
        if (needed > available)
        {
            throw new TableException(
                ErrorId.OutOfMemory,
                $"Comparing the {Visible.Number(table.RecordCount)} records of {table.Table.Name} needs about {Megabytes(needed)} of memory, "
                    + $"but this process may use only {Megabytes(available)}. "
                    + "Compare fewer fields with -Field, or divide the table, for instance by region."
            );
        }
    }

    private static double Estimate(ColumnSet table, Subject subject)
    {
        double bytes = table.RecordCount * (PerRecord + (PerCell * subject.Compared.Length));
        foreach (Column column in subject.Compared)
        {
            double perCharacter = subject.FormOf(column) == ValueForm.Words ? PerCharacterOfWords : PerCharacter;
            bytes += column.Distinct * (PerValue + (perCharacter * Math.Min(column.MeanLength, NormalForm.Longest)));
        }
        return bytes + Math.Min(MostStored, table.All.Sum(column => column.Distinct * PerStoredValue));
    }

    private static string Megabytes(double bytes) => Visible.Number((long)Math.Ceiling(bytes / 1e6)) + " MB";
}
