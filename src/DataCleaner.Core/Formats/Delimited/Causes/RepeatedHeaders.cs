using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>Finds copies of the header among the records, which appear when files are joined. Thread-safe.</summary>
internal sealed class RepeatedHeaders
{
    private readonly string[] _names;
    private readonly byte[] _firstName;

    /// <summary>The finders for the other rows of a multi-row header.</summary>
    private readonly RepeatedHeaders[] _lower = [];

    public RepeatedHeaders(Table table)
        : this(table.TallHeader?.Rows[0] ?? table.HeaderCells ?? [], table.Dialect)
    {
        if (table.TallHeader is not { } tall)
            return;
        _lower = [.. tall.Rows.Skip(1).Select(cells => new RepeatedHeaders(cells, table.Dialect))];

        // The header's rows start with different bytes, so use the default, which lets every record through.
        Start = default;
    }

    private RepeatedHeaders(IReadOnlyList<string> cells, Dialect dialect)
    {
        int skipped = dialect.HeaderFit == HeaderFit.LacksFirstField && cells.Count > 0 ? 1 : 0;
        _names = new string[cells.Count - skipped];
        for (int field = 0; field < _names.Length; field++)
            _names[field] = Characters.TrimInvisible(cells[field + skipped]);
        _firstName = Utf8Text.Encode(_names.Length == 0 ? "" : _names[0]);
        Start = new Opening(_names.Length == 0 ? [Utf8Bytes.Impossible] : Utf8Text.Encode(cells[skipped]), dialect);
    }

    public Opening Start { get; }

    [MethodImpl(Inline)]
    public bool IsAt(Batch batch, int row) =>
        Start.MayBeAt(batch.Text.Bytes, batch.Rows[row].Start) && (Matches(batch, row) || IsLowerAt(batch, row));

    /// <summary>
    /// Whether the row is a later header with other names: in a log, or the same names in another order.
    /// </summary>
    public bool IsChangedAt(Batch batch, int row) =>
        (batch.Rows[row].Kind == RowKind.Header ? batch.Dialect.IsLog : IsShuffledAt(batch, row))
        && !HasNames(batch, row);

    private bool IsLowerAt(Batch batch, int row)
    {
        foreach (RepeatedHeaders lower in _lower)
        {
            if (lower.IsAt(batch, row))
                return true;
        }
        return false;
    }

    private bool IsShuffledAt(Batch batch, int row)
    {
        if (
            _names.Length < 3
            || !batch.Rows[row].IsRecord
            || batch.Rows[row].FieldCount != _names.Length
            || _firstName.Length == 0
            || !batch.Value(batch.CellOf(row, 0)).SequenceEqual(_firstName)
        )
        {
            return false;
        }

        return _names.All(name => name.Any(char.IsLetter))
            && new HashSet<string>(_names).SetEquals(batch.StringsOf(row).Select(Characters.TrimInvisible));
    }

    [MethodImpl(Hot)]
    private bool Matches(Batch batch, int row)
    {
        ref Row found = ref batch.Rows[row];
        if (!found.IsRecord || _names.Length == 0 || (uint)(found.FieldCount - _names.Length) > 1)
            return false;

        // In a table of one field, a value may happen to equal the field's name.
        ReadOnlySpan<byte> first = batch.Value(batch.CellOf(row, 0));
        bool hasBom = first.StartsWith(Utf8Bytes.Bom);
        first = first[(hasBom ? Utf8Bytes.Bom.Length : 0)..];
        return (hasBom || _names.Length > 1)
            && first[Blanks.Leading(first)..].StartsWith(_firstName)
            && HasNames(batch, row);
    }

    private bool HasNames(Batch batch, int row)
    {
        RowValues values = batch.Split(row);
        bool hasName = false;
        for (int field = 0; field < Math.Max(values.Count, _names.Length); field++)
        {
            string name = field < _names.Length ? _names[field] : "";
            if (values[field].Length < name.Length || Characters.TrimInvisible(Utf8Text.Decode(values[field])) != name)
                return false;
            hasName |= name.Length > 0;
        }
        return hasName;
    }

    /// <summary>The header's first bytes, which rule out nearly every record in one comparison.</summary>
    public readonly struct Opening
    {
        private readonly uint _bytes,
            _mask;
        private readonly byte _quote,
            _otherFirst;

        public Opening(byte[] firstCell, Dialect dialect)
        {
            _quote = dialect.Quote;
            _otherFirst =
                firstCell.Length == 0 ? _quote
                : dialect.IsMarkedUp ? (byte)' '
                : Utf8Bytes.Impossible;
            byte[] start = firstCell.Length == 0 ? dialect.DelimiterBytes : firstCell;
            for (int at = 0; at < Math.Min(start.Length, 3) && start[at] != _quote; at++)
            {
                _bytes |= (uint)start[at] << (8 * at);
                _mask |= 0xFFu << (8 * at);
            }
        }

        /// <summary>May read past the end of the text, into the buffer's spare bytes.</summary>
        [MethodImpl(Inline)]
        public bool MayBeAt(byte[] text, int offset)
        {
            uint bytes = BitConverter.ToUInt32(text, offset);
            bytes >>= (byte)bytes == _quote ? 8 : 0;
            return (bytes & _mask) == _bytes || (ushort)bytes == 0xBBEF || (byte)bytes == _otherFirst;
        }
    }
}
