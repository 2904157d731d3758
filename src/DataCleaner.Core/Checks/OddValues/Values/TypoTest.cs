using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>
/// A rare value a slip or two from a far commoner one. How much commoner depends on the field: on whether it has many
/// rare values in any case, on whether its sound values are themselves a slip apart, and on whether slips abound.
/// </summary>
internal sealed class TypoTest
{
    private const int MostTargets = 20_000,
        FewTargets = 300,
        LongestCompared = 200,
        LongValue = 16,
        MostSurveyed = 5000;

    private readonly FieldModel _field;
    private readonly NearValues _targets;
    private readonly HashSet<string> _shapes = [];
    private readonly Lazy<Dictionary<ulong, long>> _triples;

    // Categories, which have few rare values; as against names.
    private readonly bool _isClosed;

    // Codes such as NH and NY, among which nearness means nothing.
    private readonly bool _isCrowded;
    private readonly bool _isSloppy;

    // People spell their names in every way, and tickers are made of any letters.
    private readonly bool _hasNames;

    private TypoTest(FieldModel field, List<(string Text, long Count)> targets)
    {
        (_field, _targets, _triples) = (field, new NearValues(targets), new(CountTriples));
        _hasNames = field.Name.EndsWith("name", StringComparison.OrdinalIgnoreCase);
        int sound = 0,
            crowded = 0,
            repeatedSlips = 0;
        foreach ((string text, long count) in targets.Take(MostSurveyed))
        {
            List<NearValue> near = _targets
                .Near(text, 1)
                .FindAll(other => other.Slips > 0 && Slips.MayBeSlip(text, other.Text));
            if (near.Exists(other => other.Count >= 5 * count) && (!Slips.IsCode(text) || count * 20 < _targets.Most))
            {
                repeatedSlips += count > 2 && !Slips.IsCode(text) ? 1 : 0;
                continue;
            }
            (sound, crowded) = (sound + 1, crowded + (near.Exists(other => other.Count * 5 > count) ? 1 : 0));
            _shapes.Add(ShapeOf(text));
        }
        _isCrowded = crowded >= 2 && crowded * 4 > sound;

        Entry[] rare =
        [
            .. field
                .Entries.Take(field.HeldEntries)
                .Where(entry => entry is { Count: 1 or 2, Placeholder: 0, Text.Count: <= LongestCompared }),
        ];
        int step = 1 + (rare.Length / MostSurveyed);
        long slips = 0,
            strangers = field.Gathered.Totals.Unheld;
        for (int i = 0; i < rare.Length; i += step)
        {
            (string text, long count) = (rare[i].ToString(), rare[i].Count);
            if (_targets.Near(text, 1).Exists(near => IsCandidate(text, count, near)))
                slips += step;
            else
                strangers += count * step;
        }
        _isClosed = strangers <= (field.Real < 100 ? 0.2 : 0.1) * field.Real;
        slips += _isCrowded ? 0 : repeatedSlips;
        double byChance = _isCrowded ? 0 : (double)crowded / Math.Max(1, sound);
        _isSloppy =
            slips >= Math.Min(4, sound + 1) && slips >= 3 && slips >= (rare.Length + repeatedSlips) * (0.25 + byChance);
    }

    public static ValueTest? For(FieldModel field)
    {
        if (
            field.Type is not (FieldType.Text or FieldType.Boolean)
            || field.IsProse
            || field.Gathered.Totals.Unheld * 4 > field.Real
        )
        {
            return null;
        }

        List<(string, long)> targets =
        [
            .. field
                .Entries.Take(field.HeldEntries)
                .Where(entry =>
                    entry.Count >= (entry.Text.Count >= LongValue ? 2 : 3)
                    && entry is { Placeholder: not PlaceholderKind.Sign, Text.Count: >= 2 and <= LongestCompared }
                    && entry.Traits.Has(Traits.Letter)
                )
                .OrderByDescending(entry => entry.Count)
                .Take(MostTargets)
                .Select(entry => (entry.ToString(), entry.Count)),
        ];
        return targets.Count == 0 ? null : new TypoTest(field, targets).Test;
    }

