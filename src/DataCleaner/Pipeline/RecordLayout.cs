using System.Data;

namespace DataCleaner.Pipeline;

/// <summary>
/// Remembers the field of each property of one piped object, so that later objects with the same layout need no
/// lookups.
/// </summary>
internal sealed class RecordLayout(string[] names, int[] fields, object kind)
{
    private const string PlainTypeName = "System.Management.Automation.PSCustomObject";

    /// <summary>
    /// What two objects must share, besides their property names, to use one layout. Null for objects that never take
    /// the fast path.
    /// </summary>
    public static object? KindOf(object? item) =>
        item switch
        {
            PSObject record => CustomObjects.TypeNameOf(record) ?? PlainTypeName,
            DataRow row => row.Table,
            IDataRecord row => row.GetType(),
            _ => null,
        };

    /// <returns>
    /// False if the object has a different layout. <paramref name="values"/> may then hold some of its values.
    /// </returns>
    public bool TryRead(object? item, object?[] values) =>
        kind.Equals(KindOf(item))
        && item switch
        {
            PSObject record => TryRead(record, values),
            DataRow row => TryRead(row, values),
            _ => TryRead((IDataRecord)item!, values),
        };

    private bool TryRead(PSObject record, object?[] values)
    {
        if (CustomObjects.MembersOf(record) is not { } members || members.Count != names.Length)
            return false;
        for (int nth = 0; nth < names.Length; nth++)
        {
            if (
                members[nth] is not PSNoteProperty note
                || note.GetType() != typeof(PSNoteProperty)
                || note.Name != names[nth]
            )
            {
                return false;
            }

            values[fields[nth]] = note.Value;
        }
        return true;
    }

    private bool TryRead(DataRow row, object?[] values)
    {
        DataColumnCollection columns = row.Table.Columns;
        if (columns.Count != names.Length || row.RowState == DataRowState.Deleted)
            return false;
        for (int nth = 0; nth < names.Length; nth++)
        {
            if (columns[nth].ColumnName != names[nth])
                return false;
            values[fields[nth]] = row[nth];
        }
        return true;
    }

    private bool TryRead(IDataRecord row, object?[] values)
    {
        // The names come first, because a reader may give each value only once.
        bool isAlike = row.FieldCount == names.Length;
        for (int nth = 0; isAlike && nth < names.Length; nth++)
            isAlike = row.GetName(nth) == names[nth];
        for (int nth = 0; isAlike && nth < names.Length; nth++)
            values[fields[nth]] = row.GetValue(nth);
        return isAlike;
    }
}
