using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A value that breaks the pattern of a field of codes.</summary>
internal sealed class PatternTest
{
    private const int LongestCode = 40,
        FewestCells = 20,
        MostShapes = 5000;
    private const double UsualShare = 0.1,
        RareShare = 0.02;

    private static readonly char[] Signs =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value =>
                value switch
                {
                    >= '0' and <= '9' => '9',
                    >= 'A' and <= 'Z' => 'A',
                    (>= 'a' and <= 'z') or >= 0x80 => 'a',
                    _ => (char)value,
                }
            ),
    ];

    private readonly FieldModel _field;
    private readonly Lazy<bool> _hasFixedWidths;
    private readonly Dictionary<ulong, long> _counts = [];
    private readonly Dictionary<ulong, string> _shapes = [];
    private readonly HashSet<ulong> _usual = [];
    private string[] _usualShapes = [];
    private bool _allowsNothingElse;
    private string _reason = "";

    private PatternTest(FieldModel field) => (_field, _hasFixedWidths) = (field, new(HasFixedWidths));

    public static ValueTest? For(FieldModel field)
    {
        bool mayBeCodes =
            field.Type == FieldType.Text
            && field.Real >= FewestCells
            && field.MeanLength <= LongestCode
            && (field.Traits.Has(Traits.Digit) || field.MeanLength <= 4);
        return mayBeCodes && new PatternTest(field) is var test && test.Learn() ? test.Test : null;
    }

    [MethodImpl(Hot)]
    private bool Learn()
    {
        foreach (Entry entry in _field.Entries)
        {
            if (entry.Count == 0 || entry.Placeholder != 0 || entry.Text.Count > LongestCode)
                continue;
            ulong key = KeyOf(entry.Span);
            if (!_counts.ContainsKey(key) && _counts.Count == MostShapes)
                return false;
            if (!_counts.ContainsKey(key))
                _shapes[key] = ShapeOf(entry.Span);
            _counts.Increase(key, entry.Count);
        }

        ulong[] usual =
        [
            .. _counts
                .Where(shape => shape.Value >= UsualShare * _field.Real)
                .OrderByDescending(shape => shape.Value)
                .Select(shape => shape.Key),
        ];
        _usual.UnionWith(usual);
        _usualShapes = Array.ConvertAll(usual, key => _shapes[key]);
        if (usual.Length is 0 or > 3 || !_usualShapes.All(IsCode))
            return false;

        // Besides the usual shapes there should be only slips. A tail of other shapes shows a field of many forms.
        long inUsual = usual.Sum(key => _counts[key]),
            inSlips = _counts
                .Where(shape => !_usual.Contains(shape.Key) && IsRare(shape.Value) && IsSlip(_shapes[shape.Key]))
                .Sum(shape => shape.Value);
        int kindsOfSlip = _counts.Count(shape => !_usual.Contains(shape.Key) && IsSlip(_shapes[shape.Key]));
        _allowsNothingElse =
            usual.Length == 1
            && inUsual >= 0.97 * _field.Real
            && _field.Distinct >= 10
            && _usualShapes[0].Contains("9");
        _reason = $"{Oddity.Share(inUsual, _field.Real)} have the pattern {string.Join(" or ", _usualShapes)}";
        return _allowsNothingElse
            || (
                !_usualShapes.Any(shape => shape.Contains("aaa"))
                && inUsual + inSlips >= 0.9 * _field.Real
                && kindsOfSlip >= 5
                && inUsual * 2 >= _field.Real
            );
    }

    [MethodImpl(Hot)]
    private Oddity? Test(in SeenValue value)
    {
        ulong key = KeyOf(value.Text);
        if (_usual.Contains(key) || (_counts.TryGetValue(key, out long count) && !IsRare(count)))
            return null;
        string shape = ShapeOf(value.Text);
        if (IsSmallerNumber(shape) || !(_allowsNothingElse || IsSlip(shape)) || Placeholders.KindOf(value.Text) != 0)
            return null;
        return new Oddity(OddKind.MixedFormat, _reason, Mended(value.ToString()));
    }

    private bool IsRare(long count) => count <= Math.Max(1, RareShare * _field.Real);

    private bool IsSlip(string shape) => _usualShapes.Any(usual => EditDistance.Within(shape, usual, 1) >= 0);

    private static bool IsCode(string shape) =>
        shape.Count(sign => sign == '9') * 4 >= shape.Length
        || shape.Contains("99")
        || shape.Length is >= 2 and <= 4 && shape.All(sign => sign == 'A');

    /// <summary>A7 is no fault among A10 to A999, unless the field pads its numbers.</summary>
    private bool IsSmallerNumber(string shape)
    {
        static string Collapsed(string text) =>
            string.Concat(text.Where((sign, i) => sign != '9' || i == 0 || text[i - 1] != '9'));
        return _usualShapes.Any(usual => Collapsed(usual) == Collapsed(shape)) && !_hasFixedWidths.Value;
    }

    /// <summary>Whether every number in the commonest shape is at times padded with a zero, or is long.</summary>
    private bool HasFixedWidths()
    {
        string shape = _usualShapes[0];
        ulong key = _shapes.First(known => known.Value == shape).Key;
        IEnumerable<int> starts = Enumerable
            .Range(0, shape.Length)
            .Where(at => shape[at] == '9' && (at == 0 || shape[at - 1] != '9'));
        bool IsPadded(int at) =>
            _field.Entries.Any(entry =>
                entry.Text.Count == shape.Length && entry.Span[at] == '0' && KeyOf(entry.Span) == key
            );
        bool IsLong(int at) =>
            shape.Skip(at).TakeWhile(sign => sign == '9').Count() >= 3 && _counts[key] >= 0.985 * _field.Real;
        return _usualShapes.Length == 1
            && (
                starts.All(IsLong)
                || starts.Count(at => at + 1 < shape.Length && shape[at + 1] == '9' && IsPadded(at)) * 2
                    >= starts.Count()
            );
    }

    /// <summary>The one way to reach the pattern by case alone, or by dropping a character that it has no place for.</summary>
    private string? Mended(string text)
    {
        // Without its point or its sign, a number is another number.
        if (double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            return null;
        IEnumerable<string> tries = Enumerable
            .Range(0, text.Length)
            .Where(at => !char.IsDigit(text[at]) && !char.IsSurrogate(text[at]))
            .Select(at => text.Remove(at, 1));
        return
            tries
                .Append(text.ToUpperInvariant())
                .Append(text.ToLowerInvariant())
                .Distinct()
                .Where(mended => _usual.Contains(KeyOf(Utf8Text.Encode(mended))))
                .ToList()
                is [var only]
            ? only
            : null;
    }

    [MethodImpl(Inline)]
    private static ulong KeyOf(ReadOnlySpan<byte> text)
    {
        ulong key = 0;
        foreach (byte value in text)
            key = (key * 0x100000001B3) + Signs[value];
        return key;
    }

    public static string ShapeOf(ReadOnlySpan<byte> text) =>
        string.Concat(text.ToArray().Select(value => Signs[value]));
}
