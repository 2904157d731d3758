using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.ReferenceData;

/// <summary>
/// Gathers lists of items about each code. Those filed under a column become the table that <see cref="ReferenceRow"/>
/// reads. Those filed under a <see cref="NameForm"/>, or under a column named after one, become its <see cref="NameIndex"/>.
/// </summary>
/// <param name="formerColumn">Rows with something in this column come last.</param>
internal sealed class CodeTable<TColumn>(TColumn? formerColumn = null)
    where TColumn : struct, Enum
{
    private static readonly TColumn[] Columns = Enum.GetValues<TColumn>();

    // The sources do not say which of their names are old or abbreviated, so the more exact forms win.
    private static readonly NameForm[] NameForms =
    [
        NameForm.Name,
        NameForm.FormerName,
        NameForm.Part,
        NameForm.Abbreviation,
        NameForm.FormalName,
        NameForm.OtherName,
        NameForm.ForeignName,
    ];

    private readonly SortedSet<string> codes = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Code, string Heading), string[]> cells = [];

    public IEnumerable<string> Codes =>
        [.. codes.OrderBy(code => formerColumn is TColumn column && this[code, column].Length > 0)];

    public string[] this[string code, Enum heading] => cells.GetValueOrDefault((code, heading.ToString()), []);

    public bool Contains(string code) => codes.Contains(code);

    public void Add(string code, Enum heading, params IEnumerable<string> items)
    {
        codes.Add(code);
        cells[(code, heading.ToString())] = [.. this[code, heading].Union(items.Where(item => item.Length > 0))];
    }

    /// <summary>For a column that holds one item, which our own additions may already have given.</summary>
    public void AddIfEmpty(string code, Enum heading, string item)
    {
        if (this[code, heading].Length == 0)
            Add(code, heading, item);
    }

    public void AddAdditions(string file)
    {
        foreach ((string code, string heading, string[] items) in Additions.Read(file))
            Add(code, Enum.TryParse(heading, out TColumn column) ? column : Enum.Parse<NameForm>(heading), items);
    }

    public byte[] ToTable()
    {
        IEnumerable<string> lines = Codes.Select(code =>
            string.Join('\t', Columns.Select(column => string.Join('|', this[code, column])))
        );
        return Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(string.Join('\t', Columns))) + '\n');
    }

    public byte[] ToIndex() => [.. Codes.SelectMany(EntriesOf).Order().SelectMany(BitConverter.GetBytes)];

    private IEnumerable<ulong> EntriesOf(string code, int row)
    {
        var hashes = new HashSet<ulong>();
        foreach (NameForm form in NameForms.Union(Enum.GetValues<NameForm>()))
        {
            bool isCode = !NameForms.Contains(form);
            string[] items = this[code, form];
            foreach (
                string item in form == NameForm.Numeric
                    ? items.Union(items.Select(number => number.TrimStart('0')))
                    : items
            )
            {
                string key = isCode ? SearchKey.OfWord(item) : SearchKey.OfName(item);
                ulong hash = NameIndex.HashOf(key, isCode);
                if (key.Length > 0 && hashes.Add(hash))
                    yield return hash | ((ulong)form << NameIndex.FormShift) | (uint)row;
            }
        }
    }
}
