using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Knowledge.Codes;

/// <summary>
/// Finds the rows of a table by name or code, in place. A name is compared by its <see cref="SearchKey"/>. A code may
/// differ only in case, so that <c>N/A</c> is not Namibia.
/// </summary>
/// <remarks>
/// The file is a sorted array of 64-bit entries: 44 bits of the key's hash, the <see cref="NameForm"/>, and the row.
/// An unknown text has less than one chance in a billion of sharing a hash.
/// </remarks>
internal sealed unsafe class NameIndex
{
    public const int FormShift = 16;

    private const ulong HashMask = ~0UL << 20;

    private readonly ulong* entries;
    private readonly int count;

    public NameIndex(string file)
    {
        entries = (ulong*)EmbeddedData.Open(file, out int length);
        count = length / sizeof(ulong);
    }

    /// <summary>
    /// The FNV-1a hash of a key, with room for a form and a row. Names and codes start from different values.
    /// </summary>
    public static ulong HashOf(ReadOnlySpan<char> key, bool isCode)
    {
        const ulong Prime = 0x100000001B3;
        ulong hash = isCode ? 0x84222325CBF29CE4 : 0xCBF29CE484222325;
        foreach (char character in key)
            hash = (hash ^ character) * Prime;
        return (hash * Prime) & HashMask;
    }

    /// <summary>Each row that the text may mean, once, in the order of <see cref="NameForm"/>.</summary>
    public IReadOnlyList<NameMatch<T>> Find<T>(ReadOnlySpan<char> text, IReadOnlyList<T> rows)
        where T : ReferenceRow
    {
        Span<char> buffer = stackalloc char[SearchKey.MaxLength];
        ReadOnlySpan<ulong> codes = EntriesOf(
                buffer[..SearchKey.Write(text.Trim(), keepPunctuation: true, buffer)],
                isCode: true
            ),
            names = EntriesOfName(buffer[..SearchKey.Write(text, keepPunctuation: false, buffer)]);
        return codes.IsEmpty && names.IsEmpty ? [] : Merge(codes, names, rows);
    }

    private static List<NameMatch<T>> Merge<T>(
        ReadOnlySpan<ulong> codes,
        ReadOnlySpan<ulong> names,
        IReadOnlyList<T> rows
    )
        where T : ReferenceRow
    {
        var matches = new List<NameMatch<T>>(codes.Length + names.Length);
        bool mayRepeat = !codes.IsEmpty && !names.IsEmpty;
        for (int code = 0, name = 0; code < codes.Length || name < names.Length;)
        {
            bool isCodeNext =
                name == names.Length || (code < codes.Length && (codes[code] & ~HashMask) < (names[name] & ~HashMask));
            int entry = (int)((isCodeNext ? codes[code++] : names[name++]) & ~HashMask);
            T row = rows[(ushort)entry];
            if (!mayRepeat || !matches.Exists(match => match.Item == row))
                matches.Add(new NameMatch<T>(row, (NameForm)(entry >> FormShift)));
        }
        return matches;
    }

    /// <summary>An article is ignored: <c>The Netherlands</c>, <c>Philippines (the)</c>.</summary>
    private ReadOnlySpan<ulong> EntriesOfName(scoped ReadOnlySpan<char> key)
    {
        // What is left must not be an abbreviation: "Thedc" is not the District of Columbia.
        const int MinLengthWithArticle = 7;
        ReadOnlySpan<ulong> found = EntriesOf(key, isCode: false);
        if (!found.IsEmpty || key.Length < MinLengthWithArticle)
            return found;
        return key is ['t', 'h', 'e', ..] ? EntriesOf(key[3..], isCode: false)
            : key is [.., 't', 'h', 'e'] ? EntriesOf(key[..^3], isCode: false)
            : [];
    }

    private ReadOnlySpan<ulong> EntriesOf(scoped ReadOnlySpan<char> key, bool isCode)
    {
        ulong hash = HashOf(key, isCode);
        int start = 0,
            end = count;
        while (start < end)
        {
            int middle = (start + end) / 2;
            if (entries[middle] < hash)
                start = middle + 1;
            else
                end = middle;
        }
        while (end < count && (entries[end] & HashMask) == hash)
            end++;
        return new ReadOnlySpan<ulong>(entries + start, end - start);
    }
}
