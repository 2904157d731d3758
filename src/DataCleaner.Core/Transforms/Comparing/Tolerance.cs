using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Comparing;

/// <summary>Says whether two values mean the same number, give or take a little, the same moment or the same truth value.</summary>
internal sealed class Tolerance(double most, Table first, Table second)
{
    // A decimal holds this many digits exactly.
    private const int MostDigits = 28;

    private static readonly FieldNotation Unknown = new();

    private readonly decimal _most = (decimal)Math.Min(most, 1e28);
    private readonly FieldNotation[] _first = FieldNotation.Survey(first),
        _second = FieldNotation.Survey(second);

    private string? _ofEqualText,
        _ofUnknownOrder;

    /// <summary>Whether even values that are written alike must be compared.</summary>
    public bool DoubtsEqualText(FieldPairing fields) =>
        Enumerable
            .Range(0, fields.First.FieldCount)
            .Any(nth => _first[fields.First.FieldAt(nth)].Contradicts(_second[fields.Second.FieldAt(nth)]));

    public bool Accepts(ReadOnlySpan<byte> before, int firstField, ReadOnlySpan<byte> after, int secondField)
    {
        FieldNotation ours = _first.ElementAtOrDefault(firstField) ?? Unknown,
            theirs = _second.ElementAtOrDefault(secondField) ?? Unknown;
        bool isSameText = before.SequenceEqual(after);
        if (isSameText && !ours.Contradicts(theirs))
            return true;

        before = FieldNotation.Plain(before);
        after = FieldNotation.Plain(after);
        bool isAccepted = isSameText;
        if (NumberIn(before, ours, theirs) is { } old && NumberIn(after, theirs, ours) is { } changed)
        {
            isAccepted = old.Unit == changed.Unit && Math.Abs(old.Value - changed.Value) <= _most;
        }
        else if (IsDate(before, out WrittenDate one) && IsDate(after, out WrittenDate other))
        {
            // Where a field does not show its order, the dates must be equal either way.
            bool withDayFirst = AreEqual(one, ours.IsDayFirst ?? true, other, theirs.IsDayFirst ?? true),
                withMonthFirst = AreEqual(one, ours.IsDayFirst ?? false, other, theirs.IsDayFirst ?? false);
            isAccepted = (withDayFirst && withMonthFirst) || (isSameText && MomentOf(one, true) is null);
            if (withDayFirst != withMonthFirst)
            {
                _ofUnknownOrder ??=
                    $"'{Visible.Text(Utf8Text.Decode(before))}' and '{Visible.Text(Utf8Text.Decode(after))}' in the field '{first.Fields.NameOf(firstField)}' may be the same date, "
                    + $"but the other dates of {(ours.IsDayFirst is null && one.Order == DateOrder.YearLast ? first : second).Name} do not show whether the day or the month comes first. "
                    + "Such dates are listed as changed. To settle it, first convert that table with Convert-FieldDate -From.";
            }
        }
        else if (IsTrueOrFalse(before))
        {
            isAccepted = Utf8Text.Decode(before).Equals(Utf8Text.Decode(after), StringComparison.OrdinalIgnoreCase);
        }

        if (isSameText && !isAccepted)
        {
            _ofEqualText ??=
                $"'{Visible.Text(Utf8Text.Decode(before))}' in the field '{first.Fields.NameOf(firstField)}' is listed as changed, although both tables have that text. "
                + "The tables use different decimal marks or put the day and month in a different order, so it means something else in each.";
        }
        return isAccepted;
    }

    /// <summary>Explains the differences that may not look like any.</summary>
    public void Warn()
    {
        foreach (string warning in new[] { _ofEqualText, _ofUnknownOrder }.OfType<string>())
            first.Host.Warn(warning);
    }

    /// <summary>Excel writes TRUE, PowerShell True, and JSON true.</summary>
    private static bool IsTrueOrFalse(ReadOnlySpan<byte> text) =>
        text.Length is 4 or 5 && Utf8Text.Decode(text).ToUpperInvariant() is "TRUE" or "FALSE";

    private static bool IsDate(ReadOnlySpan<byte> text, out WrittenDate date) =>
        DateScanner.TryRead(text, DateWords.European, out date);

    private static bool AreEqual(WrittenDate one, bool hasDayFirst, WrittenDate other, bool otherHasDayFirst) =>
        (one.Parts & ~DateParts.Time) == (other.Parts & ~DateParts.Time)
        && MomentOf(one, hasDayFirst) is { } moment
        && moment == MomentOf(other, otherHasDayFirst);

    private static long? MomentOf(WrittenDate date, bool isDayFirst) =>
        (date.Resolve(isDayFirst) ?? date.Resolve(!isDayFirst))?.Ticks - (date.OffsetMinutes * TimeSpan.TicksPerMinute);

    /// <summary>Digits with a leading zero are a code, whose zeros matter.</summary>
    private static (decimal Value, string? Unit)? NumberIn(ReadOnlySpan<byte> text, FieldNotation own, FieldNotation other)
    {
        byte mark = own.DecimalMark ?? WrittenNumber.Point;
        if (
            !(WrittenNumber.TryRead(text, mark, out WrittenNumber number) || WrittenNumber.TryRead(text, WrittenNumber.Other(mark), out number))
            || number.HasLeadingZero
            || number.IntegerDigits + number.Decimals > MostDigits
            || Math.Abs(number.Value) is >= 1e28 or (> 0 and < 1e-20)
            || !decimal.TryParse(number.Rewrite(text, WrittenNumber.Point), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        )
        {
            return null;
        }

        // A sign that one export puts on the whole field, and the other leaves off, is only a cell's format.
        bool isFormat = number.Unit is not null && own.HasOnly(number.Unit) && !other.HasUnits;
        return number.Unit switch
        {
            "%" when isFormat => (value / 100, null),
            { } unit when isFormat && Units.IsCurrency(unit) => (value, null),
            _ => (value, number.Unit),
        };
    }
}
