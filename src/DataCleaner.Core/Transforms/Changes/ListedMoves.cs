using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;

namespace DataCleaner.Transforms.Changes;

/// <summary>The entries of a change list that move values within a record. Part of a move would lose a value.</summary>
internal static class ListedMoves
{
    /// <summary>The label used for a Misplaced entry if the list has lost its Move field.</summary>
    public const string Unlabelled = "?";

    /// <summary>
    /// An empty suggestion clears its cell only if the move keeps every value. Otherwise a reviewer has rejected that
    /// entry, and the move is incomplete.
    /// </summary>
    public static void ClearVacatedCells(List<CellChange> entries)
    {
        IEnumerable<int[]> moves = Enumerable
            .Range(0, entries.Count)
            .Where(at => entries[at].Move.Length > 0)
            .GroupBy(at => (entries[at].Path, entries[at].Record, entries[at].Move), (_, move) => move.ToArray());
        foreach (int[] move in moves.Where(move => KeepsAll([.. move.Select(at => entries[at])])).ToList())
            Array.ForEach(move, at => entries[at] = entries[at] with { Kind = EntryKind.Change });
    }

    /// <summary>The fields of each move that lacks some of its entries.</summary>
    /// <param name="changes">The remaining entries of one record, by field.</param>
    public static List<int[]> Incomplete(SortedList<int, CellChange> changes) =>
        [
            .. changes
                .Where(change => change.Value.Move.Length > 0)
                .GroupBy(change => change.Value.Move, change => change.Key)
                .Where(move =>
                    move.Key == Unlabelled ? !KeepsAll([.. changes.Values]) : move.Count() < move.Key.Split(',').Length
                )
                .Select(move => move.ToArray()),
        ];

    /// <summary>Whether every word that the entries remove from a cell is put into some cell again.</summary>
    private static bool KeepsAll(CellChange[] entries)
    {
        static string[] WordsOf(string value) =>
            StableText.Clean(ExcelGuard.Restore(value)).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        List<string> placed = [.. entries.SelectMany(entry => WordsOf(entry.IsReversed ? entry.Old : entry.New))];
        return placed.Count > 0 && entries.SelectMany(entry => WordsOf(entry.Original)).All(placed.Remove);
    }
}
