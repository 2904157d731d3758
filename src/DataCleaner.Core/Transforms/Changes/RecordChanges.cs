namespace DataCleaner.Transforms.Changes;

/// <summary>The entries of a list that are about one record, and what a search for that record found.</summary>
internal sealed class RecordChanges(long record, string key, string keyField)
{
    /// <summary>The number that the list gives.</summary>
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

    /// <summary>The key fits only if a spreadsheet has rewritten numbers or dates, in the list or in the table.</summary>
    public bool IsLoose { get; set; }

    /// <summary>The record at the list's number already has the new value of at least one of these entries.</summary>
    public bool HasNewValue { get; set; }

    public bool IsFound => Match is not (Match.None or Match.Several);

    /// <summary>Takes the record that a search met, if it met just one.</summary>
    /// <returns>False if it met none.</returns>
    public bool MoveTo(Sightings seen)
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

    /// <summary>The record at the list's number fits in part. That is enough only if no other record has moved.</summary>
    Weak,

    /// <summary>As <see cref="Weak"/>, and the user is warned, because a record that the list lacks fits too.</summary>
    Shared,
    None,
    Several,
}

/// <summary>The records that fit a key.</summary>
internal class Sightings
{
    public long Count { get; private set; }

    public long First { get; private set; }

    public void Add(long record) => First = Count++ == 0 ? record : First;
}
