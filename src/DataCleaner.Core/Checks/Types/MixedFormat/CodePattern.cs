using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types.MixedFormat;

/// <summary>Finds the values that break the pattern of a field of codes.</summary>
internal sealed class CodePattern
{
    private const int LongestCode = 40,
        FewestCells = 20,
        MostShapes = 5000,
        MostSampled = 500,
        MostUsualShapes = 3,
        LongestOfLetters = 4,
        ShortestLongNumber = 3;
    private const double UsualShare = 0.1,
        RareShare = 0.02;

    // One shape allows no other if it has this share of a field with so many values. It fixes the width of long numbers at the second share.
    private const double OnlyShare = 0.97,
        FixedShare = 0.985;
    private const int FewestOfOnly = 10;

    // Otherwise the usual shapes and several mistyped ones must make up this share together.
    private const double NearShare = 0.9;
    private const int FewestNearShapes = 5;

    private readonly Column _column;
    private readonly Lazy<bool> _hasFixedWidths;
    private readonly Lazy<int[]> _paddedWidths;
    private readonly Dictionary<ulong, long> _counts = [];
    private readonly Dictionary<ulong, string> _shapes = [];
    private readonly HashSet<ulong> _usual = [];
    private string[] _usualShapes = [];
    private bool _allowsNothingElse;
    private string _reason = "";

    private CodePattern(Column column) =>
        (_column, _hasFixedWidths, _paddedWidths) = (column, new(HasFixedWidths), new(PaddedWidths));

    public static ValueJudge? Learn(Column column)
    {
        bool mayBeCodes =
            column.Type == FieldType.Text
            && column.Real >= FewestCells
            && column.MeanLength <= LongestCode
            && (column.Traits.Has(Traits.Digit) || column.MeanLength <= LongestOfLetters);
        return mayBeCodes && new CodePattern(column) is var pattern && pattern.FindShapes() ? pattern.Judge : null;
    }

    private bool FindShapes()
    {
        foreach (ColumnValue entry in _column.Values)
        {
            if (entry.Count == 0 || entry.Placeholder != 0 || entry.Length > LongestCode)
                continue;
            ulong key = ValueShape.KeyOf(entry.Span);
            if (!_counts.ContainsKey(key) && _counts.Count == MostShapes)
                return false;
            if (!_counts.ContainsKey(key))
                _shapes[key] = ValueShape.Of(entry.Span);
            _counts.Increase(key, entry.Count);
        }

        ulong[] usual =
        [
            .. _counts
                .Where(shape => shape.Value >= UsualShare * _column.Real)
                .OrderByDescending(shape => shape.Value)
                .Select(shape => shape.Key),
        ];
        _usual.UnionWith(usual);
        _usualShapes = Array.ConvertAll(usual, key => _shapes[key]);
        if (usual.Length is 0 or > MostUsualShapes || !_usualShapes.All(IsCode))
            return false;

        // Besides the usual shapes there should be only mistyped ones. A tail of other shapes shows a field of many forms.
        long inUsual = usual.Sum(key => _counts[key]),
            inNear = _counts
                .Where(shape => !_usual.Contains(shape.Key) && IsRare(shape.Value) && IsOneEditAway(_shapes[shape.Key]))
                .Sum(shape => shape.Value);
        int nearShapes = _counts.Count(shape => !_usual.Contains(shape.Key) && IsOneEditAway(_shapes[shape.Key]));
        _allowsNothingElse =
            usual.Length == 1
            && inUsual >= OnlyShare * _column.Real
            && _column.Distinct >= FewestOfOnly
            && _usualShapes[0].Contains("9");
        _reason = $"{Phrases.Share(inUsual, _column.Real)} have the pattern {string.Join(" or ", _usualShapes)}";
        return _allowsNothingElse
            || (
                !_usualShapes.Any(shape => shape.Contains("aaa"))
                && inUsual + inNear >= NearShare * _column.Real
                && nearShapes >= FewestNearShapes
                && inUsual * 2 >= _column.Real
            );
    }

