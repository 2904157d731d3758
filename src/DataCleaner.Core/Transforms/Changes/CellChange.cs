using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Transforms.Changes;

internal enum EntryKind
{
    Change,

    /// <summary>A finding with no suggestion, which changes nothing.</summary>
    NoSuggestion,

    /// <summary>
    /// The fix that made the list removed this record, whose text is then <see cref="CellChange.Old"/>.
    /// </summary>
    RemovedRecord,

    /// <summary>Covers all the cases in its field of the check that <see cref="CellChange.Reason"/> names.</summary>
    AllRecords,
}

/// <summary>
/// One entry of a change list. <paramref name="FieldNumber"/> counts from 1, and is 0 if it is not given.
/// </summary>
internal sealed record CellChange(
    string Path,
    long Record,
    string Field,
    int FieldNumber,
    string Old,
    string New,
    string Reason
)
{
    public EntryKind Kind { get; init; }

    /// <summary>Null in a list that has no decisions.</summary>
    public Decision? Decision { get; init; }

    /// <summary>Equal for the entries of a record that must be applied together, and otherwise empty.</summary>
    public string Move { get; init; } = "";

    public string Key { get; init; } = "";

    /// <summary>Empty if the entry identifies its record only by number.</summary>
    public string KeyField { get; init; } = "";

    /// <summary>Whether <see cref="Old"/> and <see cref="New"/> have changed places, for -Reverse.</summary>
    public bool IsReversed { get; init; }

    /// <summary>Whether the entry only converts a number that a sheet stores as text into a real number.</summary>
    public bool StoresNumber { get; init; }

    /// <summary>What the cell held when the key was made.</summary>
    public string Original => IsReversed ? New : Old;

    public static string Quoted(string value) => $"'{Visible.Shorten(value, 60)}'";

    public bool IsOld(string held) => held == Old || held == ExcelGuard.Restore(Old) || IsOldWithSpaces(held);

    /// <summary>Import-Csv drops the spaces at the start of a value that has no quotes.</summary>
    public bool IsOldWithSpaces(string held) => Old.Length > 0 && held is [' ', ..] && held.TrimStart(' ') == Old;

    public bool IsNew(string held) => held == New || held == ExcelGuard.Restore(New);
}
