namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Some cells of a sheet, at one bit each.</summary>
internal sealed class CellSet
{
    private const long MostBytes = 256 << 20;

    private readonly List<Bits?> _columns = [];
    private readonly Bits _rows = new();
    private long _bytes;

    public bool IsEmpty => _columns.Count == 0;

    public void Add(int row, int column) => Add(Area.Cell(row, column));

    public void Add(Area area)
    {
        if (area.IsEmpty)
            return;
        _rows.Add(area.Rows);
        while (_columns.Count <= area.Columns.Last)
            _columns.Add(null);
        for (int column = area.Columns.First; column <= area.Columns.Last; column++)
        {
            if ((_bytes += (_columns[column] ??= new Bits()).Add(area.Rows)) > MostBytes)
                throw new OversizeException("has too many cells with formulas or changes to be edited");
        }
    }

    public bool Contains(int row, int column) => column < _columns.Count && _columns[column]?.Has(row) == true;

    public bool HasRow(int row) => _rows.Has(row);

    public bool Overlaps(Area area)
    {
        for (int column = area.Columns.First; column <= Math.Min(area.Columns.Last, _columns.Count - 1); column++)
        {
            if (_columns[column]?.HasAny(area.Rows) == true)
                return true;
        }
        return false;
    }

    private sealed class Bits
    {
        private ulong[] _words = [];
        private LineRange _extent = new(int.MaxValue, 0);

        /// <returns>The bytes that it grew by.</returns>
        public int Add(LineRange lines)
        {
            int before = _words.Length;
            if (lines.Last >> 6 >= before)
                Array.Resize(ref _words, Math.Max((lines.Last >> 6) + 1, before * 2));
            for (int word = lines.First >> 6; word <= lines.Last >> 6; word++)
                _words[word] |= Mask(word, lines);
            _extent = _extent.With(lines);
            return (_words.Length - before) * sizeof(ulong);
        }

        public bool Has(int line) => line >> 6 < _words.Length && ((_words[line >> 6] >> line) & 1) != 0;

        public bool HasAny(LineRange lines)
        {
            if (lines.Contains(_extent.First) || lines.Contains(_extent.Last))
                return true;
            lines = lines.Within(_extent);
            for (int word = lines.First >> 6; lines.Count > 0 && word <= lines.Last >> 6; word++)
            {
                if ((_words[word] & Mask(word, lines)) != 0)
                    return true;
            }
            return false;
        }

        private static ulong Mask(int word, LineRange lines) =>
            (word == lines.First >> 6 ? ulong.MaxValue << lines.First : ulong.MaxValue)
            & (word == lines.Last >> 6 ? ulong.MaxValue >> (63 - (lines.Last & 63)) : ulong.MaxValue);
    }
}
