namespace DataCleaner.Matching.Records;

/// <summary>Records, numbered from 0, in groups that can be joined. At first each is alone.</summary>
internal sealed class Clusters
{
    private readonly int[] _heads,
        _next,
        _sizes;

    public Clusters(int count)
    {
        (_heads, _next, _sizes) = (new int[count], new int[count], new int[count]);
        for (int record = 0; record < count; record++)
            (_heads[record], _next[record], _sizes[record]) = (record, -1, 1);
    }

    /// <summary>The head of a record's group, which identifies the group.</summary>
    public int Of(int record) => _heads[record];

    /// <summary>The next record of the group, starting from its head; -1 after the last.</summary>
    public int Next(int record) => _next[record];

    public int SizeOf(int record) => _sizes[_heads[record]];

    public void Join(int left, int right)
    {
        (int large, int small) = SizeOf(left) >= SizeOf(right) ? (Of(left), Of(right)) : (Of(right), Of(left));
        if (large == small)
            return;
        int last = small;
        for (int record = small; record >= 0; record = _next[record])
            (_heads[record], last) = (large, record);
        (_next[last], _next[large]) = (_next[large], small);
        _sizes[large] += _sizes[small];
    }

    /// <summary>At most so many records of a record's group, spread over its first few hundred.</summary>
    public List<int> Some(int record, int most)
    {
        const int LongestStep = 32;
        var some = new List<int>(most);
        int step = Math.Min(LongestStep, (SizeOf(record) + most - 1) / most);
        for (int member = Of(record), nth = 0; member >= 0 && some.Count < most; member = _next[member], nth++)
        {
            if (nth % step == 0)
                some.Add(member);
        }
        return some;
    }
}

/// <summary>Two records, the earlier first.</summary>
internal readonly record struct Pair(int Left, int Right);
