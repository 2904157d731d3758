using DataCleaner.Text;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Notation;

/// <summary>Reads a date, a time or both from bytes, and on request says in what .NET format it is written.</summary>
internal ref struct DateScanner
{
    private const int Longest = 80;

    private readonly ReadOnlySpan<byte> _text;
    private readonly DateWords _words;
    private readonly List<(int Start, int End, string Token)>? _tokens;
    private int _at;
    private WrittenDate _date;

    private DateScanner(ReadOnlySpan<byte> text, DateWords words, List<(int, int, string)>? tokens)
    {
        _text = text;
        _words = words;
        _tokens = tokens;
    }

    private readonly char Next => Peek(0);

    [MethodImpl(Hot)]
    public static bool TryRead(ReadOnlySpan<byte> text, DateWords words, out WrittenDate date)
    {
        var scanner = new DateScanner(text, words, null);
        bool isRead = text.Length is >= 4 and <= Longest && scanner.Read(false);
        date = scanner._date;
        return isRead;
    }

    /// <summary>
    /// The format of a text that <see cref="TryRead"/> accepts. A number of two digits counts as padded.
    /// </summary>
    public static string FormatOf(ReadOnlySpan<byte> text, bool isDayFirst)
    {
        var tokens = new List<(int Start, int End, string Token)>();
        new DateScanner(text, DateWords.European, tokens).Read(isDayFirst);
        var format = new StringBuilder();
        int done = 0;
        foreach (
            (int start, int end, string token) in tokens.OrderBy(token => token.Start).Append((text.Length, 0, ""))
        )
        {
            string literal = Utf8Text.Decode(text[done..start]);
            format
                .Append(literal is not ("T" or "Z") && literal.Any(char.IsLetter) ? $"'{literal}'" : literal)
                .Append(token);
            done = end;
        }
        return format.ToString();
    }

    [MethodImpl(Hot)]
    private bool Read(bool isDayFirst)
    {
        if (IsTimeAt(0))
            return ReadTime() && _at == _text.Length;

        Span<Part> parts = stackalloc Part[3];
        int count = 0;
        while (count < 3 && _at < _text.Length)
        {
            int gapStart = _at;
            while ((count > 0 || _date.Weekday is not null) && Next is '-' or '/' or '.' or ',' or ' ')
                _at++;
            if (IsTimeAt(_at))
            {
                _at = gapStart;
                break;
            }
            byte mark = _at == gapStart ? (byte)0 : _text[_at - 1];
            if (!ReadPart(count, out parts[count]))
                return false;
            if (parts[count].End > 0)
                (parts[count].Mark, parts[count].Gap, count) = (mark, parts[count].Start - gapStart, count + 1);
        }
        if (count == 0 || (_at < _text.Length && !ReadTimeAfterDate()))
            return false;

        // As C writes it: Tue Mar 3 10:00:00 2020.
        if (count == 2 && Next == ' ' && parts[0].IsName && ++_at > 0 && !ReadPart(count, out parts[count++]))
            return false;
        return _at == _text.Length && Arrange(parts[..count], isDayFirst);
    }

    /// <summary>A number or a month. A weekday or a word such as "of" gives an empty part.</summary>
    [MethodImpl(Hot)]
    private bool ReadPart(int count, out Part part)
    {
        part = new Part { Start = _at };
        if (IsDigit((byte)Next))
        {
            part.Value = ReadDigits(8);
            part.End = _at;
            if (
                Next > '9'
                && part.Length <= 2
                && !char.IsLetter(Peek(2))
                && Word(2) is "ST" or "ND" or "RD" or "TH" or "ER"
            )
            {
                _at += 2;
            }

            return !IsDigit((byte)Next);
        }

        while (Next >= 0x80 || IsAsciiLetter(Next))
            _at++;
        string word = Utf8Text.Decode(_text[part.Start.._at]);
        if ((part.Value = _words.MonthOf(word)) > 0)
        {
            (part.End, part.IsName) = (_at, true);
            return true;
        }
        if (count > 0)
            return word is "of" or "de" or "OF" or "DE";
        Note(part.Start, _at, word.Length > 3 ? "dddd" : "ddd");
        return _date.Weekday is null && (_date.Weekday = _words.WeekdayOf(word)) is not null;
    }

    [MethodImpl(Hot)]
    private bool Arrange(scoped ReadOnlySpan<Part> parts, bool isDayFirst)
    {
        _date.Mark = parts.Length > 1 ? parts[1].Mark : (byte)'-';
        bool isEven = (char)_date.Mark is '-' or '/' or '.' && parts[^1].Mark == _date.Mark && parts[^1].Gap == 1;
        (_date.Order, string? roles) = parts switch
        {
            [{ IsYear: true }] => (DateOrder.YearFirst, "y"),
            [{ Length: 8, IsName: false, Value: >= 1500_00_00 and < 2100_00_00 }] => (DateOrder.Compact, "c"),
            [{ IsYear: true }, { IsSmall: true }] when isEven => (DateOrder.YearFirst, "yM"),
            [{ IsYear: true }, { IsSmall: true }, { IsSmall: true }] when isEven => (DateOrder.YearFirst, "yMd"),
            [{ IsSmall: true }, { IsSmall: true }, { MayBeYear: true }] when isEven && IsNoVersion(parts) => (
                DateOrder.YearLast,
                isDayFirst ? "dMy" : "Mdy"
            ),
            [{ IsSmall: true }, { IsName: true }, { MayBeYear: true }] => (DateOrder.DayName, "dMy"),
            [{ IsName: true }, { IsSmall: true }, { MayBeYear: true }] => (DateOrder.NameDay, "Mdy"),
            [{ IsYear: true }, { IsName: true }, { IsSmall: true }] => (DateOrder.YearName, "yMd"),
            [{ IsName: true }, { IsYear: true }] => (DateOrder.NameDay, "My"),
            [{ IsSmall: true }, { IsName: true, Length: > 2 }] => (DateOrder.DayName, "dM"),
            [{ IsName: true, Length: > 2 }, { IsSmall: true }] => (
                DateOrder.NameDay,
                parts[1] is { Value: > 31 or 0 } or { Mark: (byte)'-', Length: 2 } ? "My" : "Md"
            ),
            _ => (DateOrder.None, null),
        };
        for (int i = 0; i < roles?.Length; i++)
            Assign(parts[i], roles[i]);
        return roles is not null;
    }

    private static bool IsNoVersion(scoped ReadOnlySpan<Part> parts) =>
        parts[2].IsYear || parts[1].Mark != '.' || parts[0].Length + parts[1].Length == 4;

    [MethodImpl(Inline)]
    private void Assign(in Part part, char role)
    {
        if (role == 'c')
            (_date.Year, _date.Month, _date.Day) = (part.Value / 1_00_00, part.Value / 1_00 % 100, part.Value % 100);
        else if (role == 'y')
            (_date.Year, _date.HasShortYear) = (part.Value, part.Length == 2);
        else if (role == 'M')
            _date.Month = part.Value;
        else
            _date.Day = part.Value;
        _date.Parts |= role switch
        {
            'c' => DateParts.Date,
            'y' => DateParts.Year,
            'M' => DateParts.Month,
            _ => DateParts.Day,
        };
        if (_tokens is not null)
        {
            Note(
                part.Start,
                part.End,
                role == 'c' ? "yyyyMMdd" : new string(role, part.IsName ? (part.Length > 3 ? 4 : 3) : part.Length)
            );
        }
    }

    private bool ReadTimeAfterDate()
    {
        int start = _at;
        _at += Next is 'T' or 't' or ',' ? 1 : 0;
        while (Next == ' ')
            _at++;
        return _at > start && IsTimeAt(_at) && ReadTime();
    }

    [MethodImpl(Hot)]
    private bool ReadTime()
    {
        int start = _at,
            hour = ReadDigits(2),
            hourEnd = _at++,
            minute = ReadDigits(2),
            second = 0;
        long fraction = 0;
        Note(hourEnd + 1, _at, "mm");
        if (Next == ':' && IsDigit((byte)Peek(1)) && IsDigit((byte)Peek(2)))
        {
            Note(++_at, _at + 2, "ss");
            second = ReadDigits(2);
            if (Next is '.' or ',' && IsDigit((byte)Peek(1)))
            {
                int first = ++_at;
                for (long unit = TimeSpan.TicksPerSecond / 10; IsDigit((byte)Next); unit /= 10)
                    fraction += (_text[_at++] - '0') * unit;
                Note(first, _at, _tokens is null ? "" : new string('f', Math.Min(7, _at - first)));
            }
        }

        bool? isAfterNoon = _at < _text.Length ? ReadHalfOfDay() : null;
        _date.HasTwelveHours = isAfterNoon is not null;
        _date.HasImpossibleTime = hour > (_date.HasTwelveHours ? 12 : 23) || minute > 59 || second > 59;
        Note(start, hourEnd, (_date.HasTwelveHours ? "hh" : "HH").Substring(2 - (hourEnd - start)));
        hour = isAfterNoon is { } isLate ? (hour % 12) + (isLate ? 12 : 0) : hour;
        _date.TimeTicks = (((((hour * 60L) + minute) * 60) + second) * TimeSpan.TicksPerSecond) + fraction;
        _date.Parts |= DateParts.Time;
        return _at == _text.Length || ReadZone();
    }

    private bool? ReadHalfOfDay()
    {
        int start = Next == ' ' ? 1 : 0,
            letter = Peek(start) | 0x20,
            length = (Peek(start + 1) | 0x20) == 'm' ? 2 : 4;
        bool hasPoints = Peek(start + 1) == '.' && (Peek(start + 2) | 0x20) == 'm' && Peek(start + 3) == '.';
        if (letter is not ('a' or 'p') || (length == 4 && !hasPoints))
            return null;
        Note(_at + start, _at += start + length, "tt");
        return letter == 'p';
    }

    private bool ReadZone()
    {
        int start = _at;
        _at += Next == ' ' ? 1 : 0;
        if (Next is 'Z' or 'z' || (Next > '9' && Word(3) is "UTC" or "GMT"))
        {
            _at += Next is 'Z' or 'z' ? 1 : 3;
        }
        else if (Next is '+' or '-' && IsDigit((byte)Peek(1)) && IsDigit((byte)Peek(2)))
        {
            int sign = _at++,
                minutes = ReadDigits(2) * 60;
            _at += Next == ':' ? 1 : 0;
            minutes += ReadDigits(2);
            _date.OffsetMinutes = _text[sign] == '-' ? -minutes : minutes;
            Note(sign, _at, _at - sign > 3 ? "zzz" : "zz");
        }
        else
        {
            _at = start;
            return true;
        }
        _date.Parts |= DateParts.Offset;
        return Math.Abs(_date.OffsetMinutes) <= 14 * 60;
    }

    [MethodImpl(Inline)]
    private readonly bool IsTimeAt(int at) =>
        _text[at..] is [>= (byte)'0' and <= (byte)'9', _, _, _, ..] rest
        && (
            rest[1] == ':' ? 1
            : IsDigit(rest[1]) && rest[2] == ':' ? 2
            : 0
        )
            is > 0
                and int colon
        && rest.Length > colon + 2
        && IsDigit(rest[colon + 1])
        && IsDigit(rest[colon + 2]);

    [MethodImpl(Inline)]
    private int ReadDigits(int most)
    {
        int value = 0;
        for (; most > 0 && IsDigit((byte)Next); most--)
            value = (value * 10) + _text[_at++] - '0';
        return value;
    }

    [MethodImpl(Inline)]
    private readonly char Peek(int ahead) => _at + ahead < _text.Length ? (char)_text[_at + ahead] : '\0';

    private readonly string Word(int length) =>
        _at + length > _text.Length || IsDigit(_text[_at + 1])
            ? ""
            : Utf8Text.Decode(_text.Slice(_at, length)).ToUpperInvariant();

    [MethodImpl(Inline)]
    private readonly void Note(int start, int end, string token) => _tokens?.Add((start, end, token));

    private struct Part
    {
        public int Start,
            End,
            Value,
            Gap;
        public byte Mark;
        public bool IsName;

        public readonly int Length => End - Start;

        public readonly bool IsYear => !IsName && Length == 4;

        public readonly bool IsSmall => !IsName && Length is 1 or 2;

        public readonly bool MayBeYear => !IsName && Length is 2 or 4;
    }
}
