namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Where the rows, or the columns, of a sheet go when some are removed, repeated or added.</summary>
internal sealed class Axis(int size)
{
    /// <summary>
    /// For each line from 0 up to the last one that is removed or repeated: the new lines up to its end.
    /// </summary>
    private readonly List<int> _ends = [0];
    private int _gapAfter = int.MaxValue;
    private bool _hasCopies;

    public int Size => size;

    /// <summary>How many new lines were put in.</summary>
    public int Gap { get; private set; }

    public bool Moves => _ends.Count > 1 || Gap > 0;

    /// <summary>Says how many lines one becomes: 0 if it is removed. Lines must be given in order.</summary>
    public void Set(int line, int count)
    {
        while (_ends.Count < line)
            _ends.Add(_ends[^1] + 1);
        _ends.Add(_ends[^1] + count);
        _hasCopies |= count > 1;
    }

    /// <summary>Puts in new lines, which a range that ends at <paramref name="after"/> does not take in.</summary>
    public void Insert(int after, int count) => (_gapAfter, Gap) = (after, count);

    [MethodImpl(Inline)]
    public bool Keeps(int line) => Count(line) > Count(line - 1);

    /// <summary>The new place of a line, or of the next one that stays.</summary>
    [MethodImpl(Inline)]
    public int Start(int line) => Count(line - 1) + 1 + (line > _gapAfter ? Gap : 0);

    /// <summary>The new place of a line's last copy, or of the nearest one before it that stays.</summary>
    public int End(int line) => Count(line) + (line > _gapAfter ? Gap : 0);

    /// <summary>As <see cref="Start"/>, but never past the edge of the sheet.</summary>
    public int Nearest(int line) => Math.Min(Start(line), size);

    /// <summary>The first line from this one on that stays.</summary>
    public int NextKept(int line) => FirstWithCount(Count(line - 1) + 1);

    /// <summary>The last line up to this one that stays; 0 for none.</summary>
    public int PreviousKept(int line) => FirstWithCount(Count(line));

    /// <summary>A range that reaches the edge of the sheet still does.</summary>
    /// <returns>Null if none of the lines is left.</returns>
    public LineRange? Move(LineRange lines)
    {
        if (lines.Count == size)
            return lines;
        int first = Start(lines.First),
            last = lines.Last == size && lines.Count > 1 ? size : Math.Min(End(lines.Last), size);
        return first <= last ? new LineRange(first, last) : null;
    }

    /// <summary>Whether any of the lines is removed or repeated, or others come between them.</summary>
    public bool Cuts(LineRange lines)
    {
        // What refers to one line does not take in its copies.
        if (lines.Count == 1)
            return !Keeps(lines.First);
        if (lines.First <= _gapAfter && lines.Last > _gapAfter && Gap > 0)
            return true;
        if (End(lines.Last) - Start(lines.First) + 1 != lines.Count)
            return true;

        // As many copies as removals leave the length as it was.
        for (int line = lines.First; _hasCopies && line <= Math.Min(lines.Last, _ends.Count); line++)
        {
            if (!Keeps(line))
                return true;
        }
        return false;
    }

    [MethodImpl(Inline)]
    private int Count(int line) => line < _ends.Count ? _ends[line] : _ends[^1] + line - (_ends.Count - 1);

    private int FirstWithCount(int count)
    {
        int low = 0,
            high = _ends.Count + Math.Max(0, count - _ends[^1]);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Count(middle) < count ? (middle + 1, high) : (low, middle);
        }
        return low;
    }
}
