using System.Runtime.InteropServices;

namespace DataCleaner.Formats.Parquet.Reading;

/// <param name="Word">Its id in the reader's dictionary, or -1 for null.</param>
/// <param name="FirstRow">In its row group, from 0.</param>
internal record struct CountedWord(int Word, long Count, long FirstRow);

// A column with a dictionary is counted by its ids, with no text made for any record.
internal sealed partial class ColumnReader
{
    private int[] _someIds = [];

    /// <summary>
    /// Whether counting a chunk, which holds its values all at once, takes about this much memory at most.
    /// </summary>
    public static bool IsCountable(Chunk chunk, ParquetSource file, long bytes, CancellationToken cancellation)
    {
        const int BytesToCountAWord = 32;
        for ((long at, long left) = (chunk.Start, chunk.Entries); left > 0 && bytes >= 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            PageHeader page = PageHeader.Read(file, at);

            // Shared prefixes may unfold to any size.
            if (page.Encoding == PageEncoding.DeltaPrefixes)
                return false;
            if (!page.IsData || !page.UsesDictionary)
                bytes -= page.Length + ((long)page.Entries * BytesToCountAWord);
            (at, left) = (page.End, left - (page.IsData ? page.Entries : 0));
        }
        return bytes >= 0;
    }

    /// <summary>
    /// Counts the entries of a column that has no lists, in the order of first sight. Writers give up on a dictionary
    /// that saves too little, so a value from a page without one is added as a word of its own.
    /// </summary>
    [MethodImpl(Hot)]
    public List<CountedWord> CountWords(CancellationToken cancellation)
    {
        int words = WordCount;
        _someIds = new int[1024];
        var found = new List<CountedWord>(words + 1);

        // By id, and then for null.
        long[] counts = new long[words + 1];
        for (long row = 0; Definition >= 0; Advance())
        {
            cancellation.ThrowIfCancellationRequested();
            for (int level = Definition, run = 1; run > 0; row += run, level = NextLevels(out run))
            {
                Damage.Unless((uint)level <= _defined, "a value has a wrong level");
                if (level < _defined)
                {
                    if (counts[words] == 0)
                        found.Add(new(-1, 0, row));
                    counts[words] += run;
                }
                else if (_values is null)
                {
                    CountIds(counts.AsSpan(0, words), row, run, found);
                }
                else
                {
                    for (int value = 0; value < run; value++)
                        found.Add(new(AddWord(_values.Next()), 1, row + value));
                }
            }
        }
        foreach (ref CountedWord one in CollectionsMarshal.AsSpan(found))
            one.Count = one.Word < words ? counts[one.Word < 0 ? words : one.Word] : 1;
        return found;
    }

    /// <param name="run">How many entries have that level; 0 at the end of the page.</param>
    [MethodImpl(Inline)]
    private int NextLevels(out int run)
    {
        run = 0;
        int level = _leftInPage > 0 ? _definitions.NextRun(_leftInPage, out run) : 0;
        _leftInPage -= run;
        return level;
    }

    [MethodImpl(Hot)]
    private void CountIds(Span<long> counts, long row, int run, List<CountedWord> found)
    {
        for (long done = 0; done < run; done += _someIds.Length)
        {
            Span<int> ids = _someIds.AsSpan(0, (int)Math.Min(run - done, _someIds.Length));
            _ids.Read(ids);
            for (int index = 0; index < ids.Length; index++)
            {
                int id = ids[index];
                Damage.Unless((uint)id < (uint)counts.Length, "a value is not in its dictionary");
                if (counts[id]++ == 0)
                    found.Add(new(id, 0, row + done + index));
            }
        }
    }
}
