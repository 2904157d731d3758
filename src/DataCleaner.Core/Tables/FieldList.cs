using DataCleaner.Text;

namespace DataCleaner.Tables;

/// <summary>Chooses fields of a table, as indexes from 0.</summary>
public delegate int[] FieldPicker(FieldList fields, string tableName);

/// <summary>A table's fields: each header as written, and a name that is unique and usable as a property.</summary>
public sealed class FieldList
{
    private static readonly string[] Reserved = ["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    private readonly HashSet<string> _taken = new(Reserved, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _lastSuffix = new(StringComparer.OrdinalIgnoreCase);
    private readonly string[] _names;

    public FieldList(IReadOnlyList<string> headers)
    {
        Headers = headers;
        _names = new string[headers.Count];

        // Real names are assigned first, so that a generated name never takes the place of one.
        var madeUp = new List<int>();
        for (int field = 0; field < _names.Length; field++)
        {
            _names[field] = Characters.TrimInvisible(headers[field]);
            if (_names[field].Length == 0 || !_taken.Add(_names[field]))
                madeUp.Add(field);
        }
        foreach (int field in madeUp)
        {
            string wanted = _names[field].Length == 0 ? Numbered(field) : _names[field];
            _lastSuffix.TryGetValue(wanted, out int suffix);
            _names[field] = Unused(wanted, ref suffix);
            _lastSuffix[wanted] = suffix;
            _taken.Add(_names[field]);
        }
    }

    public int Count => _names.Length;

    public IReadOnlyList<string> Headers { get; }

    public IReadOnlyList<string> Names => _names;

    /// <summary>The name of a field, or of a surplus value past the last field.</summary>
    public string NameOf(int field) => field < _names.Length ? _names[field] : Unused(Numbered(field));

    internal string? NameOf(Cell cell) => cell.Field < 0 ? null : NameOf(cell.Field);

    /// <summary>The name itself, or with <c>_2</c>, <c>_3</c> and so on if a field has it.</summary>
    public string Unused(string name)
    {
        int suffix = 0;
        return Unused(name, ref suffix);
    }

    /// <summary>The field with this name, ignoring case, or -1.</summary>
    internal int IndexOf(string name) =>
        Array.FindIndex(_names, own => own.Equals(name, StringComparison.OrdinalIgnoreCase));

    public string Join(IEnumerable<int> fields) => string.Join(", ", fields.Select(NameOf));

    public int[] All() => [.. Enumerable.Range(0, Count)];

    private string Unused(string name, ref int suffix)
    {
        string candidate = name;
        while (_taken.Contains(candidate))
        {
            suffix = Math.Max(suffix + 1, 2);
            candidate = name + "_" + suffix.ToString(CultureInfo.InvariantCulture);
        }
        return candidate;
    }

    private static string Numbered(int field) => "Field" + (field + 1).ToString(CultureInfo.InvariantCulture);
}
