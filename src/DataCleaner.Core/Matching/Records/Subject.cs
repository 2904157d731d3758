using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>What a table lists, judged by the roles of its fields.</summary>
internal sealed class Subject
{
    private const int MostCompared = 24,
        ValuesTried = 200;

    // The share of a field's values that must look like something. Few given names are in our list, so less will do.
    private const double Most = 0.6,
        KnownNames = 0.08;

    // A field with a lower share of distinct values holds categories, so it cannot be a name.
    private const double LeastDistinct = 0.05;

    // In a list, at least this share of the names or addresses are distinct, and at most this share of the fields
    // are dates or amounts.
    private const double LeastDistinctOfList = 0.25,
        MostFigures = 0.3;

    // Words up to this level of the word list, such as "bakery", are common in the names of firms and rare in surnames.
    private const int EverydayLevel = 40;

    private readonly Column[] _columns;
    private readonly Role[] _roles;

    /// <param name="isChosen">Whether the user chose the fields, which are then all compared.</param>
    public Subject(ColumnSet table, bool isChosen)
    {
        (_columns, IsChosen) = (table.All, isChosen);
        _roles = Array.ConvertAll(_columns, RoleOf);
        bool isNamed = KeepOneName();
        if (!isNamed)
            GuessName();

        IsOfEvents = !isChosen && Array.Exists(_columns, column => RoleNames.SaysEvent(column.Name));
        int figures = _columns.Count(column => this[column] is Role.Time or Role.Amount && column.Real > 0);
        bool hasFigures = figures > 0,
            hasDetails = Array.Exists(_columns, IsDetail);
        IsList =
            isChosen
            || (
                isNamed
                && !IsOfEvents
                && (hasDetails ? figures <= Math.Max(2, MostFigures * _columns.Length) : Has(Role.Place) && !hasFigures)
                && Array.Exists(_columns, IsMostlyDistinct)
            );
        ListsWorks = Has(Role.Authors);
        LacksDetails = !IsList && !hasDetails && (hasFigures || !isNamed);
        Column? name = Array.Find(_columns, column => this[column] == Role.Name);
        ListsOrganisations =
            name is not null
            && !ListsWorks
            && !Has(Role.Birth)
            && !Has(Role.Sex)
            && !Has(Role.GivenName)
            && (RoleNames.SaysOrganisation(name.Name) || Share(name, HasEverydayWord) > Most);

        // In a table of polls or matches, a few names come back again and again, each time with another date.
        IsOfEvents |= !isChosen && !hasDetails && Has(Role.Time) && name?.Distinct * 2 < name?.Real;
        bool isMatched = isChosen || isNamed || Has(Role.GivenName) || (Has(Role.Name) && (hasDetails || !hasFigures));
        Compared =
        [
            .. _columns
                .Where(column =>
                    isMatched && column.Real > 1 && (isChosen || !IsGivenOnEntry(column)) && !RepeatsName(column)
                )
                .OrderBy(column => this[column] is Role.Other or Role.Amount)
                .ThenByDescending(column => column.Real * Math.Log(column.Distinct + 1))
                .Take(MostCompared)
                .OrderBy(column => column.Index),
        ];
    }

    /// <summary>Whether the user chose the fields.</summary>
    public bool IsChosen { get; }

    /// <summary>
    /// Whether it plainly lists people, organisations, places or publications, each meant to occur once.
    /// </summary>
    public bool IsList { get; }

    /// <summary>Whether its fields show that the records are orders, visits or the like.</summary>
    public bool IsOfEvents { get; }

    /// <summary>
    /// Whether it is not plainly a list, and has no address, birth date or the like to tell namesakes apart.
    /// </summary>
    public bool LacksDetails { get; }

    /// <summary>Whether it lists publications or other works that have authors.</summary>
    public bool ListsWorks { get; }

    /// <summary>
    /// Whether the names are those of firms or sites. Unlike a person, a firm can be at several addresses.
    /// </summary>
    public bool ListsOrganisations { get; }

    /// <summary>The fields to compare. There are none if no field holds a name.</summary>
    public Column[] Compared { get; }

