using DataCleaner.Collections;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Identity;
using DataCleaner.Matching.Records;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

/// <summary>Finds records that describe one thing. The first reading stores the table; the second fetches the members' text.</summary>
public sealed class SimilarRecordQuery : Query<SimilarRecord>
{
    private readonly ColumnStore _store;
    private readonly RecordIdentifier _identifier;
    private readonly bool _isChosen;

    // The group, the record, the line and the member's place in its group; then its texts.
    private readonly SortedEntries _members;
    private List<GroupMember[]>? _groups;
    private (int Group, int Place)[] _places = [];

    public SimilarRecordQuery(
        Table table,
        FieldPicker? fields = null,
        FieldPicker? excluded = null,
        Emptiness? emptiness = null,
        FieldPicker? key = null
    )
        : base(table)
    {
        int[] compared =
        [
            .. table.Pick(fields).Except(excluded is null ? [] : table.Pick(excluded)).OrderBy(field => field),
        ];
        if (compared.Length == 0 && table.Fields.Count > 0)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-ExcludeField leaves no field of {table.Name} to compare."
            );
        }
        _store = ColumnStore.For(table, emptiness ?? Emptiness.Default, compared);
        (_identifier, _isChosen, _members) = (new(table, key), fields is not null, new(table, SortedEntries.ByNumbers));
    }

    public double MinConfidence { get; init; } = Evidence.LeastToReport;

    /// <summary>If set, it receives each result with the values of its record, in place of Emit.</summary>
    public Action<SimilarRecord, string[]>? EmitWithValues { get; init; }

    internal long MemoryLimit { get; init; } = AvailableMemory();

    public override Action? Examine(Batch batch) => _store.Examine(batch) + _identifier.Survey(batch);

    public override BatchExaminer? NextReading()
    {
        if (_groups is not null || _store.RecordCount < 2)
            return null;

        var columns = new ColumnSet(_store);
        var subject = new Subject(columns, _isChosen);
        MatchMemory.Require(columns, subject, MemoryLimit);
        var similar = new SimilarGroups(columns, subject, _isChosen ? null : new Copies(columns), MinConfidence);
        if (similar.AreEvents || subject.Compared.Length == 0)
        {
            Table.Host.Warn(
                $"The records of {Table.Name} seem to be events or measurements, so only those that were entered twice are listed. "
                    + "To find the same person or thing in different records, give the fields that describe it to -Field."
            );
        }
        Table.Host.Verbose(
            "Fields compared: "
                + string.Join(", ", subject.Compared.Select(column => $"{column.Name} ({subject[column]})"))
        );

        _groups = similar.List();
        _places = new (int, int)[_groups.Count == 0 ? 0 : _store.RecordCount + 1];
        for (int group = 0; group < _groups.Count; group++)
        {
            for (int place = 0; place < _groups[group].Length; place++)
                _places[_groups[group][place].Record] = (group + 1, place);
        }
        return _groups.Count == 0 ? null : HoldMembers;
    }

    public override void Finish()
    {
        Action<SimilarRecord, string[]> emit = EmitWithValues ?? ((result, _) => Emit(result));
        var group = new List<(SimilarRecord Result, string[] Values)>();
        foreach (ReadOnlySpan<byte> entry in _members.InOrder())
        {
            GroupMember[] members = _groups![(int)entry.Number(0) - 1];
            ReadOnlySpan<byte> texts = entry.After(4);
            GroupMember member = members[entry.Number(3)];
            SimilarRecord result = new(
                Table.Path,
                entry.Number(0),
                members.Length,
                entry.Line(2),
                member.Record,
                Next(ref texts),
                Next(ref texts),
                member.Confidence,
                member.Reason,
                Next(ref texts)
            )
            {
                Fingerprint = Next(ref texts),
            };
            var values = new List<string>();
            while (!texts.IsEmpty)
                values.Add(Next(ref texts));
            group.Add((result, [.. values]));
            if (group.Count < members.Length)
                continue;
            bool areEqual = group.TrueForAll(other => other.Result.Fingerprint == result.Fingerprint);
            foreach ((SimilarRecord one, string[] own) in group)
                emit(areEqual ? one with { Reason = SimilarGroups.AllEqual } : one, own);
            group.Clear();
        }

        static string Next(ref ReadOnlySpan<byte> texts) => Utf8Text.Decode(Packed.Read(ref texts));
    }

    private Action HoldMembers(Batch batch)
    {
        var packed = new ByteBuffer();
        using var entry = new ByteBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            long record = batch.Rows[row].IsRecord ? batch.RecordOf(row) ?? 0 : 0;
            if (record >= _places.Length || _places[record] is not ( > 0, _) place)
                continue;
            entry.Clear();
            entry.Add(place.Group);
            entry.Add(record);
            entry.Add(batch.LineOf(row) ?? -1);
            entry.Add(place.Place);
            RecordKey key = _identifier.Of(batch, row, []);
            foreach (
                string? text in (string?[])[key.Key, key.KeyField, batch.TextOf(row), ExactFingerprint.Of(batch, row)]
            )
            {
                Packed.Append(entry, Utf8Text.Encode(text ?? ""));
            }
            foreach (string value in EmitWithValues is null ? [] : batch.StringsOf(row))
                Packed.Append(entry, Utf8Text.Encode(value));
            Packed.Append(packed, entry.Span);
        }
        return () =>
        {
            using (packed)
            {
                for (ReadOnlySpan<byte> rest = packed.Span; !rest.IsEmpty;)
                    _members.Add(Packed.Read(ref rest));
            }
        };
    }
}
