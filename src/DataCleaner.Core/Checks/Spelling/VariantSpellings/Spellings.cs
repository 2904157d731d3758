using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.VariantSpellings;

internal delegate ReadOnlySpan<byte> ValueSource(int id);

internal static class Spellings
{
    /// <summary>The values that are spellings of one another, in order of first appearance. Only their fingerprints' hashes are held.</summary>
    public static List<List<int>> Group(
        int count,
        ValueSource source,
        FingerprintMethod method,
        CancellationToken cancellation
    )
    {
        string ValueOf(int id) => Utf8Text.Decode(source(id));
        string FingerprintOf(int id) => Fingerprint.Of(ValueOf(id), method);
        IEnumerable<List<int>> ByWordOrder(IEnumerable<int> ids) =>
            method == FingerprintMethod.NGram
                ?
                [
                    [.. ids],
                ]
                : WordOrder.Split([.. ids], ValueOf);

        long[] hashed = new long[count];
        for (int id = 0; id < count && !cancellation.IsCancellationRequested; id++)
            hashed[id] = ((long)FingerprintHash.Of(source(id), method) << 32) | (uint)id;
        Array.Sort(hashed);
        var groups = new List<List<int>>();
        for (int start = 0, end; start < count && !cancellation.IsCancellationRequested; start = end)
        {
            for (end = start + 1; end < count && hashed[end] >> 32 == hashed[start] >> 32;)
                end++;
            if (end - start > 1)
            {
                IEnumerable<int> ids = Enumerable.Range(start, end - start).Select(i => (int)hashed[i]);
                groups.AddRange(ids.GroupBy(FingerprintOf).SelectMany(ByWordOrder).Where(group => group.Count > 1));
            }
        }
        return [.. groups.OrderBy(group => group[0])];
    }
}