    public Role this[Column column] => _roles[column.Index];

    /// <summary>A cheap first test of <see cref="IsList"/>, which looks at no value.</summary>
    public static bool MayBeList(IEnumerable<string> names) =>
        !names.Any(RoleNames.SaysEvent) && names.Any(name => RoleNames.Of(name) is Role.Name or Role.FamilyName);

    public ValueForm FormOf(Column column) =>
        this[column] switch
        {
            Role.Email => ValueForm.Email,
            Role.Phone => ValueForm.Phone,
            _ when column.Type == FieldType.Date || (column.Reader.IsDate && this[column] == Role.Birth) =>
                ValueForm.Date,
            Role.Birth when column.MeanLength > 5 => ValueForm.Date,
            Role.Time or Role.Amount when column.Type != FieldType.Text => ValueForm.Exact,
            _ when column.Type is FieldType.Number or FieldType.DateTime or FieldType.Time => ValueForm.Exact,
            Role.Code => ValueForm.Code,
            _ => column.Type == FieldType.Integer || (this[column] == Role.Place && Share(column, HasDigit) > Most)
                ? ValueForm.Code
                : ValueForm.Words,
        };

    /// <summary>Whether a field tells namesakes apart, as an address does and a town or an age does not.</summary>
    public static bool IsDetail(Role role, ValueForm form) =>
        role is Role.Email or Role.Phone or Role.Address or Role.Authors
        || (role, form) is (Role.Birth, ValueForm.Date);

    private bool IsDetail(Column column) => column.Real > 0 && IsDetail(this[column], FormOf(column));

    private bool IsMostlyDistinct(Column column) =>
        column.Distinct >= LeastDistinctOfList * column.Table.RecordCount
        && (this[column] is Role.Name or Role.FamilyName || IsDetail(column));

    private bool Has(Role role) => Array.Exists(_columns, column => this[column] == role && column.Real > 0);

    /// <summary>A whole name beside its parts would count the same evidence twice.</summary>
    private bool RepeatsName(Column column) =>
        (
            this[column] == Role.Name
            || (this[column] == Role.FamilyName && FieldNames.HasWord(column.Name, "first", "given"))
        )
        && HasPart(Role.GivenName, column)
        && HasPart(Role.FamilyName, column);

    private bool HasPart(Role role, Column whole) =>
        Array.Exists(_columns, part => part != whole && this[part] == role && part.Real > Most * whole.Real);

    /// <summary>A code that never repeats cannot agree, and a second entry is expected to have another.</summary>
    private bool IsGivenOnEntry(Column column) =>
        this[column] == Role.Stamp
        || (
            this[column] is Role.Code or Role.Amount or Role.Other
            && Share(column, HasDigit) > Most
            && (
                column.IsComplete
                    ? column.Distinct >= column.Filled
                    : column.Index == 0 && Identifiers.IsIdentifier(column)
            )
        );

    private static Role RoleOf(Column column)
    {
        Role named = RoleNames.Of(column.Name);
        bool isText = column.Type == FieldType.Text,
            isVaried = column.Distinct >= LeastDistinct * column.Real;
        bool fits = named switch
        {
            Role.Other => false,
            Role.Email => Share(column, IsEmail) > Most,
            Role.Phone => Share(column, HasDigit) > Most && column.MeanLength > 5,
            Role.GivenName or Role.FamilyName or Role.Authors => isText,
            Role.Name => isText && isVaried && (column.MeanLength > 5 || column.Distinct * 2 > column.Real),
            Role.Code or Role.Address => isVaried || column.Distinct > ValuesTried,
            _ => true,
        };
        if (fits)
            return named == Role.Birth && isText && Share(column, HasDigit) < Most ? Role.Place : named;
        if (column.Reader.IsDate || column.Type == FieldType.Time)
            return Role.Time;
        if (column.Reader.IsNumeric)
        {
            bool isLong = column.Type == FieldType.Integer && column.MeanLength > 6;
            return isVaried && (isLong || FieldNames.SaysIdentifier(column.Name)) ? Role.Code : Role.Amount;
        }

        return !isText || !isVaried ? Role.Other
            : Share(column, IsEmail) > Most ? Role.Email
            : Share(column, IsPhone) > Most ? Role.Phone
            : Share(column, IsAddress) > Most ? Role.Address
            : Share(column, text => HasDigit(text) && text.IndexOf(' ') < 0) > Most ? Role.Code
            : Role.Other;
    }

