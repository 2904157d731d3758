using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Warns when files that are read as one table do not have the same fields.</summary>
public sealed class FieldDifferences
{
    private const int MostNamed = 8;

    private (string Name, IReadOnlyList<string> Fields)? _first;

    /// <summary>Compares the names of a table's records with those of the first table.</summary>
    public RecordFactory Watch(Table table, RecordFactory factory)
    {
        // Later calls are for single records with surplus values.
        bool isCompared = table.Path is null || table.Fields.Count == 0;
        return names =>
        {
            if (!isCompared)
                Compare(table, names);
            isCompared = true;
            return factory(names);
        };
    }

    private void Compare(Table table, IReadOnlyList<string> names)
    {
        (string firstName, IReadOnlyList<string> first) = _first ??= (table.Name, names);
        static string? Only(string verb, IEnumerable<string> these, IEnumerable<string> others) =>
            these.Except(others, StringComparer.OrdinalIgnoreCase).Select(name => $"'{name}'").ToList() is [_, ..] only
                ? $"{verb} {Visible.List(only, MostNamed)}"
                : null;
        string[] differences = [.. ((string?[])[Only("adds", names, first), Only("lacks", first, names)]).OfType<string>()];
        if (differences.Length > 0)
        {
            table.Host.Warn(
                $"{table.Name} has other fields than {firstName}: it {string.Join(" and ", differences)}. "
                    + (differences.Length > 1 ? "If a field only has another name there, give -Rename, or its values stay in a field of their own. " : "")

                    + "Export-Csv and Format-Table keep only the first file's fields. Export-Table keeps them all."
            );
        }
    }
}
