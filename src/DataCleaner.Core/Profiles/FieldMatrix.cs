using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>Which of many tables has which field. Names match ignoring case, as properties do.</summary>
public sealed class FieldMatrix
{
    private readonly List<(string? Name, HashSet<string> Fields)> _tables = [];

    public void AddTable(Table table) => Add(Path.GetFileName(table.Path), table.Fields.Names);

    /// <summary>Adds a table for each record of a list: its name, then its fields.</summary>
    public void AddList(Table list)
    {
        list.WarnsOfBrokenRecords = false;
        list.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    string[] names = batch.Rows[row].IsRecord
                        ? Array.ConvertAll(batch.StringsOf(row), Characters.TrimInvisible)
                        : [];
                    if (names.Any(name => name.Length > 0))
                        Add(names[0], names.Skip(1).Where(name => name.Length > 0));
                }
            }
        );
    }

    public IEnumerable<object> Records(RecordFactory factory)
    {
        StringComparer anyCase = StringComparer.OrdinalIgnoreCase;
        string[] fields =
        [
            .. _tables.SelectMany(table => table.Fields).Distinct(anyCase).OrderBy(field => field, anyCase),
        ];
        Func<object?[], object> make = factory(new FieldList(["Table", .. fields]).Names);
        return _tables.Select(table =>
            make([table.Name, .. fields.Select(field => (object)table.Fields.Contains(field))])
        );
    }

    private void Add(string? name, IEnumerable<string> fields) =>
        _tables.Add((name, new HashSet<string>(fields, StringComparer.OrdinalIgnoreCase)));
}
