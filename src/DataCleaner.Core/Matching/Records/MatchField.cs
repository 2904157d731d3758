using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Matching.Values;
using DataCleaner.Notation;

namespace DataCleaner.Matching.Records;

/// <summary>One compared field: its distinct values in their normal form, and how common each is.</summary>
internal sealed class MatchField
{
    public const int Empty = -1;

    // Good and Turing's estimate takes about this much off each count above one.
    private const double Discount = 0.7;

    // The words of a name are not independent, so they can make it at most this many times rarer than its count says.
    private const double MostTimesRarer = 30;

    private readonly List<int> _starts;
    private readonly List<uint> _keys;
    private char[] _text;
    private int[] _counts = [];
    private double _secondSighting;

    public MatchField(Column column, Role role, ValueForm form)
    {
        (Name, Role, Form) = (column.Name, role, form);
        Ids = new int[column.Table.RecordCount];

        // The number of distinct values is an estimate. Room to spare costs less than growing.
        int expected = (int)Math.Min(column.Distinct * 1.1, Ids.Length) + 1;
        (_starts, _keys) = (new(expected + 1) { 0 }, new(expected));
        _text = new char[(int)Math.Min(expected * Math.Min(column.MeanLength, NormalForm.Longest), 1 << 28)];
        Words = form == ValueForm.Words ? new() : null;
        Read(column);
    }

    public string Name { get; }

    public Role Role { get; }

    public ValueForm Form { get; }

    /// <summary>For each record, the number of its value, or <see cref="Empty"/>.</summary>
    public int[] Ids { get; }

    /// <summary>By value. Null unless its values are compared word by word.</summary>
    public WordLists? Words { get; }

    public int Distinct => _keys.Count;

    /// <summary>How many of the listed things have a value here.</summary>
    public int Filled { get; private set; }

    /// <summary>The chance that two of them have the same value.</summary>
    public double Collision { get; private set; }

    /// <summary>Without spaces.</summary>
    public ReadOnlySpan<char> TextOf(int value) => _text.AsSpan(_starts[value], _starts[value + 1] - _starts[value]);

    /// <summary>A hash that is the same for this text in any field.</summary>
    public uint KeyOf(int value) => _keys[value];

    public Agreement Compare(int value, MatchField other, int otherValue)
    {
        if (value == Empty || otherValue == Empty)
            return Agreement.Missing;
        if (other == this ? value == otherValue : KeyOf(value) == other.KeyOf(otherValue))
            return Agreement.Same;
        if (Form == ValueForm.Exact)
            return Agreement.Different;

        ReadOnlySpan<char> left = TextOf(value),
            right = other.TextOf(otherValue);
        return Form switch
        {
            ValueForm.Words => Agreements.OfWords(left, right, Words![value], other.Words![otherValue]),
            ValueForm.Email => Agreements.OfEmails(left, right),
            ValueForm.Date => Agreements.OfDates(left, right),
            _ => Agreements.OfCodes(left, right),
        };
    }

    /// <summary>Counts each value and word once for each group, so that a thing with many records stays rare.</summary>
    public void Count(Clusters groups)
    {
        _counts = new int[Distinct];
        Filled = 0;
        foreach (Word word in Words?.Words ?? [])
            word.Count = 0;
        int[] lastGroups = new int[Distinct];
        var seen = new HashSet<Word>();
        for (int first = 0; first < Ids.Length; first++)
        {
            if (groups.Of(first) != first)
                continue;
            bool isFilled = false,
                isAlone = groups.Next(first) < 0;
            for (int record = first; record >= 0; record = groups.Next(record))
            {
                if (Ids[record] is not (>= 0 and int value) || lastGroups[value] == first + 1)
                    continue;
                (lastGroups[value], isFilled) = (first + 1, true);
                _counts[value]++;
                foreach (Word word in Words is null ? [] : Words[value])
                    word.Count += isAlone || seen.Add(word) ? 1 : 0;
            }
            Filled += isFilled ? 1 : 0;
            if (seen.Count > 0)
                seen = [];
        }

        foreach (Word word in Words?.Words ?? [])
            word.Weigh(Filled);
        (double once, double twice, double pairs) = (0, 0, 0);
        foreach (int count in _counts)
        {
            (once, twice, pairs) = (
                once + (count == 1 ? 1 : 0),
                twice + (count == 2 ? 1 : 0),
                pairs + (count * (count - 1.0))
            );
        }
        _secondSighting = Math.Min(1, ((2 * twice) + 1) / (once + 1));
        Collision = (pairs + 1) / ((Filled + 1.0) * (Filled + 1));
    }

    /// <summary>The chance that some other thing has a value too.</summary>
    /// <param name="sightings">How much of the value's count comes from the pair that is being judged.</param>
    public double ChanceOf(int value, int sightings)
    {
        int count = _counts[value] - sightings + 1;
        double chance = (count <= 1 ? _secondSighting : count - Discount) / (Filled + 1);
        return Role != Role.Name || Words is null || Words[value].Length < 2
            ? chance
            : Math.Max(chance / MostTimesRarer, Math.Min(chance, ChanceOfWords(value)));
    }

    /// <summary>The chance that some other thing has all the words of a value, if words came independently.</summary>
    public double ChanceOfWords(int value)
    {
        double chance = 1;
        foreach (Word word in Words![value])
            chance *= word.IsLight && Words[value].Length > 1 ? 1 : (word.Count - Discount) / Filled;
        return chance;
    }

    private void Read(Column column)
    {
        bool isDayFirst = Form == ValueForm.Date && IsDayFirst(column);
        var known = new Dictionary<ulong, int>(_keys.Capacity);
        int[] held = new int[column.HeldCount];
        for (int id = 0; id < held.Length; id++)
            held[id] = Add(column.Stored.Dictionary[id]);
        foreach (Block block in column.Table.Store.Blocks())
        {
            ReadOnlySpan<int> ids = block.Ids(column.Index);
            for (int record = 0; record < ids.Length; record++)
            {
                Ids[block.FirstRecord - 1 + record] =
                    ids[record] >= 0 ? held[ids[record]] : Add(block.LooseText(record, column.Index));
            }
        }

        int Add(ArraySegment<byte> written)
        {
            ColumnValue value = column.Table.Clean(written);
            if (value.Count == 0 || value.Placeholder >= PlaceholderKind.Unknown)
                return Empty;
            int start = _starts[^1];
            if (start + NormalForm.Longest > _text.Length)
                Array.Resize(ref _text, checked(start + (start / 2) + NormalForm.Longest));
            Span<char> spaced = stackalloc char[NormalForm.Longest];
            spaced = spaced[..NormalForm.Write(value.Span, Form, isDayFirst, spaced)];
            spaced.CopyTo(_text.AsSpan(start));
            int length = NormalForm.Squeeze(_text.AsSpan(start, spaced.Length));
            if (length == 0)
                return Empty;

            ulong key = Word.KeyOf(_text.AsSpan(start, length));
            if (known.TryGetValue(key, out int id))
                return id;
            known.Add(key, _keys.Count);
            _keys.Add((uint)(key >> 32));
            _starts.Add(start + length);
            Words?.Add(spaced);
            return _keys.Count - 1;
        }
    }

    private static bool IsDayFirst(Column column)
    {
        int votes = 0;
        foreach (ColumnValue value in column.Values)
        {
            if (
                DateScanner.TryRead(value.Span, DateWords.European, out WrittenDate date)
                && date.Order == DateOrder.YearLast
            )
            {
                votes += (date.Month > 12 ? 1 : 0) - (date.Day > 12 ? 1 : 0);
            }
        }
        return votes > 0;
    }
}
