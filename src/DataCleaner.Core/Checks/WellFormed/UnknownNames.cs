using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.WellFormed;

/// <summary>
/// Finds unknown values in a field of countries, states, currencies or languages. Such fields rightly hold regions, totals
/// and codes from other lists too, so a value must also be nearly a known name, or be rare.
/// </summary>
internal sealed class UnknownNames
{
    private const int LongestCode = 3,
        ShortestToRespell = 5,
        ShortestForTwoSlips = 9;

    // A region or a total has about as many records as a country. A mistake has far fewer.
    private const int RarerBy = 4;

    private static readonly string[] CatchAlls =
    [
        "other",
        "others",
        "total",
        "all",
        "various",
        "multiple",
        "both",
        "mixed",
        "unknown",
        "unk",
        "oth",
        "foreign",
        "international",
        "world",
        "eu",
        "xx",
        "zz",
        "xxx",
    ];

    private readonly Column _column;
    private readonly FieldSort _field;
    private readonly bool _holdsCodes;
    private readonly long _usualCount;
    private readonly Lazy<Dictionary<string, string>> _names;

    public UnknownNames(Column column, FieldSort field)
    {
        (_column, _field, _names) = (column, field, new(NamesByKey));
        List<ColumnValue> probe = FieldSort.Probe(column).FindAll(value => field.Fits(value));
        _holdsCodes =
            probe.Where(value => value.Length <= LongestCode).Sum(value => value.Count) * 2
            > probe.Sum(value => value.Count);
        _usualCount = probe
            .Select(value => column.CountOf(value.ToString()))
            .OrderBy(count => count)
            .ElementAt(probe.Count / 2);
    }

    private ValueSort Sort => _field.Sort;

    public Claim? Judge(in ColumnValue value)
    {
        if (value.Has(Traits.Placeholder) || _field.Fits(value))
            return null;

        string text = value.ToString();
        if (IsKnown(text) || CatchAlls.Contains(text.ToLowerInvariant()))
            return null;

        string reason = $"It is not known as {Sort.Noun}";
        bool isWord = text.Split(' ')
            .All(word => EnglishWords.Lookup(word.AsSpan()) is { IsKnown: true, IsDoubtful: false });
        if (Nearest(text, isWord) is { } near)
        {
            // The list of languages is short, currencies go by many names, and a field with no name may hold other places or people.
            bool mayBeMeant = isWord && (Sort == ValueSort.Language || Sort == ValueSort.Currency || !_field.IsNamed);
            double confidence =
                mayBeMeant ? Evidence.Doubtful
                : isWord || Sort == ValueSort.Language ? Evidence.Probable
                : Evidence.Sure;
            return new(confidence, $"{reason}, but {Phrases.Quoted(near)} is", near);
        }

        // A small letter that slipped into a code of capitals.
        string capitals = string.Concat(text.Where(letter => !char.IsLower(letter)));
        if (
            _holdsCodes
            && capitals.Length is > 1 and <= LongestCode
            && capitals.Length == text.Length - 1
            && _column.CountOf(capitals) > value.Count
            && IsKnown(capitals)
        )
        {
            return new(Evidence.Likely, $"{reason}, but {Phrases.Quoted(capitals)} is", capitals);
        }

        // A list, a tag such as en-GB, or a name with a remark.
        if (
            Regex
                .Split(text, @"\s*[,;/|&()_+-]\s*|\s+and\s+")
                .Concat(text.Split(' ').Where(word => word.Length >= LongestCode))
                .Any(part => part != text && IsKnown(part))
        )
        {
            return null;
        }

        bool isCode = _holdsCodes && text.Length <= LongestCode,
            isListWhole = Sort == ValueSort.State
                ? FieldSort.WellKnownHomes.Contains(_field.Home)
                : Sort != ValueSort.Language || (isCode && text.Length == 2),
            isRare = value.Count * RarerBy <= _usualCount || (_holdsCodes && !isCode && value.Count == 1),
            isName =
                !_holdsCodes && (isWord || Places.Lookup(text.AsSpan()) != PlaceKinds.None || value.Has(Traits.Space));
        return new(
            isListWhole && isRare && !isName && !IsOwnCode(value) && (_field.IsNamed || isCode) ? Evidence.Likely : Evidence.Doubtful,
            reason
        )
        {
            IsGarbled = true,
        };
    }

    /// <summary>Several repeated codes of a shape that no listed code has, such as M1 and M2, are the table's own.</summary>
    private bool IsOwnCode(ColumnValue value) =>
        value.Has(Traits.Digit)
        && value.Has(Traits.Letter)
        && _column
            .With(Traits.Digit)
            .Count(other => other.Count > 1 && ValueShape.KeyOf(other.Span) == ValueShape.KeyOf(value.Span)) > 1;

    /// <summary>A foreign address may give its own state or its country. Nearly any code is a state somewhere, though.</summary>
    private bool IsKnown(string text)
    {
        if (Sort != ValueSort.State)
            return Sort.Fits(Utf8Text.Encode(text));

        return _field.StateOf(text) is not null
            || text is "US" or "USA" or "UK"
            || (
                text.Length > LongestCode
                && (Places.Lookup(text.AsSpan()) & (PlaceKinds.Subdivision | PlaceKinds.Country)) != 0
            )
            || (
                (
                    text.Length > LongestCode
                    || FieldSort.Holding(ValueSort.Country, _column.Table).Any(countries => countries.Distinct > 1)
                ) && (Subdivision.Find(text.AsSpan()).Count > 0 || Country.Find(text.AsSpan()).Count > 0)
            );
    }

    /// <summary>The only name that is one or two edits away. A real word is seldom two edits from what was meant.</summary>
    private string? Nearest(string text, bool isWord)
    {
        string key = SearchKey.OfName(text.AsSpan());
        int most =
            key.Length < ShortestToRespell ? 0
            : key.Length < ShortestForTwoSlips || isWord ? 1
            : 2;
        for (int edits = 1; edits <= most; edits++)
        {
            string[] near =
            [
                .. _names
                    .Value.Where(name => EditDistance.Within(key, name.Key, edits) >= 0)
                    .Select(name => name.Value),
            ];
            if (near.Length > 0)
            {
                return near is not [var only] ? null
                    : _column.CountOf(only) == 0 && !text.Any(char.IsLower) ? only.ToUpperInvariant()
                    : only;
            }
        }
        return null;
    }

    /// <summary>Where the field has a name, its commonest spelling of it is used.</summary>
    private Dictionary<string, string> NamesByKey()
    {
        IEnumerable<string> listed =
            Sort == ValueSort.Country ? Country.All.Select(country => country.Name)
            : Sort == ValueSort.Currency ? Currency.All.Select(currency => currency.Name)
            : Sort == ValueSort.Language ? SpokenLanguage.All.Select(language => language.Name)
            : Subdivision.All.Where(state => state.CountryCode == _field.Home).Select(state => state.Name);
        return _column
            .With(Traits.Letter)
            .Where(value => value.Length > LongestCode && _field.Fits(value))
            .OrderByDescending(value => value.Count)
            .Select(value => value.ToString())
            .Concat(listed)
            .GroupBy(name => SearchKey.OfName(name.AsSpan()))
            .ToDictionary(same => same.Key, same => same.First());
    }
}
