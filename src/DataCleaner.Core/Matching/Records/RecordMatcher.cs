using DataCleaner.Columns;
using DataCleaner.Matching.Values;

namespace DataCleaner.Matching.Records;

/// <summary>Two records that were put in one group.</summary>
internal readonly record struct Link(Pair Pair, double Probability);

/// <summary>
/// Groups the records that describe one thing. Each pass counts the values by the groups of the pass before, learns a
/// model, and forms the groups anew.
/// </summary>
internal sealed class RecordMatcher
{
    private const int PairsPerTask = 1024,
        MembersTried = 5;

    // Up to this many candidates, a third pass is cheap.
    private const int FewPairs = 100_000;

    // Pairs with lower odds of being related are not judged again in later passes.
    private const double LeastRelatedness = 1e-4;

    // The records are events if more than this share are in groups, and as many of the links have different dates.
    private const double MostOfList = 0.5;

    private readonly CancellationToken _cancellation;
    private MatchModel _model = null!;

    /// <param name="least">The probability from which two records are linked.</param>
    public RecordMatcher(ColumnSet table, Subject subject, double least)
    {
        _cancellation = table.Table.Host.Cancellation;
        var groups = new Clusters((int)table.RecordCount);
        var fields = new MatchField[subject.Compared.Length];
        ForEach(fields.Length, nth =>
        {
            Column column = subject.Compared[nth];
            (fields[nth] = new(column, subject[column], subject.FormOf(column))).Count(groups);
        });
        Comparer = new(fields);
        Progress(table, 0.2);
        Pair[] candidates = Candidates.Find(fields, _cancellation);
        Coincidence? coincidence = null;
        for (int pass = 1, passes = candidates.Length <= FewPairs ? 3 : 2; pass <= passes; pass++)
        {
            Progress(table, 0.2 + (0.8 * pass / (passes + 1)));
            if (pass > 1)
                ForEach(fields.Length, nth => fields[nth].Count(groups));
            coincidence = new(Comparer, groups, coincidence, _cancellation);
            _model = new(subject, Comparer, coincidence, candidates, _cancellation);
            Verdict[] verdicts = Judge(candidates);
            groups = Group(candidates, verdicts, pass == passes ? least : 0.5);
            candidates = [.. candidates.Where((_, nth) => verdicts[nth].Relatedness >= LeastRelatedness)];
        }

        AreEvents = !subject.IsChosen && (subject.IsOfEvents || (!subject.ListsWorks && RecurInTime(groups)));
        if (AreEvents)
            Links.RemoveAll(link => DiffersAsEvent(link.Pair));
    }

    public PairComparer Comparer { get; }

    /// <summary>The links that hold the groups together, strongest first.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>Whether the same people or things recur by nature, as customers do in a table of orders.</summary>
    public bool AreEvents { get; }

    private static void Progress(ColumnSet table, double fraction) =>
        table.Table.Host.Progress($"Comparing the records of {table.Table.Name}", fraction);

    private void ForEach(int count, Action<int> work) => Threads.ForEach(count, work, count > 1, _cancellation);

    private Verdict[] Judge(Pair[] pairs)
    {
        var verdicts = new Verdict[pairs.Length];
        ForEach((pairs.Length / PairsPerTask) + 1, task =>
        {
            for (int nth = task * PairsPerTask; nth < Math.Min(pairs.Length, (task + 1) * PairsPerTask); nth++)
                verdicts[nth] = _model.Judge(pairs[nth]);
        });
        return verdicts;
    }

    private Clusters Group(Pair[] pairs, Verdict[] verdicts, double least)
    {
        int[] order = [.. Enumerable.Range(0, pairs.Length).Where(nth => verdicts[nth].Probability >= least)];
        Array.Sort(order, (one, other) =>
            verdicts[other].LogOdds.CompareTo(verdicts[one].LogOdds) is not 0 and int sign ? sign : one - other
        );
        var groups = new Clusters(Comparer.RecordCount);
        var refused = new HashSet<(int, int, int)>();
        Links.Clear();
        foreach (int nth in order)
        {
            _cancellation.ThrowIfCancellationRequested();
            (int left, int right) = pairs[nth];
            (int one, int other) = (groups.Of(left), groups.Of(right));
            var attempt = (Math.Min(one, other), Math.Max(one, other), groups.SizeOf(left) + groups.SizeOf(right));
            if (one == other || refused.Contains(attempt))
                continue;
            if (attempt.Item3 > 2 && !BelongTogether(groups, pairs[nth], least))
            {
                refused.Add(attempt);
                continue;
            }
            groups.Join(left, right);
            Links.Add(new(pairs[nth], verdicts[nth].Probability));
        }
        return groups;
    }

    /// <summary>One link joins two groups only if their other members match too, or at least do not conflict.</summary>
    private bool BelongTogether(Clusters groups, Pair link, double least)
    {
        double support = 0;
        List<int> others = groups.Some(link.Right, MembersTried);
        foreach (int one in groups.Some(link.Left, MembersTried))
        {
            foreach (int other in others)
            {
                var pair = new Pair(Math.Min(one, other), Math.Max(one, other));
                Verdict verdict = pair == link ? new(double.MaxValue, false, 0) : _model.Judge(pair);
                support +=
                    verdict.Probability >= least ? 1
                    : verdict.IsContradicted ? -1
                    : -0.1;
            }
        }
        return support > 0;
    }

    private bool RecurInTime(Clusters groups)
    {
        MatchField[] fields = Comparer.Fields;
        return Enumerable.Range(0, Comparer.RecordCount).Count(record => groups.SizeOf(record) > 1)
                > MostOfList * Comparer.RecordCount
            && Array.Exists(fields, field =>
                field.Role == Role.Time && Links.Count(link => Differ(field, link.Pair)) > MostOfList * Links.Count
            );
    }

    /// <summary>
    /// An event that was entered twice has the same figures, and at most small differences in its texts.
    /// </summary>
    private bool DiffersAsEvent(Pair pair) =>
        Array.Exists(Comparer.Fields, field =>
            field.Role is Role.Time or Role.Amount or Role.Code or Role.Place
                ? Differ(field, pair)
                : field.Compare(field.Ids[pair.Left], field, field.Ids[pair.Right])
                    is not Agreement.Missing
                        and var level
                    && level > (field.Role == Role.Other ? Agreement.Typo : Agreement.Close)
        );

    private static bool Differ(MatchField field, Pair pair) =>
        field.Ids[pair.Left] != field.Ids[pair.Right] && Math.Min(field.Ids[pair.Left], field.Ids[pair.Right]) >= 0;
}
