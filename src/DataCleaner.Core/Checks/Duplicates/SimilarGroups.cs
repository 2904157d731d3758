using System.Collections.Concurrent;
using DataCleaner.Columns;
using DataCleaner.Matching.Records;

namespace DataCleaner.Checks.Duplicates;

/// <param name="Record">From 1.</param>
/// <param name="Partner">The record that it is most like, which the reason is about.</param>
internal readonly record struct GroupMember(int Record, int Partner, double Confidence, string Reason);

/// <summary>The groups of similar records in a table, for the audit and for Find-SimilarRecord alike.</summary>
internal sealed class SimilarGroups
{
    /// <summary>From here on a group is sure, and the audit reports it.</summary>
    public const double Sure = Evidence.LeastToApply;

    public const string CopyReason = "equal except for ",
        AllEqual = "equal in every field";

    private readonly List<(Link Link, bool IsCopy)> _links = [];
    private readonly PairComparer? _comparer;
    private readonly string _copyReason = "";
    private readonly ColumnSet _table;

    /// <param name="subject">Null to seek only copies.</param>
    /// <param name="copies">Null to seek none.</param>
    public SimilarGroups(ColumnSet table, Subject? subject, Copies? copies, double least)
    {
        _table = table;
        if (copies is not null)
        {
            _links.AddRange(copies.Find().Select(link => (link, true)));
            _copyReason =
                copies.Stamps.Length == 0
                    ? AllEqual
                    : CopyReason + PairReason.List([.. copies.Stamps.Select(column => column.Name)]);
        }
        if (subject is { Compared.Length: > 0 })
        {
            // Groups are always formed at even odds, so that asking for surer ones gives parts of the same groups.
            var matcher = new RecordMatcher(
                table,
                subject,
                Math.Max(Evidence.LeastToKeep, Math.Min(least, Evidence.LeastToReport))
            );
            (_comparer, AreEvents) = (matcher.Comparer, matcher.AreEvents);
            foreach (Link link in matcher.Links)
            {
                bool mayBeSure =
                    subject.IsList && !AreEvents && link.Probability >= Sure && !_comparer.LeavesDoubt(link.Pair);
                _links.Add(
                    (
                        link with
                        {
                            Probability = Math.Min(link.Probability, mayBeSure ? Evidence.Certain : Evidence.Likely),
                        },
                        false
                    )
                );
            }
        }
        _links.RemoveAll(link => link.Link.Probability < least);
    }

    /// <inheritdoc cref="RecordMatcher.AreEvents"/>
    public bool AreEvents { get; }

    /// <summary>In the order of their first records, each with its members in order.</summary>
    public List<GroupMember[]> List()
    {
        if (_links.Count == 0)
            return [];

        // Each record is explained by its first link: that to its copy, or else its strongest.
        var clusters = new Clusters((int)_table.RecordCount);
        int[] links = new int[_table.RecordCount];
        for (int nth = _links.Count - 1; nth >= 0; nth--)
        {
            (int left, int right) = _links[nth].Link.Pair;
            clusters.Join(left, right);
            links[left] = links[right] = nth;
        }

        // Most reasons are the same few sentences, which are kept once.
        var known = new ConcurrentDictionary<string, string>();
        string[] reasons = new string[_links.Count];
        Threads.For(
            reasons.Length,
            nth =>
                reasons[nth] = _links[nth].IsCopy
                    ? _copyReason
                    : known.GetOrAdd(PairReason.Of(_comparer!, _links[nth].Link.Pair), reason => reason),
            _table.Table.Host.Cancellation
        );
        var groups = new List<GroupMember[]>();
        var members = new List<int>();
        bool[] isListed = new bool[links.Length];
        for (int record = 0; record < links.Length; record++)
        {
            if (clusters.SizeOf(record) == 1 || isListed[clusters.Of(record)])
                continue;
            isListed[clusters.Of(record)] = true;
            members.Clear();
            for (int member = clusters.Of(record); member >= 0; member = clusters.Next(member))
                members.Add(member);
            members.Sort();
            groups.Add([.. members.Select(Describe)]);
        }
        return groups;

        GroupMember Describe(int record)
        {
            ((int left, int right), double probability) = _links[links[record]].Link;
            return new(
                record + 1,
                (record == left ? right : left) + 1,
                Evidence.Rounded(probability),
                reasons[links[record]]
            );
        }
    }
}
