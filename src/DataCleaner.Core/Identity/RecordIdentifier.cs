using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Identity;

/// <summary>
/// Gives each record of a table its <see cref="RecordKey"/>: the named key, or else the evident identifier, or else a
/// fingerprint. Make it on the caller's thread, outside any reading. Then use it on any thread.
/// </summary>
public sealed class RecordIdentifier
{
    /// <summary>Without a named key, this many records decide the identifier. Piped records must wait for them.</summary>
    public const int SampleRecords = 1000;

    private readonly Table _table;
    private readonly int[] _named;
    private readonly string _namedFields;
    private readonly Lazy<ulong[]> _names;
    private readonly Lazy<TableStart>? _start;
    private readonly Lazy<bool> _mayHaveId;
    private readonly Lazy<string> _idName;
    private readonly SurveyedIds _surveyed = new();

    /// <param name="key">The fields of -Key, if it was given.</param>
    public RecordIdentifier(Table table, FieldPicker? key = null)
    {
        _table = table;
        _named = key is null ? [] : table.Pick(key);
        _namedFields = RecordKey.JoinNames(table.Fields, _named);
        _names = new(() => [.. table.Fields.Names.Select(RecordDigest.OfName)]);
        _mayHaveId = new(() => TableStart.CandidatesIn(table.Fields).Length > 0);
        _idName = new(() => RecordKey.JoinNames(table.Fields, [IdField!.Value]));
        _start = key is null && table.CanReadMeanwhile ? new(() => new TableStart(table)) : null;

        // Any thread may be the first to ask for a key.
        if (!table.CanReadStartOnAnyThread)
            _ = _start?.Value;
    }

    /// <summary>The named key, or else the evident identifier. It is empty if the table has neither.</summary>
    internal int[] KeyFields => _named.Length == 0 && IdField is { } id ? [id] : _named;

    /// <summary>
    /// Optional. A check that reads the whole table before it has results calls this in that reading. An id that
    /// repeats is then noticed anywhere in the table, and not only among the first records.
    /// </summary>
    /// <returns>The merge step.</returns>
    [MethodImpl(Hot)]
    internal Action? Survey(Batch batch)
    {
        if (IdField is not { } field)
            return null;
        uint[] ids = new uint[batch.RecordCount];
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (batch.Rows[row].IsRecord)
                ids[batch.Rows[row].RecordsAbove] = TableStart.HashOfId(batch, row, field);
        }
        return () => _surveyed.Add(ids);
    }

    /// <summary>The key of a row, which is empty for a header. Ask once for all the results of a row.</summary>
    /// <param name="changed">The fields in which the row has results, and which a change list may therefore change.</param>
    internal RecordKey Of(Batch batch, int row, IReadOnlyCollection<int> changed)
    {
        if (!batch.Rows[row].IsRecord)
            return default;
        if (NamedKeyOf(batch, row) is { } named)
            return named;
        if (IdField is { } field && !changed.Contains(field) && IsUsableId(batch, row, field))
            return IdOf(batch, row, field);
        RecordFingerprint print = RecordFingerprint.Of(batch.StringsOf(row), NameOf, changed) with
        {
            HasTwin = _start?.Value.HasTwin(batch, row) == true,
        };
        return new RecordKey(print.ToString(), RecordKey.Fingerprint);
    }

    /// <summary>For a result that only informs, such as a removed record: the key or the id, but no fingerprint.</summary>
    internal RecordKey LabelOf(Batch batch, int row) =>
        !batch.Rows[row].IsRecord
            ? default
            : NamedKeyOf(batch, row) ?? (IdField is { } field ? IdOf(batch, row, field) : default);

    private int? IdField => _start is not null && _mayHaveId.Value ? _start.Value.IdField : null;

    private RecordKey? NamedKeyOf(Batch batch, int row)
    {
        if (_named.Length == 0)
            return null;
        string[] values = Array.ConvertAll(_named, field => batch.String(batch.CellOf(row, field)));
        return Array.Exists(values, value => StableText.Clean(value).Length > 0)
            ? new RecordKey(RecordKey.JoinValues(values), _namedFields)
            : null;
    }

    private RecordKey IdOf(Batch batch, int row, int field) =>
        new(batch.String(batch.CellOf(row, field)), _idName.Value);

    private bool IsUsableId(Batch batch, int row, int field)
    {
        string id = StableText.Clean(batch.String(batch.CellOf(row, field)));
        uint hash = TableStart.HashOfId(batch, row, field);
        return id.Length > 0
            && Placeholders.KindOf(Utf8Text.Encode(id)) is PlaceholderKind.None or PlaceholderKind.Word
            && StableText.SurvivesSpreadsheet(id)
            && !_start!.Value.RepeatsId(batch, row, hash)
            && !_surveyed.Repeats(hash);
    }

    /// <summary>Surplus values, and fields that later piped records bring, lie past the known names.</summary>
    private ulong NameOf(int field) =>
        field < _names.Value.Length ? _names.Value[field] : RecordDigest.OfName(_table.Fields.NameOf(field));
}
