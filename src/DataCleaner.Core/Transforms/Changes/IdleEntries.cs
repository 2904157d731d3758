namespace DataCleaner.Transforms.Changes;

/// <summary>Counts the entries of a list that fit the table but change nothing, and says why.</summary>
internal sealed class IdleEntries
{
    private int _done,
        _same;
    private string? _firstSame;

    public int WithoutSuggestion { get; set; }

    /// <summary>For an entry whose cell holds the new value.</summary>
    public void Add(CellChange change)
    {
        if (change.Old != change.New || change.StoresNumber)
        {
            _done++;
            return;
        }
        _same++;
        _firstSame ??= change.Old;
    }

    public string? Warning(string listName, string tableName)
    {
        static string Reason(int count, string why) => count == 0 ? "" : $" In {ChangeList.Entries(count)}, {why}.";
        int total = WithoutSuggestion + _done + _same;
        return total == 0
            ? null
            : $"{ChangeList.Entries(total)} of {listName} changed nothing in {tableName}."
                + Reason(WithoutSuggestion, "Suggested is empty")
                + Reason(_done, "the cell already holds the new value")
                + Reason(
                    _same,
                    $"the new value equals the old one, such as {CellChange.Quoted(_firstSame ?? "")}. "
                        + "A spreadsheet may have undone the change, as when it turns 01067 back into 1067. Import the list's columns as text"
                );
    }
}
