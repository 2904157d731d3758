namespace DataCleaner.Knowledge.Codes;

/// <summary>One line of a tab-separated file in the Data folder. It is split when it is first read.</summary>
internal abstract class ReferenceRow(string line)
{
    private string[]? cells;

    // Two threads may both split it, which does no harm.
    protected string Cell(int column) => (cells ??= line.Split('\t'))[column];

    protected string[] Items(int column) => Cell(column) is { Length: > 0 } list ? list.Split('|') : [];

    protected static T[] ReadAll<T>(string file, Func<string, T> create)
        where T : ReferenceRow
    {
        // The first line is a header, and the last is empty.
        string[] lines = EmbeddedData.ReadText(file).Split('\n');
        var rows = new T[lines.Length - 2];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = create(lines[i + 1]);
        return rows;
    }
}
