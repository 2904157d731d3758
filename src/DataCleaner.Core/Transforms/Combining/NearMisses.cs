using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Collects the keys that would match a lookup but for padding, case or leading zeros. Any thread may add.</summary>
internal sealed class NearMisses(ValueTable lookup)
{
    private readonly SortedDictionary<string, int> _found = new(StringComparer.Ordinal);
    private readonly Lazy<Dictionary<string, int>> _loose = new(() =>
    {
        var loose = new Dictionary<string, int>();
        for (int id = lookup.Count - 1; id >= 0; id--)
            loose[Loosened(lookup.KeyOf(id))] = id;
        return loose;
    });

    public void Add(ReadOnlySpan<byte> unmatched)
    {
        if (!_loose.Value.TryGetValue(Loosened(unmatched), out int id))
            return;
        string shown = Packed.Show(unmatched);
        lock (_found)
            _found[shown] = id;
    }

    /// <summary>Tells of those since the last call.</summary>
    public void Warn(string tableName, IRunHost host)
    {
        if (_found.Count == 0)
            return;
        var first = _found.First();
        host.Warn(
            $"{Visible.Count(_found.Count, "key")} in {tableName} would match the lookup but for padding, case or leading zeros, "
                + $"such as '{first.Key}' and '{Packed.Show(lookup.KeyOf(first.Value))}'. Mend them first; -IgnoreCase overlooks case."
        );
        _found.Clear();
    }

    private static string Loosened(ReadOnlySpan<byte> packed)
    {
        var loose = new StringBuilder();
        while (!packed.IsEmpty)
        {
            string value = Characters.TrimInvisible(Utf8Text.Decode(Packed.Read(ref packed))).ToUpperInvariant();
            int start = 0;
            while (start + 1 < value.Length && value[start] == '0' && char.IsDigit(value[start + 1]))
                start++;
            loose.Append(value, start, value.Length - start).Append('\0');
        }
        return loose.ToString();
    }
}
