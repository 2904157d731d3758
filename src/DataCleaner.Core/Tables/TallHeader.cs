using DataCleaner.Text;

namespace DataCleaner.Tables;

/// <summary>Merged cells of a header, by row and field from 0.</summary>
internal readonly record struct HeaderMerge(int Top, int Bottom, int First, int Last);

/// <summary>A header of several rows, in which a name in an upper row may cover a group of fields.</summary>
internal sealed class TallHeader
{
    private const int None = -1;

    private readonly string[][] _cells;

    /// <summary>For each row and field, the field whose cell in that row is a part of its name.</summary>
    private readonly int[][] _sources;

    public TallHeader(IReadOnlyList<string[]> rows, IEnumerable<HeaderMerge>? merges = null)
    {
        int width = rows.Max(row => row.Length);
        string[] Trimmed(string[] row) =>
            [.. row.Select(Characters.TrimInvisible), .. Enumerable.Repeat("", width - row.Length)];
        Rows = rows;
        _cells = [.. rows.Select(Trimmed)];
        _sources = [.. _cells.Select(row => row.Select((cell, field) => cell.Length > 0 ? field : None).ToArray())];
        bool[][] isMerged = [.. rows.Select(_ => new bool[width])];
        foreach (HeaderMerge merge in merges ?? [])
            Spread(merge, isMerged);
        for (int row = 0; row < rows.Count - 1; row++)
            CarryRight(row, isMerged[row]);
        Names = [.. Enumerable.Range(0, width).Select(NameOf)];
    }

    /// <summary>The rows as they are written in the file.</summary>
    public IReadOnlyList<string[]> Rows { get; }

    public string[] Names { get; }

    public static TableException CutShort(string tableName, int rows) =>
        new(
            ErrorId.HeaderNotFound,
            $"{tableName} ends after {Visible.Count(rows, "row")} of its header. Give a smaller -HeaderRowCount."
        );

    /// <summary>Where the name of a group must be written again, because the field that holds it is removed.</summary>
    /// <param name="dropped">The indexes of the removed fields, sorted.</param>
    public IEnumerable<(int Field, string Name)> MovedNames(int row, int[] dropped)
    {
        bool IsDropped(int field) => Array.BinarySearch(dropped, field) >= 0;
        for (int field = 0, moved = None; field < Names.Length; field++)
        {
            int source = _sources[row][field];
            if (source != None && source != moved && IsDropped(source) && !IsDropped(field))
                yield return (field, Rows[row][moved = source]);
        }
    }

    private void Spread(HeaderMerge merge, bool[][] isMerged)
    {
        for (int row = merge.Top; row <= Math.Min(merge.Bottom, _cells.Length - 1); row++)
        {
            for (int field = merge.First; field <= Math.Min(merge.Last, _cells[row].Length - 1); field++)
            {
                // Only a damaged sheet has ranges that overlap.
                if (isMerged[row][field])
                    return;
                isMerged[row][field] = true;
                if (row == merge.Top && _sources[row][field] == None)
                    _sources[row][field] = _sources[row][merge.First];
            }
        }
    }

    /// <summary>
    /// A name extends to the right over blank cells, but not past its own merged range, nor into another group of a row
    /// above.
    /// </summary>
    private void CarryRight(int row, bool[] isMerged)
    {
        int[] sources = _sources[row];
        for (int field = 0, carried = None; field < sources.Length; field++)
        {
            if (isMerged[field] || sources[field] != None)
                carried = isMerged[field] ? None : field;
            else if (field == 0 || _sources.Take(row).Any(above => above[field] == field))
                carried = None;
            else if (_cells.Skip(row + 1).Any(below => below[field].Length > 0))
                sources[field] = carried;
        }
    }

    private string NameOf(int field) =>
        string.Join(
            " ",
            _cells
                .Zip(_sources, (cells, sources) => sources[field] == None ? null : cells[sources[field]])
                .OfType<string>()
        );
}
