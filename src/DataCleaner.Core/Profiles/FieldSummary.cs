using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>The extremes and the mean of a field. They are the same in whatever order its values are added.</summary>
/// <param name="rivals">The hashes of values that are loose, but may be the commonest.</param>
internal sealed class FieldSummary(Column model, ulong[] rivals)
{
    private const int MostRivals = 8;

    private readonly FieldReader _reader = model.Reader;
    private readonly Emptiness _emptiness = model.Table.Emptiness;
    private readonly (string? Value, long Count)[] _rivals = new (string?, long)[rivals.Length];
    private readonly NumberBins? _bins = model.Reader.IsNumeric && !model.IsComplete ? new() : null;
    private (double Magnitude, byte[]? Text) _least,
        _most;

    // The sum, and what rounding has cost it.
    private double _sum,
        _lost;

    public long Filled { get; private set; }

    public long Misfits { get; private set; }

    public long Measured { get; private set; }

    public long MinLength { get; private set; } = long.MaxValue;

    public long MaxLength { get; private set; }

    public string? Minimum => _least.Text is null ? null : Utf8Text.Decode(_least.Text);

    public string? Maximum => _most.Text is null ? null : Utf8Text.Decode(_most.Text);

    public double Mean => (_sum + _lost) / Measured;

    public double Median => _bins?.NearestToMedian(model.Magnitudes.Median) ?? model.Magnitudes.Median;

    public (string? Value, long Count) CommonestRival =>
        _rivals.OrderByDescending(rival => rival.Count).FirstOrDefault();

    [MethodImpl(Hot)]
    public static ulong[] RivalsOf(Column field)
    {
        ulong[] hashes =
        [
            .. Enumerable
                .Range(0, field.Table.Sample.Count)
                .Select(record => field.Table.Sample.LooseText(record, field.Index))
                .Where(value => value.Count > 0)
                .Select(value => Hash.Stable(value)),
        ];
        Array.Sort(hashes);
        var counts = new Dictionary<ulong, long>();
        for (int i = 2; i < hashes.Length; i++)
        {
            if (hashes[i] == hashes[i - 2])
                counts.Increase(hashes[i]);
        }
        return [.. counts.OrderByDescending(value => value.Value).Take(MostRivals).Select(value => value.Key)];
    }

    [MethodImpl(Hot)]
    public void Add(ArraySegment<byte> text, long count)
    {
        ReadOnlySpan<byte> written = text;
        if (_emptiness.IsEmpty(written))
            return;
        Filled += count;

        // A character has one to four bytes, so most values can be neither the shortest nor the longest.
        if (written.Length > MaxLength || written.Length < 4 * Math.Min(MinLength, int.MaxValue))
        {
            int length = Utf8Text.CharacterCount(written);
            (MinLength, MaxLength) = (Math.Min(MinLength, length), Math.Max(MaxLength, length));
        }
        if (rivals.Length > 0 && Array.IndexOf(rivals, Hash.Stable(written)) is >= 0 and int rival)
            _rivals[rival] = (_rivals[rival].Value ?? Utf8Text.Decode(written), _rivals[rival].Count + count);

        ValueReading reading = _reader.Read(written);
        if (!reading.Fits)
            reading = _reader.Read(model.Table.Clean(text).Span);
        Misfits += !reading.Fits || (!reading.IsWhole && _reader.Type == FieldType.Integer) ? count : 0;
        if (!reading.Fits)
            return;
        Measured += count;
        AddToSum(reading.Magnitude * count);
        _bins?.Add(reading.Magnitude, count);
        Stretch(reading.Magnitude, written);
    }

    public void Add(FieldSummary other)
    {
        (Filled, Misfits, Measured) = (Filled + other.Filled, Misfits + other.Misfits, Measured + other.Measured);
        (MinLength, MaxLength) = (Math.Min(MinLength, other.MinLength), Math.Max(MaxLength, other.MaxLength));
        AddToSum(other._sum);
        _lost += other._lost;
        _bins?.Add(other._bins!);
        for (int i = 0; i < _rivals.Length; i++)
            _rivals[i] = (_rivals[i].Value ?? other._rivals[i].Value, _rivals[i].Count + other._rivals[i].Count);
        if (other._least.Text is null)
            return;
        Stretch(other._least.Magnitude, other._least.Text);
        Stretch(other._most.Magnitude, other._most.Text);
    }

    [MethodImpl(Inline)]
    private void AddToSum(double term)
    {
        double sum = _sum + term,
            part = sum - _sum;
        _lost += _sum - (sum - part) + (term - part);
        _sum = sum;
    }

    [MethodImpl(Inline)]
    private void Stretch(double magnitude, ReadOnlySpan<byte> text)
    {
        if (
            _least.Text is null
            || magnitude < _least.Magnitude
            || (magnitude == _least.Magnitude && text[0] <= _least.Text[0] && text.SequenceCompareTo(_least.Text) < 0)
        )
        {
            _least = (magnitude, text.ToArray());
        }

        if (
            _most.Text is null
            || magnitude > _most.Magnitude
            || (magnitude == _most.Magnitude && text[0] >= _most.Text[0] && text.SequenceCompareTo(_most.Text) > 0)
        )
        {
            _most = (magnitude, text.ToArray());
        }
    }
}
