using DataCleaner.Columns.Store;

namespace DataCleaner.Columns.Dependencies;

/// <summary>A column, and for each of its dictionary ids the index of its value, or a negative number if that is empty or odd.</summary>
internal sealed record SoundColumn(Column Column, int[] Indexes)
{
    /// <summary>One key may favour one case and the next the other, so values that differ only in case count as their commonest.</summary>
    public static SoundColumn IgnoringCase(Column column, int[] indexes)
    {
        if (column.Traits.Has(Traits.Upper) && column.Traits.Has(Traits.Lower))
        {
            var commonest = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
            string[] texts = Array.ConvertAll(indexes, index => index < 0 ? "" : column.Values[index].ToString());
            foreach (int id in Enumerable.Range(0, indexes.Length).Where(id => indexes[id] >= 0))
            {
                if (
                    !commonest.TryGetValue(texts[id], out int rival)
                    || column.Values[indexes[id]].Count > column.Values[rival].Count
                )
                {
                    commonest[texts[id]] = indexes[id];
                }
            }
            indexes = [.. indexes.Select((index, id) => index < 0 ? index : commonest[texts[id]])];
        }
        return new(column, indexes);
    }

    /// <summary>For a dictionary id, or for the index of a value.</summary>
    [MethodImpl(Inline)]
    public int IndexOf(int id) => id < 0 ? id : Indexes[id];

    public int IndexAt(Block block, int record) => IndexOf(block.Ids(Column.Index)[record]);
}
