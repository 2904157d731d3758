using System.Text.RegularExpressions;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record DuplicateRecord(string? Path, long Group, long Count, long? Line, long Record, string Text)
{
    internal bool IsBlank { get; init; }
}

/// <summary>Finds equal records. The first reading keeps only hashes; the second compares the records whose hash repeated.</summary>
public sealed class DuplicateRecordCheck : Check<DuplicateRecord>
{
    /// <summary>Matches the text of a record that has more than delimiters, quotes and spaces.</summary>
    internal const string NotBlank = @"[^\s,;|""]";

    private const int BytesPerHash = 22,
        BytesPerMember = 96;

    private readonly RecordKeys _recordKeys;
    private readonly HashSet64 _repeated = new();
    private readonly ValueTable _keys = new();
    private readonly List<List<Member>> _groups = [];
    private HashSet64 _seen = new();
    private long _heldBytes;

    public DuplicateRecordCheck(
        Table table,
        FieldPicker? fields = null,
        FieldPicker? excluded = null,
        bool ignoresCase = false
    )
        : base(table) => _recordKeys = new RecordKeys(table, fields, excluded, ignoresCase);

    /// <summary>If set, records that would take more memory than this are passed over, and texts are shortened.</summary>
    internal long? MemoryLimit { get; init; }

    internal bool WasCutShort { get; private set; }

    public override Action? Examine(Batch batch)
    {
        ulong[] hashes = _recordKeys.HashRows(batch);
        return () => Remember(batch, hashes);
    }

    public override BatchExaminer? NextReading()
    {
        bool isDone = _seen.Count == 0 || _repeated.Count == 0;
        _seen = new HashSet64();
        return isDone
            ? null
            : batch =>
            {
                ulong[] hashes = _recordKeys.HashRows(batch);
                int[] rows =
                [
                    .. Enumerable
                        .Range(0, batch.RowCount)
                        .Where(row => batch.Rows[row].IsRecord && _repeated.Contains(hashes[row])),
                ];
                return () => Compare(batch, rows);
            };
    }

    public override void Finish()
    {
        long number = 0;
        foreach (List<Member> group in _groups.Where(group => group.Count > 1))
        {
            number++;
            foreach (Member member in group)
                Emit(new DuplicateRecord(Table.Path, number, group.Count, member.Line, member.Record, member.Text) { IsBlank = member.IsBlank });
        }
    }

    [MethodImpl(Hot)]
    private void Remember(Batch batch, ulong[] hashes)
    {
        for (int row = 0; row < hashes.Length; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            _seen.Prefetch(hashes, row);
            if ((_seen.Count + _repeated.Count) * BytesPerHash > MemoryLimit)
                WasCutShort = true;
            else if (!_seen.Add(hashes[row]))
                _repeated.Add(hashes[row]);
        }
    }

    private void Compare(Batch batch, int[] rows)
    {
        using var buffer = new ByteBuffer();
        foreach (int row in rows)
        {
            if (_heldBytes + _keys.TextBytes > MemoryLimit)
            {
                WasCutShort = true;
                return;
            }
            ReadOnlySpan<byte> key = _recordKeys.Of(batch, row, buffer);
            int id = _keys.Add(key, (uint)Hash.Of(key), 0);
            if (id == _groups.Count)
                _groups.Add(new List<Member>(2));
            string text = MemoryLimit is null ? batch.TextOf(row) : Visible.Shorten(batch.TextOf(row), 120);
            bool repeatsText = _groups[id].Count > 0 && _groups[id][0].Text == text;
            _groups[id]
                .Add(new Member(batch.LineOf(row), batch.RecordOf(row) ?? 0, repeatsText ? _groups[id][0].Text : text, MemoryLimit is not null && !Regex.IsMatch(batch.TextOf(row), NotBlank)));
            _heldBytes += BytesPerMember + (repeatsText ? 0 : 2 * text.Length);
        }
    }

    private readonly record struct Member(long? Line, long Record, string Text, bool IsBlank);
}
