using DataCleaner.Reading;

namespace DataCleaner.Checks;

public sealed record TableField(string? Path, int FieldNumber, string Field, string Header);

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
