using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Constraints;

/// <summary>
/// Matches common kinds of pattern directly on bytes, with Glushkov's automaton. Each character or class in the pattern
/// is a position, with a bit that says whether the match can be there. Any other pattern is left to
/// <see cref="Regex"/>.
/// </summary>
internal sealed class QuickPattern
{
    private const int Positions = 64,
        Deepest = 16,
        Wide = 0x80;
    private const ulong Start = 1;

    private static readonly Regex Repeat = new(@"\G(?:[?*+]|\{([0-9]{1,2})(,([0-9]{1,2})?)?\})");

    private readonly string _pattern;
    private readonly Dictionary<string, bool[]> _classes = [];

    // The positions that accept each ASCII character. The last entry is for all other characters.
    private readonly ulong[] _acceptingPositions = new ulong[Wide + 1];
    private readonly ulong[] _followers = new ulong[Positions];
    private ulong _ends;
    private int _count = 1,
        _at;
    private bool _isBeyondUs,
        _dependsOnNonAscii;

    private QuickPattern(string pattern) => _pattern = pattern;

    /// <param name="pattern">A pattern that is known to be valid.</param>
    public static QuickPattern? For(string pattern)
    {
        var quick = new QuickPattern(pattern);
        quick._ends = quick.Join(new Part(Start, Start, false), quick.ReadChoices(0)).Last;
        return quick._isBeyondUs || quick._at < pattern.Length ? null : quick;
    }

    /// <returns>Null if the result depends on which non-ASCII characters the text has.</returns>
    [MethodImpl(Hot)]
    public bool? Matches(ReadOnlySpan<byte> text)
    {
        ulong[] followers = _followers,
            accepting = _acceptingPositions;
        ulong state = Start;
        foreach (byte symbol in text)
        {
            if (symbol >= Wide && _dependsOnNonAscii)
                return null;
            if (Utf8Text.IsContinuation(symbol))
                continue;
            ulong next = 0;
            for (; state != 0; state &= state - 1)
                next |= followers[Bits.Lowest(state)];
            state = next & accepting[Math.Min((int)symbol, Wide)];
        }
        return (state & _ends) != 0;
    }

    private Part ReadChoices(int depth)
    {
        Part all = default;
        do
        {
            Part choice = Part.Nothing;
            _at += depth == 0 && Peek() == '^' ? 1 : 0;
            while (!_isBeyondUs && _at < _pattern.Length && Peek() is not ('|' or ')'))
            {
                if (depth == 0 && Peek() == '$' && (_at + 1 == _pattern.Length || _pattern[_at + 1] == '|'))
                    _at++;
                else
                    choice = Join(choice, ReadRepeated(depth));
            }
            all = new Part(all.First | choice.First, all.Last | choice.Last, all.MayBeEmpty || choice.MayBeEmpty);
        } while (!_isBeyondUs && Take("|"));
        return all;
    }

    private Part ReadRepeated(int depth)
    {
        int start = _at,
            firstPosition = _count;
        Part copy = ReadAtom(depth),
            whole = Part.Nothing;
        if (_isBeyondUs || Repeat.Match(_pattern, _at) is not { Success: true } repeat)
            return copy;
        (int least, int? most) = LimitsOf(repeat);
        _isBeyondUs |=
            most == 0 || _count == firstPosition || (most is null && !StartsWithSeparator(copy, firstPosition));
        int copies = most ?? Math.Max(1, least);
        for (int index = 0; index < copies && !_isBeyondUs; index++)
        {
            _at = start;
            copy = index == 0 ? copy : ReadAtom(depth);
            if (most is null && index == copies - 1)
                Join(copy, copy);
            whole = Join(whole, copy with { MayBeEmpty = copy.MayBeEmpty || index >= least });
        }
        _at = repeat.Index + repeat.Length;
        return whole;
    }

    private Part ReadAtom(int depth)
    {
        if (depth < Deepest && (Take("(?:") || Take("(")))
        {
            Part group = ReadChoices(depth + 1);
            _isBeyondUs |= !Take(")");
            return group;
        }
        string atom = _pattern[_at..XmlPattern.EndOfAtom(_pattern, _at)];
        _at += atom.Length;
        _isBeyondUs |=
            _count == Positions
            || "^$(?*+{".IndexOf(atom[0]) >= 0
            || (atom is ['\\', var escaped] && char.IsLetterOrDigit(escaped) && "dDsSwWiIcCnrt".IndexOf(escaped) < 0);
        if (_isBeyondUs)
            return Part.Nothing;
        _dependsOnNonAscii |= Regex.IsMatch(atom, @"[^\x00-\x7F]|\\[A-Za-z0-9]");
        ulong position = 1UL << _count++;
        bool[] takes = _classes.GetOrAdd(atom, () => CharactersOf(atom));
        for (int symbol = 0; symbol <= Wide; symbol++)
            _acceptingPositions[symbol] |= takes[symbol] ? position : 0;
        return new Part(position, position, false);
    }

    /// <summary>
    /// Whether each repetition has a clear start. A pattern like <c>(a+)+</c> takes forever in other tools, so it is
    /// left to time out here too.
    /// </summary>
    private bool StartsWithSeparator(Part part, int firstPosition)
    {
        ulong others = Bits.Below(_count) & ~Bits.Below(firstPosition + 1);
        return part.First == 1UL << firstPosition
            && !_followers.Skip(firstPosition).Any(followers => (followers & part.First) != 0)
            && !_acceptingPositions.Any(accepting => (accepting & part.First) != 0 && (accepting & others) != 0);
    }

    private Part Join(Part left, Part right)
    {
        for (ulong last = left.Last; last != 0; last &= last - 1)
            _followers[Bits.Lowest(last)] |= right.First;
        return new Part(
            left.First | (left.MayBeEmpty ? right.First : 0),
            right.Last | (right.MayBeEmpty ? left.Last : 0),
            left.MayBeEmpty && right.MayBeEmpty
        );
    }

    private char Peek() => _at < _pattern.Length ? _pattern[_at] : '\0';

    private bool Take(string text)
    {
        bool isThere = string.CompareOrdinal(_pattern, _at, text, 0, text.Length) == 0;
        _at += isThere ? text.Length : 0;
        return isThere;
    }

    private static bool[] CharactersOf(string atom)
    {
        Regex regex = XmlPattern.Whole(atom, Regex.InfiniteMatchTimeout);
        return [.. Enumerable.Range(0, Wide + 1).Select(symbol => regex.IsMatch(((char)symbol).ToString()))];
    }

    private static (int Least, int? Most) LimitsOf(Match repeat)
    {
        int? Number(int group) =>
            repeat.Groups[group].Success ? int.Parse(repeat.Groups[group].Value, CultureInfo.InvariantCulture) : null;
        return repeat.Value switch
        {
            "?" => (0, 1),
            "*" => (0, null),
            "+" => (1, null),
            _ => (Number(1)!.Value, Number(repeat.Groups[2].Success ? 3 : 1)),
        };
    }

    /// <summary>The positions at which a part of the pattern may start and end.</summary>
    private readonly record struct Part(ulong First, ulong Last, bool MayBeEmpty)
    {
        public static Part Nothing => new(0, 0, true);
    }
}
