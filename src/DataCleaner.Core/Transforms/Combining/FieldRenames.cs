using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Gives fields new names in the records of whichever files have them.</summary>
public sealed class FieldRenames
{
    private readonly Dictionary<string, string> _newNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _used = new(StringComparer.OrdinalIgnoreCase);

    public FieldRenames(IEnumerable<(string Old, string New)> names)
    {
        foreach ((string old, string name) in names)
        {
            _newNames[old] = new FieldList([name]).Names[0] == name
                ? name
                : throw new TableException(
                    ErrorId.InvalidOption,
                    $"-Rename cannot give the field '{old}' the name '{name}'. "
                        + "A name must not be empty, start or end with a space, or be one that PowerShell reserves."
                );
        }
    }

    /// <summary>Null if every name was found in some table.</summary>
    public string? Warning =>
        _newNames.Keys.Where(old => !_used.Contains(old)).Select(old => $"'{old}'").ToList() is [_, ..] unused
            ? $"-Rename names {Visible.List(unused, 8)}, but no table that was read has such a field. Get-Field lists the names."
            : null;

    public RecordFactory Apply(Table table, RecordFactory factory) =>
        _newNames.Count == 0 ? factory : names => factory(Renamed(table, names));

    internal string Of(string name) => _newNames.TryGetValue(name, out string? given) ? given : name;

    private string[] Renamed(Table table, IReadOnlyList<string> names)
    {
        _used.UnionWith(names.Where(_newNames.ContainsKey));
        string[] renamed = [.. names.Select(Of)];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return Array.Find(renamed, name => !taken.Add(name)) is { } twice
            ? throw new TableException(
                ErrorId.InvalidOption,
                $"-Rename would give {table.Name} two fields named '{twice}'. Rename one of them differently."
            )
            : renamed;
    }
}
