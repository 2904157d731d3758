namespace DataCleaner.Text;

/// <summary>The garbled runs of a text, each with what one round of repair makes of it.</summary>
/// <param name="HasLostBytes">
/// If true, nothing is repaired, because a partial repair would only hide the damage.
/// </param>
internal readonly record struct Garbling(List<Splice> Runs, bool HasLostBytes = false)
{
    public bool IsGarbled => Runs.Count > 0;

    public bool CanRepair => IsGarbled && !HasLostBytes;

    public bool Covers(int index)
    {
        int low = 0;
        for (int high = Runs.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = Runs[middle].End <= index ? (middle + 1, high) : (low, middle);
        }
        return low < Runs.Count && Runs[low].Start <= index;
    }
}