    /// <summary>Of a firm's name and its director's, only the first names the record.</summary>
    /// <returns>Whether any field does.</returns>
    private bool KeepOneName()
    {
        Column[] names = Array.FindAll(_columns, column => this[column] == Role.Name);
        bool hasParts = Has(Role.GivenName) && Has(Role.FamilyName);
        Column? main = names
            .Where(column => !hasParts || FieldNames.WordsOf(column.Name) is ["name"] or ["full", "name"])
            .OrderByDescending(column => column.Distinct * 2 >= names.Max(other => other.Distinct))
            .ThenBy(column => FieldNames.HasWord(column.Name, "director", "manager", "contact", "owner", "agent"))
            .FirstOrDefault();
        foreach (Column column in names.Where(column => column != main))
            _roles[column.Index] = Role.Other;

        // Beside a given name, "name" is the surname; and beside a surname, it is the given name.
        if (main is not null && !hasParts && Share(main, text => text.IndexOf(' ') < 0) > Most)
        {
            _roles[main.Index] =
                Has(Role.GivenName) ? Role.FamilyName
                : Has(Role.FamilyName) ? Role.GivenName
                : Role.Name;
        }
        return main is not null || Has(Role.FamilyName);
    }

    private void GuessName()
    {
        // A long text is taken for the name only if there is nothing else, as in a list of whole citations.
        bool isOnlyText = _columns.Length == 1 || (_columns.Length == 2 && FieldNames.SaysIdentifier(_columns[0].Name));
        Column[] texts = Array.FindAll(_columns, column =>
            this[column] == Role.Other
            && column.Type == FieldType.Text
            && (
                isOnlyText
                || !(column.IsProse || FieldNames.SaysRemarks(column.Name) || FieldNames.HasWord(column.Name, "desc"))
            )
        );
        Column? given = Array.Find(texts, column =>
            Share(column, text => Nicknames.IsGivenName(text.ToLowerInvariant())) > KnownNames
        );
        if (given is not null)
        {
            _roles[given.Index] = Role.GivenName;
        }
        else if (
            !Has(Role.GivenName)
            && Array.Find(texts, column => column.Distinct * 5 >= column.Table.RecordCount) is { } name
        )
        {
            _roles[name.Index] = Role.Name;
        }
    }

    private static double Share(Column column, Func<string, bool> test)
    {
        (long passed, long all, int tried) = (0, 1, 0);
        for (int index = 0; index < column.Values.Length && tried < ValuesTried; index++)
        {
            if (column.Values[index] is not { IsReal: true } value)
                continue;
            all += tried++ == 0 ? 0 : 1;
            passed += test(Utf8Text.Decode(value.Span)) ? 1 : 0;
        }
        return (double)passed / all;
    }

    private static bool HasDigit(string text) => text.Any(NormalForm.IsDigit);

    private static bool HasEverydayWord(string text) =>
        FieldNames
            .WordsOf(text)
            .Any(word =>
                word.Length > 2 && EnglishWords.Lookup(word.AsSpan()) is { IsOrdinary: true, Level: <= EverydayLevel }
            );

    private static bool IsEmail(string text) => text.IndexOf('@') > 0;

    private static bool IsPhone(string text) =>
        text.Count(NormalForm.IsDigit) is >= 7 and <= 15
        && text.All(character => "0123456789 +-()./".Contains(character));

    private static bool IsAddress(string text) =>
        NormalForm.IsDigit(text[0])
        && text.Split(' ') is [{ Length: < 7 }, _, _, ..] words
        && text.Count(char.IsLetter) > 5
        && words.Skip(2).Any(word => word.Length > 1 && word.TrimEnd('.', ',').All(char.IsLetter));
}
