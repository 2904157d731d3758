using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Notation;

/// <summary>Steps through a value that has a strict format. A step that fails consumes nothing.</summary>
internal ref struct ByteCursor(ReadOnlySpan<byte> text)
{
    private const long TenthOfSecond = 100_000_000_000_000_000;

    private readonly ReadOnlySpan<byte> _text = text;

    public int At { get; set; }

    public readonly bool IsAtEnd => At == _text.Length;

    public readonly char Next => At < _text.Length ? (char)_text[At] : '\0';

    public readonly ReadOnlySpan<byte> Rest => _text[At..];

    public readonly int DigitsAhead
    {
        [MethodImpl(Inline)]
        get
        {
            int end = At;
            while (end < _text.Length && IsDigit(_text[end]))
                end++;
            return end - At;
        }
    }

    [MethodImpl(Inline)]
    public bool Take(char wanted)
    {
        if (At >= _text.Length || _text[At] != wanted)
            return false;
        At++;
        return true;
    }

    /// <summary>Reads an exact number of digits, whose value must lie within the limits.</summary>
    [MethodImpl(Inline)]
    public bool TakeNumber(int digits, int least, int most, out int number)
    {
        number = 0;
        if (At + digits > _text.Length)
            return false;
        foreach (byte digit in _text.Slice(At, digits))
        {
            if (!IsDigit(digit))
                return false;
            number = (number * 10) + digit - '0';
        }
        if (number < least || number > most)
            return false;
        At += digits;
        return true;
    }

    /// <summary>The digits after a decimal point, in units of the 18th place.</summary>
    public bool TakeFraction(out long fraction, int mostDigits = int.MaxValue)
    {
        int digits = Math.Min(DigitsAhead, mostDigits);
        fraction = 0;
        long unit = TenthOfSecond;
        for (int i = 0; i < digits; i++, unit /= 10)
            fraction += (_text[At++] - '0') * unit;
        return digits > 0;
    }

    /// <summary><c>Z</c> or <c>+01:00</c>; unless it is strict, also <c>+0100</c> and <c>+01</c>.</summary>
    public bool TakeZone(bool isStrict, out int seconds)
    {
        seconds = 0;
        if (Take('Z'))
            return true;
        int start = At,
            sign = Next == '-' ? -1 : 1,
            minutes = 0;
        if (
            (Take('+') || Take('-'))
            && TakeNumber(2, 0, isStrict ? 14 : 23, out int hours)
            && (
                Take(':')
                    ? TakeNumber(2, 0, 59, out minutes)
                    : !isStrict && (TakeNumber(2, 0, 59, out minutes) || IsAtEnd)
            )
            && (!isStrict || hours < 14 || minutes == 0)
        )
        {
            seconds = sign * ((hours * 3600) + (minutes * 60));
            return true;
        }
        At = start;
        return false;
    }

    /// <summary>One of some words in lower-case ASCII, written in any case.</summary>
    public bool TakeWord(string[] words, out int index)
    {
        for (index = 0; index < words.Length; index++)
        {
            string word = words[index];
            int same = 0;
            while (same < word.Length && At + same < _text.Length && (_text[At + same] | 0x20) == word[same])
                same++;
            if (same == word.Length)
            {
                At += same;
                return true;
            }
        }
        return false;
    }
}
