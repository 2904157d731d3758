using DataCleaner.Collections;
using DataCleaner.Conditions.Values;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Conditions.Nodes;

/// <summary>
/// Looks for a value in a list by hash, with the answer that comparing it to each item would give. The hashes of
/// numbers and dates only find the items that are worth comparing.
/// </summary>
internal sealed class Lookup : TestNode
{
    private const int LongestOnStack = 256;

    private readonly Node _subject;
    private readonly ValueComparer _comparer;
    private readonly ValueTable _simpleTexts = new();
    private readonly HashSet<string> _otherTexts;
    private readonly Lazy<HashSet<string>> _allTexts;

    // One item of each kind but text. A value that cannot be compared with it is unknown, and not just absent.
    private readonly Value[] _samples;
    private readonly Lazy<Index> _index;

    /// <param name="items">As in <see cref="ConstantTerm"/>.</param>
    public Lookup(Node subject, object?[] items, bool matchesCase)
    {
        (_subject, _comparer, _index) = (subject, new(Order.Equal, matchesCase), new(() => new(items)));
        _otherTexts = new(TextOrder.Comparer(matchesCase));
        _allTexts = new(() => new(items.OfType<string>(), TextOrder.Comparer(matchesCase)));
        foreach (string item in items.OfType<string>())
        {
            byte[] text = Utf8Text.Encode(item);
            if (!TextOrder.IsSimple(text))
                _otherTexts.Add(item);
            else
                _simpleTexts.Add(Fold(text, text), (uint)Hash.Of(text), null);
        }
        _samples =
        [
            .. items
                .Where(item => item is not string { Length: > 0 })
                .GroupBy(item => item is bool ? item : item?.GetType())
                .Select(alike => Value.OfConstant(alike.First())),
        ];
    }

    [MethodImpl(Hot)]
    public override Truth Test(Scope scope)
    {
        Value value = _subject.Evaluate(scope);
        if (value.Kind == ValueKind.Unknown)
            return Truth.Unknown;
        if (!value.Bytes.IsEmpty && HasText(value.Bytes))
            return Truth.True;
        if (value.Kind != ValueKind.Empty && HasEqual(value, scope))
            return Truth.True;

        Truth result = Truth.False;
        foreach (ref Value sample in _samples.AsSpan())
        {
            Truth truth = _comparer.Test(value, sample, scope);
            if (truth == Truth.True)
                return truth;
            result = truth == Truth.Unknown ? truth : result;
        }
        return result;
    }

    [MethodImpl(Inline)]
    private ReadOnlySpan<byte> Fold(ReadOnlySpan<byte> text, Span<byte> room)
    {
        if (_comparer.MatchesCase)
            return text;
        for (int at = 0; at < text.Length; at++)
            room[at] = TextOrder.Lower(text[at]);
        return room[..text.Length];
    }

    [MethodImpl(Hot)]
    private bool HasText(ReadOnlySpan<byte> text)
    {
        if (!TextOrder.IsSimple(text))
            return _allTexts.Value.Contains(Utf8Text.Decode(text));
        Span<byte> room = text.Length <= LongestOnStack ? stackalloc byte[LongestOnStack] : new byte[text.Length];
        return _simpleTexts.Find(Fold(text, room)) >= 0
            || (_otherTexts.Count > 0 && _otherTexts.Contains(Utf8Text.Decode(text)));
    }

    [MethodImpl(Hot)]
    private bool HasEqual(in Value value, Scope scope)
    {
        Index index = _index.Value;
        if (index.HasNumbers && Conversions.TryNumber(value, null, scope, out Rational number, out _))
        {
            if (HasEqual(value, index, number.Identity, scope))
                return true;
        }
        return index.HasMoments
            && Conversions.TryMoment(value, null, scope, out DateValue moment)
            && (HasEqual(value, index, moment.Ticks, scope) || (moment.HasOffset && HasEqual(value, index, moment.UtcTicks, scope)));
    }

    [MethodImpl(Hot)]
    private bool HasEqual(in Value value, Index index, long key, Scope scope)
    {
        for (int link = index.First(key); link >= 0; link = index.Next(link))
        {
            if (_comparer.Test(value, index.ValueAt(link), scope) == Truth.True)
                return true;
        }
        return false;
    }

    /// <summary>The items, indexed by every number or date that they could mean in any notation.</summary>
    private sealed class Index
    {
        private readonly Dictionary<long, int> _first = [];
        private readonly List<(object Item, int Next)> _links = [];

        public Index(object?[] items)
        {
            var seen = new HashSet<object>();
            foreach (object item in items.OfType<object>().Where(seen.Add))
            {
                Value value = Value.OfConstant(item);
                if (value.Kind == ValueKind.Number)
                    Add(value.Number, value.Number);
                else if (value.Kind == ValueKind.Moment)
                    Add(value.Moment, item);
                else if (value.Kind == ValueKind.Text)
                    AddText(value.Bytes, item);
            }
        }

        public bool HasNumbers { get; private set; }

        public bool HasMoments { get; private set; }

        /// <returns>A link, or -1.</returns>
        public int First(long key) => _first.TryGetValue(key, out int link) ? link : -1;

        public int Next(int link) => _links[link].Next;

        public Value ValueAt(int link) =>
            _links[link].Item is Rational number ? Value.Of(number) : Value.OfConstant(_links[link].Item).Prepared();

        private void AddText(ReadOnlySpan<byte> text, object item)
        {
            if (NumberReading.TryRead(text, out NumberReading number))
            {
                Add(number.Either, item);
                if (number.IsAmbiguous)
                    Add(number.WithComma, item);
            }
            if (DateReading.TryRead(text, out DateReading date))
            {
                Add(date.Either, item);
                if (date.IsAmbiguous)
                    Add(date.DayFirst!.Value, item);
            }
        }

        private void Add(Rational number, object item)
        {
            HasNumbers = true;
            Add(number.Identity, item);
        }

        private void Add(DateValue moment, object item)
        {
            HasMoments = true;
            Add(moment.Ticks, item);
            if (moment.UtcTicks != moment.Ticks)
                Add(moment.UtcTicks, item);
        }

        private void Add(long key, object item)
        {
            _links.Add((item, First(key)));
            _first[key] = _links.Count - 1;
        }
    }
}
