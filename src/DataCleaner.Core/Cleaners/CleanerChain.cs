using DataCleaner.Editing;
using DataCleaner.Tables;

namespace DataCleaner.Cleaners;

/// <summary>Applies cleaners in order, again and again until the value is stable.</summary>
internal sealed class CleanerChain(IReadOnlyList<ValueCleaner> cleaners, DoubtfulBytes doubtful)
{
    /// <summary>What the default repair does to a value.</summary>
    public static CleanerChain Safe(Table table) =>
        new([new MojibakeCleaner(), new GremlinCleaner(table), new PaddingCleaner()], new DoubtfulBytes(table));

    /// <returns>The reasons for the change, or null if there was none.</returns>
    public string? Stabilize(EditableValue value, bool isPreamble)
    {
        int applied = 0;
        for (bool isStable = false; !isStable;)
        {
            isStable = true;
            for (int i = 0; i < cleaners.Count; i++)
            {
                // Each cleaner finishes before the next starts, because half-repaired mojibake is full of gremlins that
                // are really letters.
                while ((!isPreamble || cleaners[i].CleansPreamble) && cleaners[i].Clean(value))
                    (applied, isStable) = (applied | (1 << i), cleaners.Count == 1);
            }
        }
        return applied == 0
            ? null
            : string.Join(", ", cleaners.Where((_, i) => (applied & (1 << i)) != 0).Select(cleaner => cleaner.Reason));
    }

    public string Cleaned(string text)
    {
        var value = new EditableValue(text) { KeepsNonAscii = doubtful.AreIn(text) };
        Stabilize(value, isPreamble: false);
        return value.Text;
    }
}
