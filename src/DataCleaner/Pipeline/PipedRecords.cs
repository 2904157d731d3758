using System.Collections;
using System.Data;
using System.Data.Common;
using System.Management.Automation.Internal;
using DataCleaner.Formats;
using DataCleaner.Notation;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline;

/// <summary>Turns piped objects into the records of a table.</summary>
internal sealed class PipedRecords(IRunHost host) : IDisposable
{
    private readonly Dictionary<string, List<int>> _fieldsByExactName = [];
    private readonly HashSet<int> _used = [];
    private readonly HashSet<string> _describedTables = [];
    private readonly List<(string Name, int Field, object? Value)> _cells = [];
    private PipedRecord _record = new([], []);
    private RecordLayout? _layout;

    public RecordTable Table { get; } = new(host);

    public DateFormat? DateFormat { get; init; }

    public bool HasIsoDates { get; init; }

    /// <summary>Whether some of the objects are findings or other results of ours.</summary>
    public bool HasResults { get; private set; }

    /// <summary>
    /// An expression with no output gives a special object (AutomationNull), which scripts see as null.
    /// </summary>
    public static object? Unwrap(object? value) =>
        value is not PSObject wrapped ? value
        : wrapped.BaseObject is not PSCustomObject ? wrapped.BaseObject
        : ReferenceEquals(wrapped, AutomationNull.Value) ? null
        : wrapped;

    /// <summary>The items of a collection that was passed as one argument, or else the argument itself.</summary>
    public static IEnumerable<object> Items(object? argument) =>
        (LanguagePrimitives.GetEnumerable(argument)?.Cast<object?>() ?? [argument]).Where(item => item is not null)!;

    /// <summary>
    /// What is piped, with each row of a data reader that PowerShell has not unrolled. A reader or a DataTable with no
    /// rows gives one item, which only adds its fields.
    /// </summary>
    /// <param name="areKept">Whether rows are used after the next is read, and so must be copies.</param>
    public static IEnumerable<object> Rows(object? input, bool areKept = false) =>
        Unwrap(input) switch
        {
            IDataReader whole => RowsOf(whole, areKept),
            DataTable { Rows.Count: 0 } empty =>
            [
                new FieldsOnly([.. empty.Columns.Cast<DataColumn>().Select(column => column.ColumnName)]),
            ],
            _ => Items(input).SelectMany(item => Unwrap(item) is IDataReader reader ? RowsOf(reader, areKept) : [item]),
        };

    /// <summary>Refuses to write results of ours over the table that they are about.</summary>
    public void RefuseOwnTable(string target)
    {
        if (
            _describedTables.Any(table => Destinations.AreSameFile(table, target))
            && (HasResults || _describedTables.Count == 1)
        )
        {
            throw Errors.ResultsOverTable(target);
        }
    }

    private bool TryAddAlike(object? item)
    {
        if (_layout?.TryRead(Unwrap(item), _record.Values) != true)
            return false;
        AddValues();
        return true;
    }

    /// <summary>
    /// A fast path: adds the piped object if it is a single record with the same layout as the previous one.
    /// </summary>
    public bool TryAddPiped(PSObject? input) => input?.BaseObject is not IDataReader && TryAddAlike(input);

    public void Add(object item)
    {
        if (Unwrap(item) is DataRow { RowState: DataRowState.Deleted } || TryAddAlike(item))
            return;
        bool isResult = false;
        _cells.Clear();
        _used.Clear();
        switch (Unwrap(item))
        {
            case FieldsOnly header:
                Array.ForEach(header.Names, name => AddCaseSensitive(name, null));
                _layout = null;
                return;
            case DataRowView view:
                AddColumns(view.Row);
                break;
            case DataRow row:
                AddColumns(row);
                break;
            case IDictionary dictionary:
                Table.HasNoOrder |= dictionary is Hashtable;
                foreach (DictionaryEntry entry in dictionary)
                    AddCaseSensitive(ValueText.Of(entry.Key), entry.Value);
                break;
            case IDataRecord row:
                for (int column = 0; column < row.FieldCount; column++)
                    AddCaseSensitive(row.GetName(column), row.GetValue(column));
                break;
            case var other when other?.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format":
                throw Errors.Formatted();
            default:
                if (Unwrap(item) is FileInfo file)
                    _describedTables.Add(file.FullName);
                isResult = PipedFiles.IsResult(item, out string? table);
                if (isResult)
                {
                    HasResults = true;
                    if (table is not null)
                        _describedTables.Add(table);
                }
                foreach (PSPropertyInfo property in PSObject.AsPSObject(item).Properties)
                    _cells.Add((property.Name, Table.FieldFor(property.Name, _cells.Count), ValueOf(property)));
                break;
        }

        _record = new PipedRecord(new object?[Table.Width], new string?[Table.Width]);
        foreach ((_, int field, object? value) in _cells)
            _record.Values[field] = value;
        _layout =
            !isResult && RecordLayout.KindOf(Unwrap(item)) is { } kind
                ? new([.. _cells.Select(cell => cell.Name)], [.. _cells.Select(cell => cell.Field)], kind)
                : null;
        AddValues();
    }

    public void Dispose() => Table.Dispose();

    private void AddValues()
    {
        (object?[] values, string?[] texts) = _record;
        for (int field = 0; field < values.Length; field++)
        {
            if (values[field] is PSObject)
                values[field] = Unwrap(values[field]);
            texts[field] = values[field] as string ?? TextOf(SqlValues.Unwrap(values[field]));
        }
        Table.Add(_record);
    }

    private string TextOf(object? value) =>
        DateFormat?.WriteTyped(value) ?? (HasIsoDates ? ValueText.AsIsoDate(value) : null) ?? ValueText.Of(value);

    private static IEnumerable<object> RowsOf(IDataReader reader, bool areKept)
    {
        DbEnumerator? copies = areKept ? new(reader) : null;
        bool hasRows = false;
        for (; copies?.MoveNext() ?? reader.Read(); hasRows = true)
            yield return copies?.Current ?? reader;
        if (!hasRows && reader.FieldCount > 0)
            yield return new FieldsOnly([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)]);
    }

    private void AddColumns(DataRow row)
    {
        foreach (DataColumn column in row.Table.Columns)
            AddCaseSensitive(column.ColumnName, row.RowState == DataRowState.Deleted ? null : row[column]);
    }

    /// <summary>
    /// Unlike properties, keys and columns may have names that are equal, or differ only in case. No value may be lost.
    /// </summary>
    private void AddCaseSensitive(string name, object? value)
    {
        List<int> fields = _fieldsByExactName.TryGetValue(name, out List<int>? known)
            ? known
            : _fieldsByExactName[name] = [Table.FieldFor(name, _cells.Count)];
        int free = fields.FindIndex(field => !_used.Contains(field));
        if (free < 0)
        {
            free = Table.Fields.Headers[fields[0]] != name ? 0 : fields.Count;
            fields.Insert(free, Table.AddField(name));
        }
        _used.Add(fields[free]);
        _cells.Add((name, fields[free], value));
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

    private sealed record FieldsOnly(string[] Names);
}
