namespace DataCleaner.Reading;

/// <summary>The fields that -Field chose; with none chosen, everything, surplus values and preamble lines too.</summary>
internal sealed class FieldFilter(Table table, FieldPicker? picker)
{
    private readonly HashSet<int>? _chosen = picker is null ? null : [.. table.Pick(picker)];

    public bool IncludesAll => _chosen is null;

    public bool Includes(int field) => _chosen is null || _chosen.Contains(field);
}
