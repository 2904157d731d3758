using DataCleaner.Checks;
using DataCleaner.Checks.Drift;
using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>Makes the baseline of a table. Its text can be taken once, while the table is open.</summary>
public sealed class NewBaseline
{
    private const int PieceBytes = 1 << 20;

    private readonly IEnumerable<string> _text;

    /// <param name="earlierPath">A baseline to carry on.</param>
    /// <param name="review">A list of the table's cases, with decisions.</param>
    public NewBaseline(Table table, AuditOptions options, string? earlierPath = null, Table? review = null)
    {
        ReviewDecisions? decisions = review is null ? null : new(review, table);
        ReviewMatcher? matcher = review is null ? null : new(table);
        var collector = new CaseCollector(table, matcher);
        BaselineHead? earlier = earlierPath is null
            ? null
            : BaselineReader.Read(earlierPath, collector.AddingEarlier, table.Host.Cancellation);
        collector.Key = KeyOf(table, options.Key, earlier?.Key, decisions?.Key);
        collector.Corrections = earlier?.Corrections ?? new();
        bool keepsKeys = earlier?.Key.SequenceEqual(collector.Key, StringComparer.OrdinalIgnoreCase) != false;
        if (!keepsKeys)
        {
            table.Host.Warn(
                $"'{earlierPath}' identifies records by {Describe(earlier!.Key)}, "
                    + $"and the new baseline by {Describe(collector.Key)}. "
                    + "So the cases that it accepts for particular records were not copied to the new baseline."
            );
        }

        decisions?.Update(collector.Corrections);

        // Fix and Clear matter here only if they take back what was accepted before.
        foreach (DecidedCase one in decisions?.Cases.FindAll(one => one.IsKept || earlier is not null) ?? [])
        {
            CaseIdentity? identity = ReviewMatcher.IdentityOf(one, collector.Key);
            if (identity is not null)
                collector.AddDecision(one, identity.Value);
            matcher!.Add(one, mustBeFound: identity is null);
        }

        _ = new TableAudit(
            table,
            matcher?.NeedsAudit == false ? options with { Checks = [] } : options,
            null,
            collector
        );
        matcher?.WarnOfLostRows();
        var history = TableHistory.Of(collector.Columns);
        if (collector.Columns.RecordCount == 0)
            table.Host.Warn($"{table.Name} has no records, so this baseline will not report a later empty table as drift.");
        _text = BaselineWriter.Write(
            new(collector.Key, earlier?.History.Then(history) ?? history, collector.Corrections),
            collector.Accepted(keepsKeys)
        );
    }

    public string Json() => string.Concat(_text);

    /// <summary>Writes UTF-8 with no byte order mark, all or nothing.</summary>
    public void Save(SaveTarget target, Action<string> warn)
    {
        using var file = new AtomicFile(target, compresses: false);
        using var bytes = new ByteBuffer();
        foreach (string piece in _text.Append("\n"))
        {
            bytes.Append(piece.AsSpan());
            if (bytes.Length < PieceBytes)
                continue;
            file.Write(bytes.Bytes, bytes.Length);
            bytes.Clear();
        }
        file.Write(bytes.Bytes, bytes.Length);
        file.Close();
        file.Commit(warn);
    }

    /// <summary>
    /// The named key; or else the first that the table has of the earlier one, the review's and an evident id.
    /// </summary>
    private static IReadOnlyList<string> KeyOf(
        Table table,
        FieldPicker? named,
        params IReadOnlyList<string>?[] known
    ) =>
        Array.Find(known, key =>
            key is not null
            && (table.Fields.Count == 0 || (named is null && key.All(name => table.Fields.IndexOf(name) >= 0)))
        ) ?? [.. new RecordIdentifier(table, named).KeyFields.Select(table.Fields.NameOf)];

    private static string Describe(IReadOnlyList<string> key) =>
        key.Count == 0 ? "all their values" : Visible.List([.. key], 4);
}
