using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Chooses the fields of a table that is written anew, and their order.</summary>
public sealed class FieldChoiceFix(Table table, FieldPicker? fields) : Fix(table)
{
    internal override int[] KeptFields { get; } = table.Pick(fields);
}
