using DataCleaner.Checks.Layout;
using DataCleaner.Tables;

namespace DataCleaner.Checks.Duplicates;

/// <summary>Tells whether equal records lie in different tables that are stacked, each with its own header.</summary>
internal sealed class StackedTables
{
    private readonly List<long> _headers = [];

    private (long Group, int Table) _last = (-1, 0);

    public StackedTables(AuditPlan plan) =>
        plan.Add(
            plan.Shared(() => new BrokenRecordQuery(plan.Table, replacesWarning: false)),
            broken =>
            {
                if (
                    (broken.Cause ?? broken.Kind)
                    is not (BrokenRecordQuery.RepeatedHeader or BrokenRecordQuery.ChangedHeader)
                )
                {
                    return;
                }

                _headers.Add(broken.Record);
                SecondHeaderLine ??= broken.Line;
            }
        );

    public int Count => _headers.Count + 1;

    public long? SecondHeaderLine { get; private set; }

    /// <summary>Whether some record has its copy in another table, where it may well be right.</summary>
    public bool ExplainCopies { get; private set; }

    /// <summary>Takes the duplicates group by group, each in file order.</summary>
    public void Add(DuplicateRecord duplicate)
    {
        int found = _headers.BinarySearch(duplicate.Record);
        (long Group, int Table) place = (duplicate.Group, found < 0 ? ~found : found + 1);
        ExplainCopies |= place.Group == _last.Group && place.Table != _last.Table;
        _last = place;
    }
}
