using System.Collections;

namespace DataCleaner.Checks.Ranges.Gap;

/// <summary>The places of a series that have a value. It keeps one bit for each, so the order of the records does not matter.</summary>
internal sealed class TakenPlaces(double start, int length)
{
    private readonly BitArray _isTaken = new(length);

    /// <summary>How many cells have one of these places.</summary>
    public long Cells { get; private set; }

    /// <param name="place">Ignored if it lies outside, or is NaN.</param>
    [MethodImpl(Inline)]
    public void Take(double place, long cells)
    {
        if (!(place >= start && place < start + length))
            return;
        Cells += cells;
        _isTaken[(int)(place - start)] = true;
    }

    [MethodImpl(Hot)]
    public void TakeEach(double[] places)
    {
        foreach (double place in places)
            Take(place, 1);
    }

    /// <param name="smallest">A shorter run of free places is no hole.</param>
    /// <param name="most">The search stops when it has found more holes than this.</param>
    /// <returns>The size of each hole, by the place after it; and how many places are taken.</returns>
    [MethodImpl(Hot)]
    public (Dictionary<double, int> Holes, int Taken) Holes(int smallest, int most)
    {
        var holes = new Dictionary<double, int>();
        int taken = 0;
        for (int place = 0, last = 0; place < length && holes.Count <= most; place++)
        {
            if (!_isTaken[place])
                continue;

            // A lone value far out is a stray, so the hole before it counts but has no size to report.
            bool goesOn = place + 1 < length && _isTaken[place + 1];
            if (taken > 1 && place - last > smallest)
                holes[start + place] = goesOn || place - last <= most ? place - last - 1 : 0;
            (taken, last) = (taken + 1, place);
        }
        return (holes, taken);
    }
}
