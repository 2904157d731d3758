using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Drift;

/// <summary>Compares the listed values of a field with those of earlier deliveries.</summary>
internal sealed class ValueDrift
{
    // A common value had at least this share in every delivery. Among names and remarks, a run of one value is nothing
    // strange, so more is asked of those. It has vanished if under a twentieth of its share is left.
    private const double CommonIfClosed = 0.05,
        CommonIfOpen = 0.1,
        Left = 0.05;

    // This share of all values must have moved between the listed ones. A value counts if its own move is hardly
    // chance.
    private const double LeastMoved = 0.35,
        Notable = 8;

    // A list with a value that is rarer than this has probably not shown all its values yet.
    private const int FewestOfSettled = 5;

    private const int MostNamed = 3;

    private readonly FieldHistory _before,
        _now;
    private readonly Func<string, long> _countOf;
    private readonly string[] _added;

    private ValueDrift(FieldHistory before, FieldHistory now, Column column)
    {
        (_before, _now, _countOf) = (before, now, FieldSurvey.Counter(column));
        _added = ByShare(
            now,
            now.Values.Keys.Where(value => now.Values[value].Most > 0 && !before.Values.ContainsKey(value))
        );
    }

    /// <returns>Null if the field's values are expected to change.</returns>
    public static ValueDrift? For(FieldHistory before, FieldHistory now, Column column)
    {
        if (before.Count == 0 || now.Count == 0 || before.IsTemporal || !before.IsLike(now))
            return null;

        // A short list of ids, such as those of shops, is judged like any other unless new ids have replaced old ones.
        var drift = new ValueDrift(before, now, column);
        bool isId = FieldNames.SaysIdentifier(now.Name),
            advances = isId
                ? (before.IsNumeric && !(before.IsClosed && now.IsClosed))
                    || drift._added.Any(value => value.Any(char.IsDigit))
                : (before.Advances && now.Advances)
                    || (
                        !before.IsNumeric
                        && before.Values.Count > 0
                        && Advancing.AreLaterCodes([.. before.Values.Keys], [.. now.Values.Keys])
                    );
        return advances ? null : drift;
    }

    public string? Vanished()
    {
        string[] gone = ByShare(
            _before,
            _before.Values.Keys.Where(value =>
                _before.Values[value].Least is var share
                && share >= (_before.IsClosed ? CommonIfClosed : CommonIfOpen)
                && ShareNow(value) <= share * Left
                && Shares.Surprise(share, _before.Count, ShareNow(value), _now.Count) >= Shares.Significant
            )
        );
        if (gone is not [var first, ..])
            return null;
        return $"The value {Phrases.Shown(first)} has {(ShareNow(first) == 0 ? "" : "almost ")}vanished. "
            + $"It was {Shares.Percent(_before.Values[first].Least)} of the values in the baseline"
            + (gone.Length == 1 ? "" : $". The same goes for {Named(gone.Skip(1))}");
    }

    public string? Shifted()
    {
        // A number that the baseline does not list may have had any share.
        (string Value, double Old, double Share)[] moved =
        [
            .. _before
                .Values.Keys.Concat(_before.IsNumeric && !_before.IsClosed ? [] : _added)
                .Select(value =>
                    (Value: value, Old: _before.ShareOf(value).NearestTo(ShareNow(value)), Share: ShareNow(value))
                )
                .Where(each => Surprise(each.Old, each.Share) >= Notable)
                .OrderByDescending(each => Math.Abs(each.Share - each.Old))
                .ThenBy(each => each.Value, StringComparer.Ordinal),
        ];
        double gained = moved.Sum(each => Math.Max(0, each.Share - each.Old)),
            lost = moved.Sum(each => Math.Max(0, each.Old - each.Share));
        if (
            Math.Max(gained, lost) < LeastMoved
            || moved.Sum(each => Surprise(each.Old, each.Share)) < Shares.Significant + Notable
        )
        {
            return null;
        }

        (string value, double old, double share) = moved[0];
        string before =
            _before.Values.ContainsKey(value) ? $"was {Shares.Percent(old)}"
            : _before.IsClosed ? "did not occur"
            : "was rare or absent";
        return $"The mix of values has shifted. {Phrases.Shown(value)} is {Shares.Percent(share)} of them, but {before} in the baseline";
    }

    public string? NewInList(Column column)
    {
        if (!_before.IsClosed)
            return null;

        bool isSettled = _before.Values.Values.All(share =>
            share.Most == 0 || share.Most * _before.Count >= FewestOfSettled - 0.5
        );
        IEnumerable<string> present =
            _now.IsClosed ? _added
            : _now.IsNumeric
                ? column
                    .Magnitudes.Values.Take(2 * FieldHistory.LongestList)
                    .Select(number => number.ToString("R", CultureInfo.InvariantCulture))
            : column
                .Values.Where(value => value.IsReal)
                .Take(2 * FieldHistory.LongestList)
                .Select(value => value.ToString());
        string[] added =
        [
            .. present
                .Where(value => _before.ShareOf(value).Most == 0)
                .Where(value => isSettled || Surprise(0, ShareNow(value)) >= Notable)
                .Distinct(),
        ];
        int known = _before.Values.Values.Count(share => share.Most > 0);
        return added.Length == 0
            ? null
            : $"The field had only {Visible.Count(known, "different value")} in the baseline. Now it also has {Named(added)}";
    }

    private static string[] ByShare(FieldHistory field, IEnumerable<string> values) =>
        [
            .. values
                .OrderByDescending(value => field.Values[value].Least)
                .ThenBy(value => value, StringComparer.Ordinal),
        ];

    private static string Named(IEnumerable<string> values) =>
        Visible.List([.. values.Select(value => Phrases.Shown(value))], MostNamed);

    private double ShareNow(string value) => Math.Min(1, (double)_countOf(value) / _now.Count);

    private double Surprise(double old, double share) => Shares.Surprise(old, _before.Count, share, _now.Count);
}
