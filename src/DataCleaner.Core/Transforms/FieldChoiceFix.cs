using DataCleaner.Editing;
using DataCleaner.Tables;

namespace DataCleaner.Transforms;

/// <summary>Chooses the fields of a table that is written anew, and their order.</summary>
public sealed class FieldChoiceFix(Table table, FieldPicker? fields) : Fix(table)
{
    internal override int[] KeptFields { get; } = table.Pick(fields);
}
