using DataCleaner.Text;

namespace DataCleaner.Writing;

/// <summary>What a fix did to a whole table, and what it left.</summary>
public sealed class FixTotals
{
    private bool _sparedDoubtfulBytes;
    private long _unconverted;
    private string? _firstUnconverted;

    internal long ValuesChanged { get; private set; }

    internal long RecordsRemoved { get; private set; }

    internal bool HasEdits => ValuesChanged + RecordsRemoved > 0;

    /// <summary>Gives the warnings that are due, once the whole table has been seen.</summary>
    public void Warn(Fix fix)
    {
        if (_sparedDoubtfulBytes || fix.SparedDoubtfulBytes)
        {
            fix.Table.Host.Warn(
                $"Some bytes of {fix.Table.Name} were left alone, because in another encoding they could be letters. "
                    + "Give -Encoding to have them cleaned."
            );
        }
        if (_unconverted > 0)
        {
            fix.Table.Host.Warn(
                $"{Visible.Count(_unconverted, "value")} in {fix.Table.Name} could not be read as a whole date without guessing, "
                    + $"and stayed unchanged. The first is {_firstUnconverted}. Give their format with -From."
            );
        }
    }

    internal void Add(EditList edits)
    {
        int removed = edits.Edits.Count(edit => edit.Kind == EditKind.RemovedRow);
        RecordsRemoved += removed;
        ValuesChanged += edits.Edits.Count - removed;
        _sparedDoubtfulBytes |= edits.SparedDoubtfulBytes;
        _unconverted += edits.Unconverted;
        _firstUnconverted ??= edits.FirstUnconverted;
    }
}
