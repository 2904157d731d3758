using DataCleaner.Editing;
using DataCleaner.Tables;

namespace DataCleaner.Transforms;

/// <summary>A fix that builds on another, in the same rewrite.</summary>
public abstract class LaterFix : Fix
{
    protected LaterFix(Fix earlier)
        : base(earlier.Table) => (Earlier, DroppedFields, Spared) = (earlier, earlier.DroppedFields, earlier.Spared);

    internal override FieldList FixedFields => Earlier.FixedFields;

    protected Fix Earlier { get; }

    internal override IEnumerable<string> Warnings(FixTotals totals) => Earlier.Warnings(totals);
}
