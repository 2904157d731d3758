using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A rare value a slip or two from a far commoner one.</summary>
internal sealed class TypoTest
{
    private const int FewestOfTarget = 3,
        MostTargets = 20_000,
        FewTargets = 300,
        LongestCompared = 200;

    private readonly FieldModel _field;
    private readonly NearValues _targets;

    // The share of cells that are rare and like no common value: low for categories, high for names.
    private readonly double _openness;
    private readonly int _slips;

    private TypoTest(FieldModel field, List<(string, long)> targets)
    {
        (_field, _targets) = (field, new NearValues(targets));
        long strangers = field.Gathered.Totals.Unheld;
        foreach (Entry entry in field.Entries.Take(field.HeldEntries))
        {
            if (entry.Count is 0 or >= FewestOfTarget || entry.Placeholder != 0)
                continue;
            if (entry.Text.Count <= LongestCompared && _targets.Near(entry.ToString(), 1).Any(near => near.Count >= 3 * entry.Count && IsSlipOf(entry.ToString(), near)))
                _slips++;
            else
                strangers += entry.Count;
        }
        _openness = (double)strangers / field.Real;
    }

    /// <summary>Whether slips are so many that chance does not explain them.</summary>
    private bool IsSloppy => _slips >= 4 && _slips >= 0.02 * _openness * _field.Real + (2 * Math.Sqrt(_openness * _field.Real * 0.05)) + 2;

    private bool IsClosed => _openness <= 0.1;

    public static ValueTest? For(FieldModel field)
    {
        if (field.Type is not (FieldType.Text or FieldType.Boolean) || field.IsProse || field.Gathered.Totals.Unheld * 4 > field.Real)
            return null;
        List<(string, long)> targets =
        [
            .. field.Entries.Take(field.HeldEntries)
                .Where(entry => entry is { Count: >= FewestOfTarget, Placeholder: not PlaceholderKind.Sign, Text.Count: >= 2 and <= LongestCompared } && entry.Traits.Has(Traits.Letter))
                .OrderByDescending(entry => entry.Count)
                .Take(MostTargets)
                .Select(entry => (entry.ToString(), entry.Count)),
        ];
        return targets.Count == 0 ? null : new TypoTest(field, targets).Test;
    }

    private Oddity? Test(in SeenValue value)
    {
        if (value.Count * 3 > _targets.Most || value.Text.Length > LongestCompared)
            return null;
        string text = value.ToString();
        long count = value.Count;
        List<NearValue> near = [.. _targets.Near(text, 1).Where(target => IsTypoOf(text, count, target))];
        if (near.Count == 0 && _openness <= 0.25 && _targets.Count <= FewTargets && text.Length >= 4)
            near = [.. _targets.Near(text, 2).Concat(_targets.Smudged(text)).Where(target => IsTypoOf(text, count, target)).Distinct()];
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

    private bool IsTypoOf(string text, long count, NearValue target)
    {
        double ratio = (double)target.Count / count;
        if (ratio < 3 || !IsSlipOf(text, target))
            return false;
        int length = Slips.WordLength(text, target.Text);
        if (target.Slips == 0)
            return ratio >= 10 && IsClosed && (length > 2 || _targets.Count <= 3);
        if (target.Text.Length <= 3)
            return IsSloppy ? ratio >= 10 && (text.Length != target.Text.Length || (_targets.Count <= 60 && count <= 3) || !text.All(char.IsUpper)) : ratio >= 30 && _targets.Count <= 3 && _openness < 0.01 && text.Any(char.IsLower) && text.Length > 1;
        if (IsSloppy)
            return target.Slips == 1 ? (count == 1 && target.Text.Length >= 6) || ratio >= 5 : ratio >= 5 && target.Text.Length >= 6;
        if (target.Slips > 1)
            return IsClosed && ratio >= 20 && count <= 2 && length >= 8;
        return IsClosed ? ratio >= (length >= 6 ? 5 : 15) && (count <= 3 || ratio >= 40) : count == 1 && ratio >= 5 && length >= 8;
    }

    private static bool IsSlipOf(string text, NearValue target) => text != target.Text && Slips.MayBeSlip(text, target.Text);
}