    [MethodImpl(Hot)]
    private Claim? Judge(in ColumnValue value)
    {
        ulong key = ValueShape.KeyOf(value.Span);
        if (_usual.Contains(key) || (_counts.TryGetValue(key, out long count) && !IsRare(count)))
            return null;
        string shape = ValueShape.Of(value.Span);
        if (IsSmallerNumber(shape) || !(_allowsNothingElse || IsOneEditAway(shape)) || value.Placeholder != 0)
            return null;
        string? mended = Mended(value.ToString());
        double confidence = mended is not null || IsOneEditAway(shape) ? Evidence.Sure : Evidence.Probable,
            ifWrong = mended is not null && (_column.CountOf(mended) > 0 || HasLetterInNumber(shape))
                ? Evidence.Certain
                : Evidence.Likely;
        return new Claim(confidence, _reason, mended, ifWrong) { IsGarbled = true };
    }

    /// <summary>A letter at either end of a number may be a suffix or a prefix, but one in the middle is a mistake.</summary>
    private bool HasLetterInNumber(string shape) =>
        shape.Contains("9a9") && !_usualShapes.Any(usual => usual.Contains("9a9") || usual.Contains("9A9"));

    private bool IsRare(long count) => count <= Math.Max(1, RareShare * _column.Real);

    private bool IsOneEditAway(string shape) => _usualShapes.Any(usual => EditDistance.Within(shape, usual, 1) >= 0);

    private static bool IsCode(string shape) =>
        shape.Count(sign => sign == '9') * 4 >= shape.Length
        || shape.Contains("99")
        || shape.Length is >= 2 and <= LongestOfLetters && shape.All(sign => sign == 'A');

    /// <summary>A7 is correct among A10 to A999, unless the field pads its numbers.</summary>
    private bool IsSmallerNumber(string shape)
    {
        static string Collapsed(string text) =>
            string.Concat(text.Where((sign, i) => sign != '9' || i == 0 || text[i - 1] != '9'));
        return _usualShapes.Any(usual => Collapsed(usual) == Collapsed(shape))
            && !_hasFixedWidths.Value
            && !BreaksPaddedNumber(shape);
    }

    /// <summary>Even where the first number varies in width, a later one may be padded: the minutes of 5:07 and 12:30.</summary>
    private bool BreaksPaddedNumber(string shape) =>
        WidthsIn(shape) is var widths
        && _paddedWidths.Value.Where((width, nth) => width > 0 && nth < widths.Length && widths[nth] != width).Any();

    /// <summary>For each number of the usual shapes, its one width if it is often padded with a zero, or else 0.</summary>
    private int[] PaddedWidths()
    {
        string[][] numbers =
        [
            .. _column
                .Values.Where(value => value.Count > 0 && _usual.Contains(ValueShape.KeyOf(value.Span)))
                .Take(MostSampled)
                .Select(value => NumbersIn(value.ToString())),
        ];
        int WidthOf(int nth) =>
            numbers.All(each => nth < each.Length && each[nth].Length == numbers[0][nth].Length)
            && numbers.Count(each => each[nth] is ['0', _, ..]) >= UsualShare * numbers.Length
                ? numbers[0][nth].Length
                : 0;
        return [.. numbers[0].Select((_, nth) => WidthOf(nth))];
    }

    private static string[] NumbersIn(string text) =>
        [.. Regex.Split(text, "[^0-9]+").Where(number => number.Length > 0)];

    private static int[] WidthsIn(string shape) => Array.ConvertAll(NumbersIn(shape), number => number.Length);

    /// <summary>Whether every number in the commonest shape is at times padded with a zero, or is long.</summary>
    private bool HasFixedWidths()
    {
        string shape = _usualShapes[0];
        ulong key = _shapes.First(known => known.Value == shape).Key;
        IEnumerable<int> starts = Enumerable
            .Range(0, shape.Length)
            .Where(at => shape[at] == '9' && (at == 0 || shape[at - 1] != '9'));
        bool IsPadded(int at) =>
            _column.Values.Any(entry =>
                entry.Length == shape.Length && entry.Span[at] == '0' && ValueShape.KeyOf(entry.Span) == key
            );
        bool IsLong(int at) =>
            shape.Skip(at).TakeWhile(sign => sign == '9').Count() >= ShortestLongNumber
            && _counts[key] >= FixedShare * _column.Real;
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
                .Where(mended => _usual.Contains(ValueShape.KeyOf(Utf8Text.Encode(mended))))
                .ToList()
                is [var only]
            ? only
            : null;
    }
}
