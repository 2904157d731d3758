using DataCleaner.Formats.Delimited.Detection.Conventions;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// Splits a sample at one candidate delimiter, finds the header, and scores how much the result looks like a table.
/// </summary>
internal sealed class DelimiterTrial : IDisposable
{
    private const double Most = 0.8;

    // Looking inside values costs more than counting them, and a few rows are enough.
    private const int InspectedRows = 24;

    private readonly Batch _batch;
    private readonly List<SampleRow> _rows = [];
    private readonly int _header,
        _bodyStart,
        _bodyWidth;
    private readonly double _bodyShare;

    /// <param name="rowsLeftOut">How many of the last rows to ignore.</param>
    public DelimiterTrial(
        ReadOnlySpan<byte> sample,
        Dialect dialect,
        ReadOptions options,
        bool isGiven,
        int rowsLeftOut
    )
    {
        _batch = new Batch(dialect);
        _batch.Text.Append(sample);
        bool startsWithHeader = options.HasHeader && !dialect.IsLog && (dialect.Rule is null || !options.SeeksHeader);
        IsTooWide =
            Scanner.Scan(_batch, isFinal: true, options.Tuning, startsWithHeader).Status == ScanStatus.TooManyFields;
        for (int row = 0; row < _batch.RowCount; row++)
        {
            // A line of only spaces says nothing about the delimiter, though it can be a title.
            var sampled = new SampleRow(_batch, row);
            bool isEvidence = _batch.Rows[row].IsRecord && (sampled.Width > 1 || sampled.FilledCount(1) > 0);
            if (_rows.Count == 0 ? _batch.Rows[row].HasFields : isEvidence)
                _rows.Add(sampled);
        }
        if (_rows.Count == 0)
            return;
        rowsLeftOut = Math.Min(rowsLeftOut, _rows.Count - 1);
        if (rowsLeftOut > 0)
            _rows.RemoveRange(_rows.Count - rowsLeftOut, rowsLeftOut);

        // In a short report, a closing line would outweigh the records.
        if (_rows.Count > 3 && _rows[^1].Width == 1 && _rows[^2].Width > 1 && _rows[^1].ReadsAsClosing())
            _rows.RemoveAt(_rows.Count - 1);

        (_bodyWidth, _bodyShare) = CommonestWidth(_rows.Count / 2);
        _bodyStart = _rows.FindIndex(row => row.Width == _bodyWidth);
        if (!options.SeeksHeader)
            return;
        int candidate = _rows.FindIndex(row => row.HasSeveralValues());

        // R and pandas write one named field beside their unnamed row names.
        if (
            candidate == 1
            && _bodyWidth == 2
            && _rows[0].Width == 2
            && _rows[0].Value(0) == ""
            && _rows[0].Value(1) != ""
            && !_rows[1].FollowsEmptyLine
            && _rows[0].Value(1).Split(' ').Length <= 2
        )
        {
            return;
        }

        if (candidate > 0 && ReadsAsHeader(candidate) && (isGiven || _rows[0].Width > 1 || LooksLikeHeader(candidate)))
            _header = candidate;
        if (candidate >= 0 && _bodyWidth > 1 && MayBeLabel(candidate))
            _header = LabelLines.HeaderUnder(this, candidate, _bodyWidth) ?? _header;
        if (options.HasTallHeader)
            _header = UpperHeaderRows.TopOf(_rows, _header, options.HeaderRowCount!.Value);
    }

    public Dialect Dialect => _batch.Dialect;

    public string Delimiter => _batch.Dialect.Delimiter;

    /// <summary>The rows that have fields: titles, the header and records.</summary>
    public List<SampleRow> Rows => _rows;

    public int HeaderIndex => _header;

    /// <summary>The share of the records that are as wide as the header.</summary>
    public double Agreement =>
        _rows.Count <= _header + 1
            ? 1
            : (double)CountBelow(_header, width => width == _rows[_header].Width) / (_rows.Count - _header - 1);

    /// <summary>Whether some line was taken for a console's count of rows.</summary>
    public bool HasRowCount =>
        Enumerable
            .Range(0, _batch.RowCount)
            .Any(row =>
                _batch.Rows[row].Kind == RowKind.Remark && ConsoleLines.IsRowCount(new SampleRow(_batch, row).Text)
            );

    public bool IsTooWide { get; }

    public int TitleLines => _header == 0 ? 0 : _rows[_header].LinesAbove;

    /// <summary>The lines above a later row that looks more like the header than the first does, or null.</summary>
    public int? LinesAboveLikelierHeader =>
        _bodyStart > _header + 1 && _bodyShare >= Most && _bodyWidth > _rows[_header].Width
            ? _rows[_bodyStart].LinesAbove
            : null;

    /// <summary>
    /// Whether most rows split under a header that does not, in a way that neither prose nor decimals explain.
    /// </summary>
    public bool SplitsOnlyTheBody =>
        _rows.Count > 2
        && Share(1, row => row.Width > 1 && !row.ReadsAsProse() && !row.CutsBrackets() && !row.ReadsAsOneNumber())
            > 0.5;

