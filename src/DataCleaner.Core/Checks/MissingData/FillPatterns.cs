using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

/// <summary>Which of some fields a record fills, as a string of '1' and '0', and what that is called.</summary>
internal sealed class FillPatterns
{
    private readonly FieldList _names;
    private readonly int[] _fields;
    private readonly Emptiness _emptiness;

    public FillPatterns(Table table, FieldPicker fields, Emptiness emptiness)
    {
        _names = table.Fields;
        _fields = table.Pick(fields);
        _emptiness = emptiness;
        if (_fields.Length == 1)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-Field chose only '{_names.NameOf(_fields[0])}' of {table.Name}. Name two or more fields."
            );
        }
    }

    public int Width => _fields.Length;

    /// <returns>How many of the fields are filled.</returns>
    [MethodImpl(Hot)]
    public int Read(Batch batch, int row, Span<byte> pattern)
    {
        int filled = 0;
        for (int i = 0; i < _fields.Length; i++)
        {
            int bit = _emptiness.IsEmpty(batch.Value(batch.CellOf(row, _fields[i]))) ? 0 : 1;
            pattern[i] = (byte)('0' + bit);
            filled += bit;
        }
        return filled;
    }

    public static bool IsPartial(string pattern) => pattern.Contains("0") && pattern.Contains("1");

    public string NameOf(string pattern) =>
        IsPartial(pattern) ? string.Join(" + ", NamesWhere(pattern, '1')) + " only"
        : pattern[0] == '0' ? (Width == 2 ? "neither" : "none")
        : Width == 2 ? "both"
        : "all";

    public IEnumerable<string> NamesWhere(string pattern, char mark) =>
        _fields.Where((_, i) => pattern[i] == mark).Select(_names.NameOf);
}
