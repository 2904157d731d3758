
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Typo;

/// <summary>Finds the terms that are near a text, case aside, without comparing it with them all.</summary>
internal sealed class NearIndex
{
    // A bucket of a large index keeps only its commonest terms, since many may share their first half.
    private const int MostInBucket = 48,
        MostCompared = 300,
        BitsPerEdit = 6;

    private readonly string[] _folded;

    // A bit for each pair of neighbouring letters. One edit changes at most six, so most terms need no comparing.
    private readonly ulong[] _signatures;

    // One edit leaves the first half or the second as it was.
    private readonly Dictionary<ulong, List<int>> _byHalf = [];

    /// <param name="terms">Commonest first.</param>
    public NearIndex(List<TextCount> terms)
    {
        (Terms, _folded) = (terms, [.. terms.Select(term => term.Text.ToUpperInvariant())]);
        _signatures = Array.ConvertAll(_folded, SignatureOf);
        for (int index = 0; index < 2 * _folded.Length; index++)
        {
            string text = _folded[index / 2];
            List<int> bucket = _byHalf.GetOrAdd(KeyOf(text, text.Length, isEnd: index % 2 == 1), () => []);
            if (bucket.Count < MostInBucket || _folded.Length <= MostCompared)
                bucket.Add(index / 2);
        }
    }

    public List<TextCount> Terms { get; }

    /// <summary>The terms that are at most one edit away, and occur at least so often.</summary>
    [MethodImpl(Hot)]
    public List<(TextCount Term, int Distance)> Near(string text, long leastCount)
    {
        string folded = text.ToUpperInvariant();
        ulong signature = SignatureOf(folded);
        var found = new List<(TextCount, int)>();
        for (int probe = 0; probe < 6; probe++)
        {
            if (
                !_byHalf.TryGetValue(
                    KeyOf(folded, folded.Length - 1 + (probe / 2), probe % 2 == 1),
                    out List<int>? bucket
                )
            )
            {
                continue;
            }

            foreach (int index in bucket)
            {
                if (Terms[index].Count < leastCount)
                    break;
                if (
                    Bits.Count(signature ^ _signatures[index]) <= BitsPerEdit
                    && EditDistance.Within(folded, _folded[index], 1) is >= 0 and int distance
                    && Terms[index].Text != text
                    && !found.Contains((Terms[index], distance))
                )
                {
                    found.Add((Terms[index], distance));
                }
            }
        }
        return found;
    }

    /// <summary>Of the commonest terms, those that are two edits away or have one letter wrong throughout.</summary>
    [MethodImpl(Hot)]
    public List<(TextCount Term, int Distance)> Further(string text, long leastCount)
    {
        string folded = text.ToUpperInvariant();
        ulong signature = SignatureOf(folded);
        var found = new List<(TextCount, int)>();
        for (int index = 0; index < Math.Min(Terms.Count, MostCompared) && Terms[index].Count >= leastCount; index++)
        {
            if (Math.Abs(_folded[index].Length - folded.Length) > 2)
                continue;

            int distance =
                Bits.Count(signature ^ _signatures[index]) <= 2 * BitsPerEdit
                    ? EditDistance.Within(folded, _folded[index], 2)
                    : -1;
            bool mayBeThroughout = distance < 0 && _folded[index].Length == folded.Length;
            if (distance == 2 || (mayBeThroughout && TypingEdit.IsOneLetterThroughout(text, Terms[index].Text)))

                found.Add((Terms[index], 2));
        }
        return found;
    }

    private static ulong SignatureOf(string text)
    {
        (ulong bits, uint last) = (0, 0);
        foreach (char letter in text)
            (bits, last) = (bits | (1UL << (int)((((last << 16) | letter) * 0x9E3779B1) >> 26)), letter);
        return bits;
    }

    [MethodImpl(Inline)]
    private static ulong KeyOf(string text, int length, bool isEnd)
    {
        int half = Math.Max(0, (length - 1) / 2);
        ulong key = (ulong)((2 * length) + (isEnd ? 1 : 0));
        foreach (char character in isEnd ? text.AsSpan(text.Length - half) : text.AsSpan(0, half))
            key = (key * 0x100000001B3) + character;
        return key;
    }
}
