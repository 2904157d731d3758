using System.Text.RegularExpressions;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Drift;

/// <summary>Finds a field that holds another type of value, or writes its dates or numbers in another way.</summary>
internal static class TypeDrift
{
    // At least this share of the values must have changed, and this share of the dates must be in a field's format.
    private const double LeastChanged = 0.5,
        LeastInFormat = 0.75;

    // Five values against five. Few fields are mixed enough to flip by chance, so less is asked than of other shares.
    private const double Significant = 13;

    /// <returns>What changed, or null.</returns>
    public static string? Of(FieldHistory before, FieldHistory now)
    {
        if (before.Count == 0 || now.Count == 0)
            return null;
        if (before.Type != now.Type && !(before.IsTemporal && now.IsTemporal) && HasOtherMakeup(before, now))
            return $"The field holds {Plural(now.Type)}, but held {Plural(before.Type)} in the baseline";
        if (before.IsTemporal && now.IsTemporal && HasOtherDateFormat(before, now))
            return $"The dates are written as {now.Format}, but were written as {before.Format} in the baseline";
        return
            before.Type == FieldType.Number
            && now.Type == FieldType.Number
            && (DecimalMarkOf(before), DecimalMarkOf(now)) is ({ } old, { } mark)
            && old != mark
            && Math.Min(before.Makeup.Value.Fractional, now.Makeup.Value.Fractional) >= LeastChanged
            && Shares.Surprise(1, before.Count, 0, now.Count) >= Significant
            ? $"The numbers are written as {now.Format}, but were written as {before.Format} in the baseline"
            : null;
    }

    private static bool HasOtherMakeup(FieldHistory before, FieldHistory now)
    {
        bool Differs(Func<Makeup, double> shareOf) =>
            (shareOf(before.Makeup.Value), shareOf(now.Makeup.Value)) is var (old, share)
            && Math.Abs(share - old) >= LeastChanged
            && Shares.Surprise(old, before.Count, share, now.Count) >= Significant;
        return Differs(makeup => makeup.Whole)
            || Differs(makeup => makeup.Fractional)
            || Differs(makeup => Math.Min(1, makeup.Whole + makeup.Fractional))
            || Differs(makeup => makeup.Dates);
    }

    private static bool HasOtherDateFormat(FieldHistory before, FieldHistory now)
    {
        if (before.Format == now.Format || Math.Min(before.InFormat, now.InFormat) < LeastInFormat)
            return false;

        // Whether a format pads, abbreviates or has fractions of a second depends on the dates that happen to occur.
        string Essence(string? format)
        {
            string essence = Regex.Replace(format ?? "", @"[.,][fF]+|(?<=MMM)M|(?<=([dHh]))\1|(?<=(?<!M)M)M(?!M)", "");
            return before.IsDayOrderGuessed || now.IsDayOrderGuessed ? essence.Replace('M', 'd') : essence;
        }
        return Essence(before.Format) != Essence(now.Format)
            && Shares.Surprise(Math.Min(1, before.InFormat), before.Count, Math.Max(0, 1 - now.InFormat), now.Count)
                >= Significant;
    }

    private static string? DecimalMarkOf(FieldHistory field) =>
        Regex.Match(field.Format ?? "", "(?<=234).(?=5)") is { Success: true } mark ? mark.Value : null;

    private static string Plural(FieldType type) =>
        type switch
        {
            FieldType.Integer => "whole numbers",
            FieldType.Number => "decimal numbers",
            FieldType.Date or FieldType.DateTime => "dates",
            FieldType.Time => "times",
            FieldType.Boolean => "yes or no",
            _ => "text",
        };
}
