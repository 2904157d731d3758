using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Findings;
using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Links the rows of a review with the cases that the table has now. A row alone does not always identify a case: it
/// may cover a whole field, a spreadsheet may have rewritten its value, or its record may have been corrected.
/// </summary>
internal sealed class ReviewMatcher
{
    // The form of a row that has no key, and so goes by its record's number.
    private const string ByNumber = "",
        PartialPrefix = "\0 ";

    private readonly Table _table;
    private readonly ulong[] _names;
    private readonly Dictionary<(AuditCheck, string Field), Wanted> _wanted = [];
    private readonly List<DecidedCase> _needed = [];
    private readonly HashSet<DecidedCase> _found = [];

    public ReviewMatcher(Table table) =>
        (_table, _names) = (table, [.. table.Fields.Names.Select(RecordDigest.OfName)]);

    public bool NeedsAudit => _wanted.Count > 0;

    /// <summary>
    /// The identity that the row shows by itself; null if it identifies its record in another way than the baseline.
    /// </summary>
    public static CaseIdentity? IdentityOf(DecidedCase one, IReadOnlyList<string> key)
    {
        string value = CaseIdentifier.ValueOf(one.Check, one.Value);
        string? print = one.Fingerprint is { } whole ? new RecordFingerprint(whole.Hash).ToString() : null;
        bool hasSameKey =
            key.Count > 0
            && RecordKey.SplitNames(one.Row.KeyField).SequenceEqual(key, StringComparer.OrdinalIgnoreCase);
        return CaseScopes.Of(one.Check.Name, value, one.Reason) switch
        {
            _ when one.Row.IsForAllRecords || one.Check.Name == AuditCheck.Condition => null,
            CaseScope.Repeat when one.Check.Name == AuditCheck.DuplicateRecord => print is null
                ? null
                : new(print, IsRepeat: true),
            CaseScope.Repeat => new(value, IsRepeat: true),
            CaseScope.Record when one.Record > 0 || one.Row.Key.Length > 0 => hasSameKey
                ? new(value, StableText.Clean(one.Row.Key))
            : key.Count == 0 && print is not null ? new(value, print)
            : null,
            _ => new(value),
        };
    }

    /// <param name="mustBeFound">Whether the row has no effect unless one of the table's cases matches it.</param>
    public void Add(DecidedCase one, bool mustBeFound)
    {
        Wanted wanted = _wanted.GetOrAdd((one.Check.Name, one.Field.ToUpperInvariant()), () => new());
        if (one.Row.IsForAllRecords)
        {
            wanted.ForAll = one;
            return;
        }

        if (mustBeFound && one.IsKept)
            _needed.Add(one);
        Dictionary<string, RowsByKey> forms = wanted.ByValue.GetOrAdd(LooseValue(one.Check, one.Value), () => []);
        void Index(string form, string key) => forms.GetOrAdd(form, () => []).GetOrAdd(key, () => []).Add(one);
        if (one.Fingerprint is { } print)
        {
            Index(RecordKey.Fingerprint, Text(print.Hash));
            if (print.Partial is (ulong hash, ulong[] tags))
                Index(PartialPrefix + string.Join(" ", tags.Select(Text)), Text(hash));
        }
        else if (one.Row.KeyField.Trim().Length > 0)
        {
            Index(one.Row.KeyField, StableText.Loose(StableText.Clean(one.Row.Key)));
        }
        else if (one.Record is { } record)
        {
            Index(ByNumber, Text((ulong)record));
        }
    }

    /// <returns>The row about a case of the table, or null.</returns>
    public DecidedCase? RowOf(Check check, string field, Case one, CaseIdentifier records)
    {
        if (!_wanted.TryGetValue((check.Name, field.ToUpperInvariant()), out Wanted? wanted))
            return null;
        if (one.Record > 0 && wanted.ByValue.TryGetValue(LooseValue(check, one.Value ?? ""), out var forms))
        {
            string[] values = records.ValuesOf(one.Original ?? one.Record.Value);
            foreach (KeyValuePair<string, RowsByKey> form in forms)
            {
                if (
                    KeyIn(form.Key, one.Record.Value, values) is { } key
                    && form.Value.TryGetValue(key, out List<DecidedCase>? rows)
                )
                {
                    _found.UnionWith(rows);
                    return rows.Find(row => row.IsKept) ?? rows[0];
                }
            }
        }
        return one is { IsRepairable: true, Record: > 0 } ? wanted.ForAll : null;
    }

    /// <summary>Call after the audit.</summary>
    public void WarnOfLostRows()
    {
        if (_needed.FindAll(one => !_found.Contains(one)) is not [var first, ..] lost)
            return;
        _table.Host.Warn(
            $"{Phrases.Counted(lost.Count, "case", "is", "are")} marked Keep, but could not be accepted, "
                + $"because the audit of {_table.Name} no longer finds such a case. "
                + $"{first.Row.Place} is the first. Give the table that was reviewed, with the same options."
        );
    }

    private static string Text(ulong number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A duplicate's value is only the start of its line.</summary>
    private static string LooseValue(Check check, string value) =>
        check.Name == AuditCheck.DuplicateRecord ? "" : StableText.Loose(StableText.Clean(value));

    private string? KeyIn(string form, long record, string[] values)
    {
        ulong NameOf(int field) => _names[field];
        if (form == ByNumber)
            return Text((ulong)record);
        if (form == RecordKey.Fingerprint || form.StartsWith(PartialPrefix, StringComparison.Ordinal))
        {
            ulong[] tags = [.. form.Split(' ').Skip(1).Select(tag => ulong.Parse(tag, CultureInfo.InvariantCulture))];
            return Text(RecordFingerprint.HashWithout(tags, values, NameOf));
        }
        int[] fields = Array.ConvertAll(RecordKey.SplitNames(form), _table.Fields.IndexOf);
        return fields.Contains(-1)
            ? null
            : StableText.Loose(
                StableText.Clean(RecordKey.JoinValues(Array.ConvertAll(fields, field => values[field])))
            );
    }

    /// <summary>The rows about one check in one field.</summary>
    private sealed class Wanted
    {
        public DecidedCase? ForAll { get; set; }

        /// <summary>By value, and then by the form of their key.</summary>
        public Dictionary<string, Dictionary<string, RowsByKey>> ByValue { get; } = [];
    }

    private sealed class RowsByKey : Dictionary<string, List<DecidedCase>>;
}
