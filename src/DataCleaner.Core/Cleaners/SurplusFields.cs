using DataCleaner.Tables;

namespace DataCleaner.Cleaners;

internal static class SurplusFields
{
    /// <summary>Whether a record has more fields than its table, and so may have been split wrongly.</summary>
    public static bool HasSurplus(this Table table, Batch batch, int row) =>
        batch.Rows[row].IsRecord && batch.Rows[row].FieldCount > table.Fields.Count;
}
