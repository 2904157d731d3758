using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Says which of a field's values are odd by themselves. Each held value is judged once.</summary>
internal sealed class FieldJudge
{
    /// <summary>Most specific first. A test is put only to values that have one of its traits.</summary>
    private static readonly (Traits Needs, Func<FieldModel, ValueTest?> Make)[] Kinds =
    [
        (Traits.Any, PlaceholderTest.For),
        (Traits.Digit, SwappedDateTest.For),
        (Traits.Any, SpreadsheetDamageTest.For),
        (Traits.Digit, DraggedSeriesTest.For),
        (Traits.StartsMarkup, MarkupTest.For),
        (Traits.Question, LostCharacterTest.For),
        (Traits.NonAscii, MixedScriptTest.For),
        (Traits.NonAscii, CombiningTest.For),
        (Traits.Space | Traits.Control, SpacingTest.For),
        (Traits.Digit, OutOfRangeTest.For),
        (Traits.Any, NotationTest.For),
        (Traits.Digit, LostZerosTest.For),
        (Traits.Letter, TruncatedTest.For),
        (Traits.Bracket, BracketTest.For),
        (Traits.Letter, TypoTest.For),
        (Traits.Digit, TemplateTest.For),
        (Traits.Any, WrongTypeTest.For),
        (Traits.Any, PatternTest.For),
        (Traits.Digit, OutlierTest.For),
    ];

    private readonly (Traits Needs, ValueTest Test)[] _tests;
    private readonly int[] _soundEntries;

    [MethodImpl(Hot)]
    public FieldJudge(FieldModel field)
    {
        Field = field;
        _tests =
            field.Filled == 0
                ? []
                :
                [
                    .. Kinds
                        .Where(kind => field.Traits.Has(kind.Needs) || !field.Gathered.IsComplete)
                        .Select(kind => (kind.Needs, Test: kind.Make(field)!))
                        .Where(kind => kind.Test is not null),
                ];
        Verdicts = new Oddity?[field.HeldEntries];
        for (int index = 0; index < Verdicts.Length; index++)
        {
            ref Entry entry = ref field.Entries[index];
            if (
                entry.Count > 0
                && Judge(entry.Span, entry.Traits, entry.Count) is { } oddity
                && !IsOnlyGremlins(oddity, field.Gathered.Held[index])
            )
            {
                (Verdicts[index], HasOddValues) = (oddity, true);
            }
        }
        _soundEntries = new int[Verdicts.Length];
        for (int id = 0; id < _soundEntries.Length; id++)
        {
            int entry = field.EntryOf(id);
            _soundEntries[id] = entry >= 0 && Verdicts[entry] is not null ? HeldValues.Absent : entry;
        }
    }

    public FieldModel Field { get; }

    /// <summary>By entry.</summary>
    public Oddity?[] Verdicts { get; }

    public bool HasOddValues { get; }

    /// <summary>The entry of a held value that is filled and not odd; else a negative number.</summary>
    [MethodImpl(Inline)]
    public int SoundEntryOf(int id) => id < 0 ? id : _soundEntries[id];

    /// <summary>For a held value's number.</summary>
    [MethodImpl(Inline)]
    public Oddity? VerdictOf(int id) => _soundEntries[id] == HeldValues.Absent ? Verdicts[Field.EntryOf(id)] : null;

    /// <summary>For a value that is not held.</summary>
    [MethodImpl(Hot)]
    public Oddity? Judge(ReadOnlySpan<byte> written)
    {
        if (Field.Table.Emptiness.IsEmpty(written))
            return null;
        Traits traits = ValueTraits.Of(written);
        if (!Field.Table.NeedsCleaning(written, traits, out byte[] cleaned))
            return Judge(written, traits, 1);
        int entry = Field.Find(Utf8Text.Decode(cleaned));
        return entry >= 0 ? Verdicts[entry]
            : cleaned.Length == 0 ? null
            : Judge(cleaned, ValueTraits.Of(cleaned), 1) is { } oddity && !IsOnlyGremlins(oddity, written) ? oddity
            : null;
    }

    [MethodImpl(Hot)]
    private Oddity? Judge(ReadOnlySpan<byte> text, Traits traits, long count)
    {
        var value = new SeenValue(text, traits, count, Field.Reader.Read(text));
        foreach ((Traits needs, ValueTest test) in _tests)
        {
            if (traits.Has(needs) && test(value) is { } oddity)
                return traits.Has(Traits.NonAscii) && IsGarbled(value.ToString()) ? null : oddity;
        }
        return null;
    }

    /// <summary>Cleaning makes a space of a no-break space, which may still part a word or a number.</summary>
    private bool IsOnlyGremlins(Oddity oddity, ReadOnlySpan<byte> written)
    {
        if (
            oddity.Kind is not (OddKind.WrongType or OddKind.Typo or OddKind.MixedFormat)
            || !ValueTraits.Of(written).Has(Traits.NonAscii | Traits.Control)
        )
        {
            return false;
        }

        string text = Utf8Text.Decode(written),
            joined = string.Concat(text.Where(character => !Characters.IsGremlin(character)));
        return joined != text
            && (
                joined == oddity.Suggested
                || (oddity.Kind == OddKind.WrongType && Field.Reader.Read(Utf8Text.Encode(joined)).Fits)
            );
    }

    private static bool IsGarbled(string text) =>
        text.Any(character => character == '\uFFFD' || Characters.IsC1(character)) || Mojibake.Examine(text).IsGarbled;
}
