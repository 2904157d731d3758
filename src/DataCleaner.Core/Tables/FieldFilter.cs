using System.Data.SqlTypes;

namespace DataCleaner.Tables;

/// <summary>
/// The fields that -Field chose. If none were chosen it includes everything, even surplus values and preamble lines.
/// </summary>
internal sealed class FieldFilter(Table table, FieldPicker? picker)
{
    private readonly HashSet<int>? _chosen = picker is null ? null : [.. table.Pick(picker)];

    public bool IncludesAll => _chosen is null;

    public bool Includes(int field) => _chosen is null || _chosen.Contains(field);

    /// <summary>For commands that work on characters, which skip a piped value that is not a string.</summary>
    public bool IncludesText(Batch batch, Cell cell) =>
        Includes(cell.Field)
        && (
            batch.Originals?[cell.Row] is not { } values
            || (uint)cell.Field >= (uint)values.Length
            || values[cell.Field] is string or SqlString { IsNull: false }
        );
}
