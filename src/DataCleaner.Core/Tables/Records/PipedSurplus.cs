namespace DataCleaner.Tables.Records;

/// <summary>
/// Recognizes the properties, such as Field7, that Import-Table gives only to records with too many values.
/// </summary>
internal static class PipedSurplus
{
    /// <summary>
    /// The trailing fields of piped records that are named after their position, and that some records lack.
    /// </summary>
    public static int[] FieldsOf(Table table)
    {
        int[] named = [.. Enumerable.Reverse(table.Fields.All()).TakeWhile(field => IsNamedSo(table, field))];
        var lacked = new HashSet<int>();
        if (named.Length == 0)
            return [];
        table.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                    lacked.UnionWith(named.Where(field => batch.Rows[row].IsRecord && !IsIn(batch, row, field)));
            }
        );
        return [.. named.TakeWhile(lacked.Contains).Reverse()];
    }

    public static bool IsNamedSo(Table table, int field) =>
        table is RecordTable && table.Fields.Headers[field] == FormattableString.Invariant($"Field{field + 1}");

    public static bool IsIn(Batch batch, int row, int field) => RecordValues.Of(batch, row, field) is not null;
}
