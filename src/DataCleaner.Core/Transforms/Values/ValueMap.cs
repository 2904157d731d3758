using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>Whole values and their replacements, for any field or for one by name.</summary>
public sealed class ValueMap
{
    private const string AnyField = "";

    private readonly Dictionary<string, Dictionary<string, string>> _byField = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether some replacements name no field, so that the user must give -Field.</summary>
    public bool NeedsField => _byField.ContainsKey(AnyField);

    /// <summary>The warning for a map that has no pairs.</summary>
    public static string EmptyWarning =>
        "-Map is empty, so nothing was changed. If you expected pairs, check the variable or the command that gave the map.";

    internal IEnumerable<string> Fields => _byField.Keys.Where(name => name != AnyField);

    /// <summary>The header of a map file of two fields, in case it is really the first pair.</summary>
    internal (string File, string From)? Header { get; private set; }

    public void Add(string? field, string from, string to)
    {
        Dictionary<string, string> values = _byField.GetOrAdd(field ?? AnyField, () => []);
        if (values.TryGetValue(from, out string? other) && other != to)
        {
            throw new TableException(
                ErrorId.BadMap,
                $"-Map turns '{from}' into both '{other}' and '{to}'. Keep one of them."
            );
        }

        values[from] = to;
    }

    /// <summary>Adds a table of old and new values, or one of Find-PseudoDuplicate's results.</summary>
    public void Add(Table table)
    {
        FieldList fields = table.Fields;
        (int field, int from, int to) = (fields.IndexOf("Field"), fields.IndexOf("Value"), fields.IndexOf("Suggested"));
        bool hasSuggestions = from >= 0 && to >= 0;
        if (field < 0 || !hasSuggestions)
        {
            (field, from, to) =
                fields.Count == 2
                    ? (hasSuggestions ? (-1, from, to) : (-1, 0, 1))
                    : throw new TableException(
                        ErrorId.BadMap,
                        $"-Map needs two fields, the old value and the new, under a header; {table.Name} has {fields.Count}."
                    );
        }
        else if (fields.IndexOf("Reason") >= 0 && fields.IndexOf("Record") >= 0)
        {
            throw new TableException(
                ErrorId.BadMap,
                "-Map replaces a value wherever it occurs, but this list is about single cells. "
                    + "Give it to Update-Table -Change."
            );
        }
        if (field < 0 && table.Path is not null)
            Header = (table.Name, fields.Headers[0]);
        bool emptyMeansNoChange = to == fields.IndexOf("Suggested");
        long empty = 0,
            rows = 0;
        table.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    if (!batch.Rows[row].IsRecord)
                        continue;
                    string[] values = batch.StringsOf(row);
                    if (values.Length != fields.Count)
                    {
                        throw new TableException(
                            ErrorId.BadMap,
                            $"Line {batch.LineOf(row)} of the map {table.Name} has the wrong number of fields. "
                                + "Correct or delete it."
                        );
                    }

                    rows++;
                    empty += values[to].Length == 0 ? 1 : 0;
                    if (values[to].Length > 0 || !emptyMeansNoChange)
                        Add(field < 0 ? null : values[field], values[from], values[to]);
                }
            }
        );
        if (rows == 0)
            table.Host.Warn(EmptyWarning);
        if (empty > 0)
        {
            table.Host.Warn(
                $"{Visible.Text(fields.NameOf(to))} is empty in {Visible.Count(empty, "row")} of -Map, "
                    + (
                        emptyMeansNoChange
                            ? "which means no change. To empty a value, give a hashtable such as @{ 'N/A' = '' }."
                            : "so those values are emptied. To leave them as they are, name that field Suggested."
                    )
            );
        }
    }

    internal IEnumerable<KeyValuePair<string, string>> For(string field) =>
        ((string[])[field, AnyField]).SelectMany(name =>
            _byField.TryGetValue(name, out Dictionary<string, string>? values) ? values : []
        );
}
