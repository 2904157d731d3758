using System.Collections;
using System.Data;
using System.Globalization;

namespace DataCleaner.Pipeline;

/// <summary>Turns piped objects into the records of a table.</summary>
internal sealed class PipedRecords(IRunHost host) : IDisposable
{
    private readonly Dictionary<string, int> _otherCaseFields = [];
    private readonly List<(int Field, object? Value)> _cells = [];

    public RecordTable Table { get; } = new(host);

    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    /// <summary>The items of a collection that was passed as one argument, or else the argument itself.</summary>
    public static IEnumerable<object> Items(object? argument) =>
        (LanguagePrimitives.GetEnumerable(argument)?.Cast<object?>() ?? [argument]).Where(item => item is not null)!;

    public static string TextOf(object? value) =>
        Unwrap(value) switch
        {
            null or DBNull => "",
            string text => text,
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            var other => (string)LanguagePrimitives.ConvertTo(other, typeof(string), CultureInfo.InvariantCulture),
        };

    public void Add(object item)
    {
        _cells.Clear();
        switch (Unwrap(item))
        {
            case DataRowView view:
                AddColumns(view.Row);
                break;
            case DataRow row:
                AddColumns(row);
                break;
            case IDictionary dictionary:
                AddEntries(dictionary);
                break;
            default:
                foreach (PSPropertyInfo property in PSObject.AsPSObject(item).Properties)
                    _cells.Add((Table.FieldFor(property.Name, _cells.Count), ValueOf(property)));
                break;
        }

        var record = new PipedRecord(new object?[Table.Width], new string?[Table.Width]);
        foreach ((int field, object? value) in _cells)
            (record.Values[field], record.Texts[field]) = (Unwrap(value), TextOf(value));
        Table.Add(record);
    }

    public void Dispose() => Table.Dispose();

    private void AddColumns(DataRow row)
    {
        var used = new HashSet<int>();
        foreach (DataColumn column in row.Table.Columns)
            AddCaseSensitive(column.ColumnName, row.RowState == DataRowState.Deleted ? null : row[column], used);
    }

    private void AddEntries(IDictionary dictionary)
    {
        var used = new HashSet<int>();
        foreach (DictionaryEntry entry in dictionary)
            AddCaseSensitive(TextOf(entry.Key), entry.Value, used);
    }

    /// <summary>Unlike properties, keys and columns can differ in case alone. Neither value may be lost.</summary>
    private void AddCaseSensitive(string name, object? value, HashSet<int> used)
    {
        if (!_otherCaseFields.TryGetValue(name, out int field))
            field = Table.FieldFor(name, _cells.Count);
        if (!used.Add(field))
            used.Add(field = _otherCaseFields[name] = Table.AddField(name));
        _cells.Add((field, value));
    }

    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.IsGettable ? property.Value : null;
        }
        catch (GetValueException)
        {
            // As in PowerShell itself, a property that cannot be read is null.
            return null;
        }
    }
}
