using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.Typo;

/// <summary>Compares each rare value with the common values of its field.</summary>
internal static class ValueTypos
{
    private const int MostTargets = 20_000,
        Longest = 200;

    public static ValueJudge? Learn(Column column)
    {
        if (
            column.Type is not (FieldType.Text or FieldType.Boolean)
            || column.IsProse
            || column.Stored.Totals.Loose * 4 > column.Real
        )
        {
            return null;
        }

        long most = column.Values.Max(value => IsTerm(value) ? value.Count : 0);
        var model = new Lazy<TypoModel>(() => ModelOf(column));
        return most < 2
            ? null
            : (in value) =>
                IsTerm(value)
                && !value.Has(Traits.Unusual)
                && TypoModel.MayBeTypo(value.Count, most)
                && !model.Value.IsBlind
                    ? Judge(column, model.Value, value)
                    : null;
    }

    private static bool IsTerm(in ColumnValue value) =>
        value is { Count: > 0, Length: >= 2 and <= Longest, Placeholder: not PlaceholderKind.Sign }
        && value.Has(Traits.Letter);

    /// <summary>K. Möller and K. Müller may both have collected.</summary>
    private static bool IsPersonsName(Column column, string text) =>
        FieldNames.SaysPerson(column.Name)
        || (text is [_, '.', ' ', _, ..] && char.IsUpper(text[0]) && char.IsUpper(text[3]));

    private static TypoModel ModelOf(Column column)
    {
        List<TextCount> terms =
        [
            .. column
                .Values.Take(column.HeldCount)
                .Where(value => IsTerm(value))
                .Select(value => new TextCount(value.ToString(), value.Count))
                .OrderByDescending(term => term.Count),
        ];
        var targets = new NearIndex(
            [.. terms.TakeWhile(term => term.Count > 1).Where(term => !term.Text.Contains("  ")).Take(MostTargets)]
        );
        return new TypoModel(terms, targets, column.Stored.Totals.Loose);
    }

    private static Claim? Judge(Column column, TypoModel model, in ColumnValue value)
    {
        string text = value.ToString();
        if (model.Judge(text, value.Count, IsPersonsName(column, text)) is not { } typo)
            return null;

        // The nearer value may itself be a typo of a commoner one.
        TextCount target = typo.Target;
        double ifWrong = typo.IfWrong;
        if (model.Judge(target.Text, target.Count) is { Odds: >= 1 } further)
            (target, ifWrong) = (further.Target, ifWrong * further.IfWrong * Evidence.FromOdds(further.Odds));

        bool isVariant = Fingerprint.InOrder(text) == Fingerprint.InOrder(target.Text);
        if (isVariant && Words.LosesCapitals(text, target.Text))
            ifWrong = Math.Min(ifWrong, Evidence.Probable);

        double confidence = Evidence.FromOdds(typo.Odds);
        return new Claim(
            isVariant && column.IsFreeText ? Math.Min(confidence, Evidence.Doubtful) : confidence,
            $"It occurs {Phrases.Times(value.Count)}; {Phrases.Quoted(target.Text)} occurs {Phrases.Times(target.Count)}",
            target.Text,
            ifWrong
        )
        {
            IsGarbled = true,
            AlsoFoundBy = isVariant ? AuditCheck.PseudoDuplicate : null,
        };
    }
}
