namespace DataCleaner.Text;

/// <summary>The garbled runs of a text, each with what one round of repair makes of it.</summary>
/// <param name="HasLostBytes">If so nothing is repaired, since half a repair would only hide what happened.</param>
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
