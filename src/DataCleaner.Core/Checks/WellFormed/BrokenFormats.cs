using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.WellFormed;

/// <summary>Finds the values that break the format of their field's sort.</summary>
internal sealed class BrokenFormats
{
    // With fewer of one length, a field of numbers holds amounts, such as mobile subscriptions.
    private const double LeastOfCodes = 0.6;

    // With so many alike, a field's phones or postcodes all come from one country or region.
    private const double NearlyAll = 0.95;
    private const int FewestForLength = 20;

    private static readonly string[] Providers = ["gmail.com", "hotmail.com", "yahoo.com", "outlook.com", "icloud.com"];

    private readonly Column _column;
    private readonly FieldSort _field;
    private readonly HashSet<ulong> _postcodeShapes = [];
    private readonly Claim _broken;
    private int _usualDigits;
    private bool _mayLoseZeros;

    private BrokenFormats(Column column, FieldSort field) =>
        (_column, _field, _broken) = (
            column,
            field,
            new(Evidence.Sure, $"It is not valid as {field.Sort.Noun}, though most values of the field are")
        );

    private ValueSort Sort => _field.Sort;

    public static ValueJudge? Learn(Column column, FieldSort field)
    {
        var formats = new BrokenFormats(column, field);
        return (field.Sort != ValueSort.Phone && field.Sort != ValueSort.Postcode) || formats.LearnLength()
            ? formats.Judge
            : null;
    }

    /// <returns>False if the field holds amounts.</returns>
    private bool LearnLength()
    {
        List<ColumnValue> probe = FieldSort.Probe(_column).FindAll(value => Sort.Fits(value.Span));
        (int Key, double Share) Commonest(Func<ColumnValue, int> keyOf) =>
            probe
                .GroupBy(
                    keyOf,
                    (key, values) =>
                        (key, Share: values.Sum(value => value.Count) / (double)probe.Sum(value => value.Count))
                )
                .OrderByDescending(group => group.Share)
                .First();

        (int digits, double share) = Commonest(value => Formats.DigitsOf(value.Span));
        bool isOneCountry = FieldSort
            .Holding(ValueSort.Country, _column.Table)
            .All(countries => countries.Distinct == 1);
        if (
            share >= NearlyAll
            && isOneCountry
            && _column.Real >= FewestForLength
            && !probe.Exists(value => value.Has(Traits.Letter))
        )
        {
            _usualDigits = digits;
        }

        if (Sort == ValueSort.Postcode)
        {
            // Trying every country's pattern is slow, so a shape that has passed needs no more.
            _postcodeShapes.UnionWith(probe.Select(value => ValueShape.KeyOf(value.Span)));
            _mayLoseZeros = Commonest(value => value.Span[0]) is ('0', _) or (_, < NearlyAll);
        }
        return share >= LeastOfCodes || !_column.Reader.IsNumeric;
    }

    private Claim? Judge(in ColumnValue value)
    {
        if (value.Has(Traits.Placeholder))
            return null;
        if (
            (_postcodeShapes.Count > 0 && _postcodeShapes.Contains(ValueShape.KeyOf(value.Span)))
            || Sort.Fits(value.Span)
        )
        {
            return _usualDigits > 0 ? JudgeLength(value)
                : Sort == ValueSort.Email && _column.IsComplete ? JudgeProvider(value)
                : null;
        }

        string text = value.ToString();
        if (
            IsList(text)
            || (Sort == ValueSort.Postcode && _mayLoseZeros && value.IsOnly(Traits.Digit) && value.Length < 3)
        )
        {
            return null;
        }

        if (!_field.IsNamed && !IsAttempt(value))
            return _broken with { Confidence = Evidence.Doubtful };

        string mended = Mended(text);
        return Sort.Fits(Utf8Text.Encode(mended))
            ? _broken with
            {
                Candidate = mended,
                IfWrong = Evidence.Likely,
            }
            : _broken with
            {
                IsGarbled = true,
            };
    }

    /// <summary>An address at gmial.com is well formed, but reaches no one.</summary>
    private static Claim? JudgeProvider(in ColumnValue value)
    {
        ReadOnlySpan<byte> written = value.Span[(value.Span.LastIndexOf((byte)'@') + 1)..];
        if (written.Length is < 8 or > 12 || written.SequenceEqual("gmail.com"u8))
            return null;

        string domain = Utf8Text.Decode(written).ToLowerInvariant();
        string? meant = Array.Find(Providers, name => name[0] == domain[0] && EditDistance.Within(domain, name, 1) == 1);
        return meant is null
            ? null
            : new(Evidence.Likely, $"Its domain looks like a misspelling of {meant}", value.ToString()[..^domain.Length] + meant);
    }

    /// <summary>One digit more or less is a mistake, unless it is a prefix for dialling or a lost zero.</summary>
    private Claim? JudgeLength(in ColumnValue value)
    {
        int extra = Formats.DigitsOf(value.Span) - _usualDigits;
        bool isMistake =
            extra is 1 or -1
            && !value.Has(Traits.Letter)
            && (
                Sort == ValueSort.Postcode
                    ? extra > 0 || !_mayLoseZeros
                    : (char)value.Span[0] != '+' && (extra < 0 || (char)value.Span[0] is not ('0' or '1'))
            );
        return isMistake
            ? new(Evidence.Possible, $"It has {_usualDigits + extra} digits, and nearly all others have {_usualDigits}")
            {
                IsGarbled = true,
            }
            : null;
    }

    /// <summary>Several values in one cell, or one with a remark or a name beside it.</summary>
    private bool IsList(string text)
    {
        string bare = Regex.Replace(text, @"^[^<>]*<(.*)>$|\s\([^()]*\)$", "$1");
        return ((string[])[@"\s*[,;|\n]\s*|\s+(?:/|&|or|and)\s+", @"[\s/]+"]).Any(separator =>
            Regex.Split(bare, separator).Where(part => part.Length > 0).ToList() is [_, ..] parts
            && (parts.Count > 1 || bare != text)
            && parts.TrueForAll(part => Sort.Fits(Utf8Text.Encode(part)))
        );
    }

    /// <summary>A field that is not named for its sort may hold other things too, such as a book among web addresses.</summary>
    private bool IsAttempt(in ColumnValue value) =>
        Sort == ValueSort.Url ? Formats.HasUrlMark(value.Span) && !value.Has(Traits.Space)
        : Sort == ValueSort.Email
            ? value.Span.IndexOfAny("@."u8) > 0
                && value.Has(Traits.Letter)
                && value.Span.Count((byte)' ') <= 1
                && !Formats.HasUrlMark(value.Span)
        : Sort == ValueSort.Doi ? value.Span.IndexOf("10"u8) >= 0 && !Formats.HasUrlMark(value.Span)
        : Math.Abs(value.Length - _column.MeanLength) <= 2;

    /// <summary>Mends the punctuation, where it can be meant in only one way.</summary>
    private string Mended(string text) =>
        Sort == ValueSort.Url ? Regex.Replace(text, @"^(https?)[:;/]+(?=\w)", "$1://")
        : Sort == ValueSort.Email
            ? Regex.Replace(Regex.Replace(text.TrimEnd('.'), @"\s*@+\s*", "@"), @"(?<=@[^@]*)[,.]+(?=[a-z]{2,3}$)", ".")
        : text;
}
