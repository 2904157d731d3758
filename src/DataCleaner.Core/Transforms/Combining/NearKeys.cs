using System.Collections.Concurrent;
using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Matching.Names;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Finds the one key of a lookup that is clearly nearest to a key that it lacks. Any thread may ask.</summary>
internal sealed class NearKeys(ValueTable lookup, double least, CancellationToken cancellation)
{
    // Keys repeat, and a fix plans each batch more than once, so answers are remembered up to this number.
    private const int MostRemembered = 200_000;

    private readonly Lazy<NearNames> _names = new(() =>
        new(Enumerable.Range(0, lookup.Count).Select(id => PartsOf(lookup.KeyOf(id))), cancellation)
    );

    private readonly ConcurrentDictionary<string, NearName> _known = [];
    private readonly SortedSet<string> _tied = new(StringComparer.Ordinal),
        _unsure = new(StringComparer.Ordinal);
    private int _remembered;

    /// <returns>The key's number in the lookup, or -1.</returns>
    public int Find(ReadOnlySpan<byte> key, out double confidence)
    {
        cancellation.ThrowIfCancellationRequested();
        string[] parts = PartsOf(key);
        string text = string.Join("\0", parts);
        if (!_known.TryGetValue(text, out NearName near))
        {
            near = _names.Value.Find(parts);
            if (_remembered < MostRemembered && _known.TryAdd(text, near))
                Interlocked.Increment(ref _remembered);
        }

        confidence = Evidence.Rounded(Math.Min(near.Confidence, Evidence.Certain));
        bool isMatch = confidence > 0 && confidence >= least;
        if (isMatch ? confidence < Evidence.LeastToApply : near.HasRival && confidence < Evidence.LeastToSuggest)
        {
            lock (_tied)
                (isMatch ? _unsure : _tied).Add(Packed.Show(key));
        }
        return isMatch ? near.Index : -1;

    }

    /// <summary>Warns of the keys that had rival matches or an unsure one, since the last call.</summary>
    public void Warn(string tableName, IRunHost host)
    {
        if (_tied.Count > 0)
        {
            host.Warn(
                $"{Visible.Count(_tied.Count, "key")} in {tableName} matched several keys of the lookup about equally well, such as '{_tied.Min}'. "
                    + $"{(_tied.Count == 1 ? "It was" : "They were")} left unmatched."
            );
        }
        if (_unsure.Count > 0)
        {
            host.Warn(
                $"{Visible.Count(_unsure.Count, "key")} in {tableName} got a match that is not sure, such as '{_unsure.Min}'. "
                    + "Read the records whose MatchConfidence is under 0.9, or give -MinConfidence 0.9."
            );
        }
        _tied.Clear();
        _unsure.Clear();

    }

    private static string[] PartsOf(ReadOnlySpan<byte> packed)
    {
        var parts = new List<string>();
        while (!packed.IsEmpty)
            parts.Add(Utf8Text.Decode(Packed.Read(ref packed)));
        return [.. parts];
    }
}
