using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Cleaners;

/// <summary>Undoes one round of misdecoding; <see cref="CleanerChain"/> repeats it until the value is stable.</summary>
public sealed class MojibakeCleaner : ValueCleaner
{
    internal override string Reason => "Mojibake";

    internal override bool CleansPreamble => true;

    internal override List<int> FindCandidates(Batch batch) => MojibakeFinder.FindCandidates(batch);

    /// <summary>
    /// Whether the garbled characters were certainly decoded correctly, so that a repair can rely on them.
    /// </summary>
    internal static bool IsSafe(EditableValue value, Garbling garbling) =>
        garbling.CanRepair
        && !garbling.Runs.Exists(run => Enumerable.Range(run.Start, run.End - run.Start).Any(value.IsDoubtful));

    internal override bool Clean(EditableValue value)
    {
        Garbling garbling = Mojibake.Examine(value.Text);
        if (IsSafe(value, garbling))
            return value.Apply(garbling.Runs);
        value.Spared |= garbling.CanRepair ? Spared.DoubtfulBytes : Spared.Nothing;
        return false;
    }
}
