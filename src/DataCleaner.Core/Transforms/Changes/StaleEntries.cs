namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Deals with entries that do not fit the table: the first is an error, unless they are to be skipped.
/// </summary>
internal sealed class StaleEntries(string listName, bool skips, IRunHost host)
{
    public const string IfApplied =
        "If you have applied this list before, that is expected; to apply any entries added since, use -SkipStale. "
        + "Otherwise, make the list again from this table.";

    private int _count;
    private string? _first;

    public string? Warning =>
        _first is null
            ? null
            : $"Skipped {ChangeList.Entries(_count)} of {listName} that no longer {(_count == 1 ? "fits" : "fit")} the table. "
                + (_count == 1 ? $"{_first}." : $"-Verbose lists them all. Here is one. {_first}.");

    public void Add(string fault, int entries = 1, string? advice = null)
    {
        if (!skips)
        {
            advice ??= $"Make {listName} again from this table, delete that entry, or use -SkipStale to apply the rest.";
            throw new TableException(ErrorId.StaleChange, $"{fault}. Nothing was changed. {advice}");
        }
        _count += entries;
        _first ??= fault;
        host.Verbose($"Skipped: {fault}.");
    }
}
