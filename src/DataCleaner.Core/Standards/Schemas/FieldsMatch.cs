using DataCleaner.Standards.Json;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Standards.Schemas;

/// <summary>How closely a table's fields must follow its schema's.</summary>
internal sealed record FieldsMatch(bool IsOrdered, bool AllowsMore, bool AllowsFewer)
{
    public const string Rule = "fields",
        NotInSchema = "Is in the table, but not in the schema.";

    public static FieldsMatch Of(JsonPlace place) =>
        place.OptionalText switch
        {
            null or "exact" => new(true, false, false),
            "equal" => new(false, false, false),
            "subset" => new(false, true, false),
            "superset" => new(false, false, true),
            "partial" => new(false, true, true),
            _ => throw place.Bad("must be exact, equal, subset, superset or partial"),
        };

    /// <summary>For each field of the schema, the table's field, or -1.</summary>
    /// <param name="faults">Receives each mismatch.</param>
    public int[] Map(List<SchemaField> wanted, Table table, List<InvalidValue> faults)
    {
        if (IsOrdered && table is RecordTable { HasNoOrder: true })
            return (this with { IsOrdered = false }).Map(wanted, table, faults);
        FieldList fields = table.Fields;
        void Report(int? column, string name, string message) =>
            faults.Add(
                new(
                    table.Path,
                    table.HeaderLine,
                    0,
                    column + 1,
                    name,
                    column is { } at ? fields.Headers[at] : null,
                    Rule,
                    message
                )
            );

        // Both sides get their names in the same way, so that a file and its piped records match alike.
        IReadOnlyList<string> names = new FieldList(wanted.ConvertAll(field => field.Name)).Names;
        Dictionary<string, int> columnOf = fields.All().ToDictionary(fields.NameOf);
        bool isNameless =
            IsOrdered && fields.Names.SequenceEqual(new FieldList([.. fields.Names.Select(_ => "")]).Names);
        int[] columns =
        [
            .. names.Select(
                (name, index) =>
                    isNameless ? (index < fields.Count ? index : -1)
                    : columnOf.TryGetValue(name, out int column) ? column
                    : -1
            ),
        ];
        int[] order = [.. columns.Where(column => column >= 0).OrderBy(column => column)];
        HashSet<int> others = [.. fields.All().Except(order)];
        for (int index = 0, rank = 0; index < columns.Length; index++)
        {
            // A field that has only moved is still checked by its own rules, so that one fault is reported, and not one
            // in each record.
            if (columns[index] >= 0 && IsOrdered && order[rank++] != columns[index])
                Report(columns[index], names[index], $"Is out of order: the schema has it as field {index + 1}.");
            else if (columns[index] < 0 && IsOrdered && others.Remove(index))
                Report(columns[index] = index, fields.NameOf(index), $"Is named '{wanted[index].Name}' in the schema.");
            else if (columns[index] < 0 && (!AllowsFewer || (AllowsMore && order.Length == 0)))
                Report(null, wanted[index].Name, "Is in the schema, but not in the table.");
        }
        foreach (int column in AllowsMore ? [] : others)
            Report(column, fields.NameOf(column), NotInSchema);
        InvalidValue[] sorted = [.. faults.OrderBy(fault => fault.FieldNumber ?? int.MaxValue)];
        faults.Clear();
        faults.AddRange(sorted);
        return columns;
    }
}