    /// <summary>From 0, for a delimiter that is not this table's, to about 1.</summary>
    public double Score(int? expectedWidth)
    {
        if (IsTooWide || _rows.Count == 0)
            return IsTooWide ? 0.1 : 0;
        SampleRow header = _rows[_header];
        double evenness = _bodyWidth > 1 ? _bodyShare : 0;
        if (header.Width == 1)
        {
            bool isNoList = _batch.Dialect.IsTab || (ReadsAsHeader(_bodyStart) && LooksLikeHeader(_bodyStart));
            return evenness >= Most && isNoList ? 0.5 * evenness : 0;
        }

        int below = _rows.Count - _header - 1;
        double presence = below == 0 ? 1 : (double)CountBelow(_header, width => width > 1) / below;
        bool isPunctuation = !_batch.Dialect.IsTab && (header.ReadsAsProse() || header.CutsBrackets());
        if (isPunctuation && (presence < 0.5 || expectedWidth == 1))
            return 0;

        double score = 0.25 + (0.3 * Agreement) + (0.3 * evenness) + (0.15 * presence);
        score *=
            header.HasStrayQuote ? 0.6
            : header.HasRivalDelimiter() ? 0.85
            : 1;
        score *= isPunctuation ? 0.85 : 1;
        score *= _header > 0 && _rows[0].Width == 1 ? 0.85 : 1;
        score *= expectedWidth is null || expectedWidth == header.Width ? 1 : 0.6;
        score *= 1 - (0.3 * Share(_header + 1, row => row.HasRivalDelimiter()));
        score *= _batch.Dialect.IsTab ? 1 : 1 - (0.5 * Share(_header + 1, row => row.HasStrayQuote));
        return score + (0.01 * Math.Log(header.Width));
    }

    /// <summary>
    /// Compares this trial with one that reads this one's first lines as titles. Negative if those lines do look like
    /// remarks above another table; positive if this trial splits that table's header like all the other rows.
    /// </summary>
    public int Against(DelimiterTrial titled)
    {
        if (titled.TitleLines <= TitleLines || _rows.Count == 0 || _rows[_header].Width == 1)
            return 0;
        SampleRow header = _rows[_header];
        bool fitsTheirHeader = _rows.Exists(row => row.LinesAbove == titled.TitleLines && row.Width == header.Width);
        if (!fitsTheirHeader)
            return header.ReadsAsProse() || header.IsComment ? -1 : 0;
        return CountBelow(_header, width => width == header.Width) >= 0.9 * (_rows.Count - _header - 1) ? 1 : 0;
    }

    public void Dispose() => _batch.Dispose();

    /// <summary>A cheap first test, which is false for the header of an ordinary table.</summary>
    private bool MayBeLabel(int row) =>
        _rows[row].FilledCount(_bodyWidth) < _bodyWidth || (_bodyWidth == 2 && _rows[row].StartsWithDigit(1));

    private bool ReadsAsHeader(int row) =>
        _rows[row].HasSeveralValues()
        && !_rows[row].IsNumberOrDate(0)
        && (row + 1 < _rows.Count ? IsAsWideAsRecordsBelow(row) : _rows[row].FollowsEmptyLine);

    private bool IsAsWideAsRecordsBelow(int row) =>
        CountBelow(row, width => width == _rows[row].Width) * 2 >= _rows.Count - row - 1
        || CommonestWidth(row + 1).Width == _rows[row].Width;

    /// <summary>
    /// Distinguishes a header under plain title lines from a one-field list of values such as <c>Smith, John</c>.
    /// </summary>
    private bool LooksLikeHeader(int row)
    {
        SampleRow header = _rows[row];
        if (_batch.Dialect.IsTab)
            return true;
        if (header.ReadsAsNumber() || header.CutsBrackets())
            return false;
        int below = _rows.Count - row - 1;
        bool isEven = CountBelow(row, width => width == header.Width) >= Most * below;
        bool isMarked = header.FollowsEmptyLine || header.IsUnderlined || NamesNumbers(row);
        return header.ReadsAsProse() ? isEven && isMarked : isMarked || (isEven && (below >= row || header.Width > 2));
    }

    /// <summary>Whether some field has a word in this row and numbers below.</summary>
    public bool NamesNumbers(int header) =>
        Enumerable
            .Range(0, Math.Min(_rows[header].Width, InspectedRows))
            .Any(field =>
                !_rows[header].IsNumberOrDate(field) && Share(header + 1, row => row.IsNumberOrDate(field)) >= Most
            );

    private int CountBelow(int header, Func<int, bool> hasWidth)
    {
        int count = 0;
        for (int row = header + 1; row < _rows.Count; row++)
            count += hasWidth(_rows[row].Width) ? 1 : 0;
        return count;
    }

    /// <summary>
    /// The share of rows that pass a test, among rows sampled evenly from <paramref name="first"/> on.
    /// </summary>
    private double Share(int first, Func<SampleRow, bool> holds)
    {
        int available = _rows.Count - first,
            inspected = Math.Min(available, InspectedRows),
            count = 0;
        for (int i = 0; i < inspected; i++)
            count += holds(_rows[first + (int)((long)i * available / inspected)]) ? 1 : 0;
        return inspected == 0 ? 0 : (double)count / inspected;
    }

    private (int Width, double Share) CommonestWidth(int first)
    {
        var counts = new Dictionary<int, int>();
        int best = _rows[first].Width;
        for (int row = first; row < _rows.Count; row++)
        {
            int width = _rows[row].Width;
            counts.TryGetValue(width, out int count);
            counts[width] = ++count;
            best = count > counts[best] ? width : best;
        }
        return (best, (double)counts[best] / (_rows.Count - first));
    }
}
