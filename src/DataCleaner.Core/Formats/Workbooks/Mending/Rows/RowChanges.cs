using DataCleaner.Storage;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>The new values of one row.</summary>
/// <param name="Values">In the order of their columns.</param>
/// <param name="Added">The values of the added fields: for the row itself, and then for each copy of it.</param>
internal sealed record RowChange(int Row, List<(int Column, string Text)> Values, List<string[]> Added);

/// <summary>
/// Holds the changes of all rows, in order. What does not fit in a few megabytes goes to a temporary file.
/// </summary>
internal sealed class RowChanges : IDisposable
{
    private const int PageBytes = 4 << 20;

    private readonly SpillFile _file = new();
    private readonly List<Page> _pages = [];
    private readonly MemoryStream _open = new();

    public void Add(RowChange change)
    {
        var target = new BinaryWriter(_open, Encoding.UTF8);
        target.Write(change.Row);
        target.Write(change.Values.Count);
        foreach ((int column, string text) in change.Values)
        {
            target.Write(column);
            target.Write(text);
        }
        target.Write(change.Added.Count);
        foreach (string[] values in change.Added)
        {
            target.Write(values.Length);
            Array.ForEach(values, target.Write);
        }
        if (_open.Length < PageBytes)
            return;
        _pages.Add(_file.Write(_open.GetBuffer(), (int)_open.Length));
        _open.SetLength(0);
    }

    public IEnumerable<RowChange> Read()
    {
        foreach (ArraySegment<byte> page in _file.Read([.. _pages, new Page(_open.GetBuffer(), 0, (int)_open.Length)]))
        {
            using var source = new BinaryReader(new MemoryStream(page.Array!, page.Offset, page.Count));
            List<T> Several<T>(Func<T> read) => [.. Enumerable.Range(0, source.ReadInt32()).Select(_ => read())];
            while (source.BaseStream.Position < page.Count)
            {
                yield return new RowChange(
                    source.ReadInt32(),
                    Several(() => (source.ReadInt32(), source.ReadString())),
                    Several(() => Several(source.ReadString).ToArray())
                );
            }
        }
    }

    public void Dispose()
    {
        _file.Dispose();
        _open.Dispose();
    }
}
