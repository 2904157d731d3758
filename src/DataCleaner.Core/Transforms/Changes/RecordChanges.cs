namespace DataCleaner.Transforms.Changes;

/// <summary>The entries of a list that are about one record, and what a search for that record found.</summary>
internal sealed class RecordChanges(long record, string key, string keyField)
{
    /// <summary>The record number that the list gives.</summary>
    public long Record { get; } = record;

    public string Key => key;

    public string KeyField => keyField;

    public List<(int Field, CellChange Change)> Cells { get; } = [];

    /// <summary>The fields of the record's entries that have no suggestion.</summary>
    public List<string> UnchangedFields { get; } = [];

    /// <summary>The number that the record has now.</summary>
    public long Found { get; set; } = record;

    public Match Match { get; set; }

    /// <summary>The record has the key that these entries give it, so they must have been applied already.</summary>
    public bool HasNewKey { get; set; }

    /// <summary>
    /// The key fits only if a spreadsheet has rewritten numbers or dates, in the list or in the table.
    /// </summary>
    public bool IsLoose { get; set; }

    /// <summary>The record at the list's number already has the new value of at least one of these entries.</summary>
    public bool HasNewValue { get; set; }

    public bool IsFound => Match is not (Match.None or Match.Several);

    /// <summary>Switches to the record that a search found, if it found exactly one.</summary>
    /// <returns>False if it found none.</returns>
    public bool MoveTo(MatchingRecords seen)
    {
        if (seen.Count == 1)
            Found = seen.First;
        else if (seen.Count > 1)
            Match = Match.Several;
        return seen.Count > 0;
    }
}

internal enum Match
{
    Sure,

    /// <summary>
    /// The record at the list's number matches in part. That is enough only if no other record has moved.
    /// </summary>
    Weak,

    /// <summary>
    /// Like <see cref="Weak"/>, but the user is warned, because a record that is not in the list matches too.
    /// </summary>
    Shared,
    None,
    Several,
}

/// <summary>The records that match a key.</summary>
internal class MatchingRecords
{
    public long Count { get; private set; }

    public long First { get; private set; }

    public void Add(long record) => First = Count++ == 0 ? record : First;
}
