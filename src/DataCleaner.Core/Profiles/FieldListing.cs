using DataCleaner.Checks;
using DataCleaner.Tables;

namespace DataCleaner.Profiles;

public static class FieldListing
{
    /// <summary>The fields of a table, without reading its records.</summary>
    public static IEnumerable<TableField> Of(Table table, FieldPicker? fields) =>
        table
            .Pick(fields)
            .Select(field => new TableField(
                table.Path,
                field + 1,
                table.Fields.NameOf(field),
                table.Fields.Headers[field]
            ));
}
