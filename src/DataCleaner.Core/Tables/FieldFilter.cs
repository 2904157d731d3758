using System.Data.SqlTypes;

namespace DataCleaner.Tables;

/// <summary>The fields that -Field chose; with none chosen, everything, surplus values and preamble lines too.</summary>
internal sealed class FieldFilter(Table table, FieldPicker? picker)
{
    private readonly HashSet<int>? _chosen = picker is null ? null : [.. table.Pick(picker)];

    public bool IncludesAll => _chosen is null;

    public bool Includes(int field) => _chosen is null || _chosen.Contains(field);

    /// <summary>For work on characters, which passes over a piped value that is no string.</summary>
    public bool IncludesText(Batch batch, Cell cell) =>
        Includes(cell.Field)
        && (
            batch.Originals?[cell.Row] is not { } values
            || (uint)cell.Field >= (uint)values.Length
            || values[cell.Field] is string or SqlString { IsNull: false }
        );
}
