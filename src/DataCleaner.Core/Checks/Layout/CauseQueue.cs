using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Tables;

namespace DataCleaner.Checks.Layout;

/// <summary>Holds broken records, in file order, until the lines below them have shown their cause.</summary>
internal sealed class CauseQueue(Table table, Action<BrokenRecord> emit)
{
    private const int LongestRun = 1000;

    /// <summary>Records that may yet be a footer.</summary>
    private readonly Queue<BrokenRecord> _waiting = [];

    /// <summary>Adjacent short records.</summary>
    private readonly List<BrokenRecord> _run = [];

    /// <param name="firstUnsettled">The first record that is still to come, or may be a footer.</param>
    public void Add(List<BrokenRecord> found, long firstUnsettled)
    {
        foreach (BrokenRecord record in found)
            _waiting.Enqueue(record);
        while (_waiting.Count > 0 && _waiting.Peek().Record < firstUnsettled)
            Pass(_waiting.Dequeue());
        if (_run.Count > 0 && _run[^1].Record + 1 < firstUnsettled)
            EndRun();
    }

    public void Finish(IReadOnlyList<LastRecord> footer)
    {
        if (footer.Count > 0)
            MarkFooter(footer);
        while (_waiting.Count > 0)
            Pass(_waiting.Dequeue());
        if (_run.Count > 0)
            EndRun();
    }

    private void MarkFooter(IReadOnlyList<LastRecord> footer)
    {
        List<BrokenRecord> all = [.. _waiting];
        foreach (LastRecord last in footer.Where(last => last.Values.Any(value => value.Trim().Length > 0)))
        {
            const string Footer = BrokenRecordQuery.Footer;
            BrokenRecord record =
                all.Find(broken => broken.Record == last.Record)
                ?? new(table.Path, last.Line, last.Record, Footer, last.Values.Length, table.Fields.Count, last.Text);
            all.Remove(record);
            all.Add(record with { Cause = record.Cause ?? Footer });
        }
        _waiting.Clear();
        foreach (BrokenRecord record in all.OrderBy(record => record.Line))
            _waiting.Enqueue(record);
    }

    private void Pass(BrokenRecord record)
    {
        bool isShort = record is { Cause: null, Record: > 0 } && record.FieldCount < record.ExpectedCount;
        if (_run.Count > 0 && !(isShort && record.Record == _run[^1].Record + 1))
            EndRun();
        if (!isShort)
        {
            emit(record);
            return;
        }
        _run.Add(record);
        if (_run.Count < LongestRun)
            return;
        List<(int First, int Count)> joined = SplitRecords.FromStart(Widths(), table.Fields.Count);
        Release(joined, Math.Max(LongestRun / 2, joined.Count == 0 ? 0 : joined[^1].First + joined[^1].Count));
    }

    private void EndRun() =>
        Release(_run.Count == 1 ? [] : SplitRecords.Find(Widths(), table.Fields.Count), _run.Count);

    private List<int> Widths() => _run.ConvertAll(record => (int)record.FieldCount);

    private void Release(List<(int First, int Count)> joined, int count)
    {
        foreach ((int first, int lines) in joined)
        {
            for (int line = first; line < first + lines; line++)
            {
                _run[line] = _run[line] with
                {
                    Cause = BrokenRecordQuery.SplitRecord,
                    JoinsRecord = _run[first].Record,
                };
            }
        }
        for (int line = 0; line < count; line++)
            emit(_run[line]);
        _run.RemoveRange(0, count);
    }
}
