using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.DeclaredRules;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns.Store;
using DataCleaner.Identity;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>What a baseline knows a case by, within its check and field.</summary>
/// <param name="Value">For a duplicate record, its fingerprint.</param>
/// <param name="Key">Empty unless the record matters.</param>
internal readonly record struct CaseIdentity(string Value, string Key = "", bool IsRepeat = false);

/// <summary>Works out the identity of each case of a table. It is quickest if the records come in order.</summary>
internal sealed class CaseIdentifier : IDisposable
{
    /// <summary>The field name used for a case that is about a whole record, or the whole table.</summary>
    public const string NoField = "(none)";

    private readonly ColumnStore _store;
    private readonly int[] _key;
    private readonly ulong[] _names;
    private Block? _block;
    private (long Record, string Text) _lastFingerprint = (0, "");

    /// <param name="key">
    /// The names of the key's fields. If the table lacks one, its records go by their fingerprints.
    /// </param>
    public CaseIdentifier(ColumnStore store, IReadOnlyList<string> key)
    {
        _store = store;
        int[] fields = [.. key.Select(store.Table.Fields.IndexOf)];
        _key = fields.Contains(-1) ? [] : fields;
        _names = [.. store.Table.Fields.Names.Select(RecordDigest.OfName)];
    }

    /// <summary>Padding is a case of its own, so an odd value stays the same case once it is trimmed.</summary>
    public static string ValueOf(Check check, string? value) =>
        value is null ? ""
        : check is not CellCheck || value is [> ' ' and <= '~', .., > ' ' and <= '~'] ? value
        : Characters.TrimInvisible(value);

    public string FieldOf(int? fieldNumber) =>
        fieldNumber is > 0 and int number ? _store.Table.Fields.NameOf(number - 1) : NoField;

    public CaseIdentity Of(Check check, Case one) => Of(check, one.Original ?? one.Record, one.Value, one.Reason);

    [MethodImpl(Hot)]
    public CaseIdentity Of(Check check, long? record, string? written, string reason)
    {
        string value = ValueOf(check, written);

        // Several conditions may start with one field, and to accept a breach of one must not hide the others.
        if (check.Name == AuditCheck.Condition)
            value = $"{ConditionCheck.RuleIn(reason)}: {value}";
        return (CaseScopes.Of(check.Name, value, reason), record) switch
        {
            (CaseScope.Record, > 0) => new(value, KeyOf(record.Value)),
            (CaseScope.Repeat, > 0) when check.Name == AuditCheck.DuplicateRecord => new(
                FingerprintOf(record.Value),
                IsRepeat: true
            ),
            (CaseScope.Repeat, _) => new(value, IsRepeat: true),
            _ => new(value),
        };
    }

    public string[] ValuesOf(long record)
    {
        Block block = BlockOf(record);
        return [.. _names.Select((_, field) => block.String((int)(record - block.FirstRecord), field))];
    }

    public void Dispose()
    {
        _block?.Dispose();
        _block = null;
    }

    [MethodImpl(Hot)]
    private string KeyOf(long record)
    {
        Block block = BlockOf(record);
        if (_key is [var only] && StableText.Clean(block.String((int)(record - block.FirstRecord), only)) is [_, ..] id)
            return id;

        string[] values = new string[_key.Length];
        bool isFilled = false;
        for (int nth = 0; nth < values.Length; nth++)
        {
            values[nth] = StableText.Clean(block.String((int)(record - block.FirstRecord), _key[nth]));
            isFilled |= values[nth].Length > 0;
        }
        return isFilled ? RecordKey.JoinValues(values) : FingerprintOf(record);
    }

    [MethodImpl(Hot)]
    private string FingerprintOf(long record)
    {
        if (_lastFingerprint.Record != record)
        {
            Block block = BlockOf(record);
            ulong sum = 0;
            for (int field = 0; field < _names.Length; field++)
                sum += RecordDigest.CleanOfCell(_names[field], block.Text((int)(record - block.FirstRecord), field));
            _lastFingerprint = (record, new RecordFingerprint(RecordFingerprint.ShortHash(sum)).ToString());
        }
        return _lastFingerprint.Text;
    }

    private Block BlockOf(long record)
    {
        if (_block is null || record < _block.FirstRecord || record >= _block.FirstRecord + _block.Count)
        {
            Dispose();
            _block = _store.BlockOf(record);
        }
        return _block;
    }
}