    private Oddity? Test(in SeenValue value)
    {
        if (value.Count * 2 > _targets.Most || value.Text.Length > LongestCompared)
            return null;
        (string text, long count) = (value.ToString(), value.Count);
        List<NearValue> near = _targets.Near(text, 1).FindAll(target => IsTypoOf(text, count, target));
        if (near.Count == 0 && (_isClosed || _isSloppy) && _targets.Count <= FewTargets && text.Length >= 4)
        {
            near =
            [
                .. _targets
                    .Near(text, 2)
                    .Concat(_targets.Smudged(text))
                    .Where(target => IsTypoOf(text, count, target))
                    .Distinct(),
            ];
        }

        if (near.Count == 0)
            return null;

        near = [.. near.OrderBy(target => target.Slips).ThenByDescending(target => target.Count)];
        bool isClear = near.Count == 1 || near[1].Slips > near[0].Slips || near[0].Count >= 5 * near[1].Count;
        return new Oddity(
            OddKind.Typo,
            $"It stands {(count == 1 ? "once" : Visible.Count(count, "time"))}, and {Oddity.Quoted(near[0].Text)} {Visible.Count(near[0].Count, "time")}",
            isClear ? near[0].Text : null
        );
    }

    private bool IsCandidate(string text, long count, NearValue target) =>
        target.Count >= (text.Length >= LongValue ? 2 : 3) * count
        && Slips.MayBeSlip(text, target.Text)
        && !((_isCrowded || Slips.IsCode(target.Text)) && _shapes.Contains(ShapeOf(text)));

    private bool IsTypoOf(string text, long count, NearValue target)
    {
        if (!IsCandidate(text, count, target))
            return false;
        double ratio = (double)target.Count / count;
        int length = Slips.WordLength(text, target.Text);
        if (target.Slips == 0)
            return ratio >= 10 && _isClosed && _targets.Count <= FewTargets && (length > 2 || _targets.Count <= 3);
        if (target.Slips > 1)
        {
            return _isClosed
                && (!IsLikeAnId(text) || (_isSloppy && Slips.IsOneLetterThroughout(text, target.Text)))
                && (
                    _isSloppy
                        ? ratio >= 5 && target.Text.Length >= 6
                        : ratio >= 20
                            && count == 1
                            && length >= 8
                            && _targets.Count <= 50
                            && (text.Length != target.Text.Length || Slips.HasSameLetters(text, target.Text))
                );
        }

        if (_isSloppy)
            return target.Text.Length <= 3 ? ratio >= 10 : ratio >= 5 || count == 1;
        if (IsLikeAnId(text))
            return false;
        if (target.Text.Length <= 3)
        {
            return ratio >= 30
                && _targets.Count <= 3
                && _isClosed
                && text.Length > 1
                && text.Any(char.IsLower)
                && count <= 2;
        }

        if (
            _targets.Count > 50
            && (_hasNames || !text.Any(letter => char.IsLower(letter) || letter == ' '))
            && !Slips.HasSameLetters(text, target.Text)
        )
        {
            return false;
        }

        // Sound words are often one letter apart, or differ in their ending; they are seldom a swap or a dropped letter apart.
        if (Slips.MayBeOtherWord(text, target.Text))
        {
            return _isClosed
                && count <= 2
                && length >= 5
                && (_targets.Count <= 50 ? ratio >= 20 : ratio >= 10 && IsUnlikeTheRest(text));
        }

        return _isClosed && _targets.Count <= 50
            ? (count <= 3 || ratio >= 40)
                && ratio
                    >= (
                        text.Length >= LongValue ? 2
                        : length >= 6 ? 5
                        : 15
                    )
            : (count == 1 || (ratio >= 50 && count <= 3))
                && length >= 6
                && ratio >= (_isClosed ? 3 : 5)
                && (ratio >= 20 || IsUnlikeTheRest(text));
    }

    private bool IsLikeAnId(string text) =>
        text.Any(char.IsDigit) && !text.Contains(" ") && _shapes.Contains(ShapeOf(text));

    private static string ShapeOf(string text) => PatternTest.ShapeOf(Utf8Text.Encode(text));

    /// <summary>Whether it has three letters in a row that no other value has.</summary>
    private bool IsUnlikeTheRest(string text) =>
        TriplesOf(Utf8Text.Encode(text))
            .Any(triple => !_triples.Value.TryGetValue(triple, out long count) || count == 1);

    private Dictionary<ulong, long> CountTriples()
    {
        var counts = new Dictionary<ulong, long>();
        foreach (Entry entry in _field.Entries.Where(entry => entry.Count > 0).Take(4 * MostTargets))
        {
            foreach (ulong triple in TriplesOf(entry.Text))
                counts.Increase(triple);
        }
        return counts;
    }

    private static IEnumerable<ulong> TriplesOf(IReadOnlyList<byte> text) =>
        Enumerable
            .Range(0, Math.Max(0, Math.Min(text.Count, LongestCompared) - 2))
            .Select(at => (ulong)((text[at] << 16) | (text[at + 1] << 8) | text[at + 2]) | 0x202020);
}
