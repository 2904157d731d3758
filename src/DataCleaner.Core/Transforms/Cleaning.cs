using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Transforms.Records;

namespace DataCleaner.Transforms;

/// <summary>Which of the safe fixes to make.</summary>
public sealed record Cleaning
{
    /// <summary>Applied in this order, again and again until the value is stable.</summary>
    public IReadOnlyList<ValueCleaner> Cleaners { get; init; } = [];

    /// <summary>The fields that the cleaners work on; by default, everything.</summary>
    public FieldPicker? Fields { get; init; }

    public Emptiness Emptiness { get; init; } = Emptiness.Default;

    public bool RemovesBlankRecords { get; init; }

    /// <summary>If set, pseudo-blank records with at most this many filled values are removed too.</summary>
    public int? MaxFilled { get; init; }

    public bool RemovesEmptyFields { get; init; }

    public FieldPicker? KeptFields { get; init; }

    /// <summary>
    /// Whether to skip a record with too many fields, whose padding may be the space after a comma inside a value.
    /// </summary>
    public bool SparesSurplus { get; init; }

    /// <summary>All the fixes combined, so that the table is rewritten only once.</summary>
    public static Fix Repair(
        Table table,
        IReadOnlyCollection<SafeFix> fixes,
        bool removesEmptyFields,
        Emptiness emptiness
    )
    {
        table.WarnsOfBrokenRecords &= !fixes.Contains(SafeFix.BrokenRecord);
        Cleaning cleaning = Of(fixes, table, emptiness) with
        {
            RemovesEmptyFields = removesEmptyFields,
            SparesSurplus = true,
            Emptiness = emptiness,
        };
        Fix fix = new CleaningFix(table, cleaning);
        fix = fixes.Contains(SafeFix.BrokenRecord) ? new BrokenRecordFix(fix) : fix;
        return fixes.Contains(SafeFix.DuplicateRecord) ? new DuplicateFix(fix, new DuplicateOptions()) : fix;
    }

    public static Cleaning Of(IReadOnlyCollection<SafeFix> fixes, Table table, Emptiness? emptiness = null)
    {
        bool Wants(SafeFix fix) => fixes.Contains(fix) || fixes.Contains(SafeFix.Default);

        // Mojibake is repaired first, because its garbled letters include characters that look like gremlins and
        // padding.
        (SafeFix Fix, ValueCleaner Cleaner)[] inOrder =
        [
            (SafeFix.Mojibake, new MojibakeCleaner()),
            (SafeFix.Gremlin, new GremlinCleaner(table)),
            (SafeFix.PadWhitespace, new PaddingCleaner()),
        ];
        return new Cleaning
        {
            Cleaners =
            [
                .. inOrder.Where(step => Wants(step.Fix)).Select(step => step.Cleaner),
                .. OddValueCleaner.For(fixes, table, emptiness ?? Emptiness.Default),
            ],
            RemovesBlankRecords = Wants(SafeFix.BlankRecord),
        };
    }
}
