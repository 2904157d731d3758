using System.Text.RegularExpressions;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Finds new values in a list that look as if a spreadsheet rewrote them, compared with the rest of their field.
/// </summary>
internal sealed class SpreadsheetRewrites(Table table)
{
    private const int SampleSize = 1000,
        MostRecordsSampled = 100_000;

    private static readonly Regex Rounded = new(@"^-?[0-9]([.,][0-9]+)?E\+[0-9]{2}$"),
        PaddedPart = new("(^|[-/.])0[0-9]([-/. ]|$)"),
        UnpaddedPart = new("(^|[-/.])[0-9]([-/. ]|$)");

    private readonly List<(int Field, CellChange Change)> _suspects = [];

    /// <summary>
    /// Call for an entry that changes its cell. -Reverse is exempt, because it restores odd values on purpose.
    /// </summary>
    public void Add(int field, CellChange change)
    {
        bool isConvertedDate = change.Reason == "Date" && DateIn(change.New)?.Order == DateOrder.YearFirst;
        bool isSuspect = IsDigits(change.New) || Rounded.IsMatch(change.New) || DateIn(change.New) is not null;
        if (isSuspect && !change.IsReversed && !isConvertedDate)
            _suspects.Add((field, change));
    }

    /// <summary>Reads the start of the table, if there are suspects.</summary>
    /// <param name="isListed">Whether the list has an entry for a record's field.</param>
    public string? Warning(string listName, Func<long, int, bool> isListed)
    {
        if (_suspects.Count == 0)
            return null;
        Dictionary<int, OtherValues> others = Sample(isListed);
        var odd = _suspects.FindAll(suspect => others[suspect.Field].AreUnlike(suspect.Change));
        if (odd is not [var (field, first), ..])
            return null;
        string example = others[field].Example is { } other
            ? $", beside values such as {CellChange.Quoted(other)}"
            : "";
        return $"In {ChangeList.Entries(odd.Count)} of {listName}, the new value looks as if a spreadsheet rewrote it. It was applied anyway. "
            + $"The first is {CellChange.Quoted(first.New)} in '{table.Fields.NameOf(field)}' of record {first.Record}{example}. "
            + "If that is wrong, make the list again, and import its columns into the spreadsheet as text.";
    }

    private static bool IsDigits(string value) => value.Length > 0 && value.All(digit => digit is >= '0' and <= '9');

    private static WrittenDate? DateIn(string value) =>
        DateScanner.TryRead(Utf8Text.Encode(value), DateWords.European, out WrittenDate date)
        && date.Order is not (DateOrder.None or DateOrder.Compact)
        && (date.Parts & DateParts.Month) != 0
        && (date.Order, date.Parts) is not (DateOrder.YearFirst, DateParts.Year | DateParts.Month)
            ? date
            : null;

    private Dictionary<int, OtherValues> Sample(Func<long, int, bool> isListed)
    {
        var others = _suspects
            .Select(suspect => suspect.Field)
            .Distinct()
            .ToDictionary(field => field, _ => new OtherValues());
        table.ReadStart(batch =>
        {
            foreach (var field in others)
            {
                for (int row = 0; row < batch.RowCount && field.Value.Count < SampleSize; row++)
                {
                    if (batch.RecordOf(row) is > 0 and long record && !isListed(record, field.Key))
                        field.Value.Add(batch.String(batch.CellOf(row, field.Key)).Trim());
                }
            }
            return batch.FirstRecord < MostRecordsSampled && others.Values.Any(values => values.Count < SampleSize);
        });
        return others;
    }

    /// <summary>How the values of a field that the list leaves alone are written.</summary>
    private sealed class OtherValues
    {
        private readonly Dictionary<int, long> _notations = [],
            _digitCounts = [];
        private int _rounded,
            _withLeadingZero;
        private bool _hasPaddedDate,
            _hasUnpaddedDate;

        public int Count { get; private set; }

        public string? Example { get; private set; }

        public void Add(string value)
        {
            if (Emptiness.Default.IsEmpty(Utf8Text.Encode(value)) || Placeholders.IsUsual(value))
                return;
            Count++;
            Example ??= value;
            _rounded += Rounded.IsMatch(value) ? 1 : 0;
            if (IsDigits(value))
            {
                _digitCounts.Increase(value.Length);
                _withLeadingZero += value is ['0', _, ..] ? 1 : 0;
            }
            else if (DateIn(value) is { } date)
            {
                _notations.Increase(date.Notation);
                _hasPaddedDate |= PaddedPart.IsMatch(value);
                _hasUnpaddedDate |= UnpaddedPart.IsMatch(value);
            }
        }

        public bool AreUnlike(CellChange change)
        {
            if (IsDigits(change.New))
                return LacksZeros(change);
            if (DateIn(change.New) is not { } date)
                return Count == 0 || IsRare(_rounded);
            _notations.TryGetValue(date.Notation, out long alike);
            return IsRare(alike) || (_hasPaddedDate && !_hasUnpaddedDate && UnpaddedPart.IsMatch(change.New));
        }

        private bool LacksZeros(CellChange change)
        {
            if (change.New is ['0', _, ..])
                return false;
            int width = _digitCounts.FirstOrDefault(length => IsUsual(length.Value)).Key;
            if (width == 0)
                return IsUsual(_withLeadingZero);
            bool hadZeros = _withLeadingZero > 0 || change.Old.Contains(change.New.PadLeft(width, '0'));
            return change.New.Length < width && hadZeros;
        }

        private bool IsRare(long count) => count * 10 < Count;

        private bool IsUsual(long count) => IsRare(Count - count);
    }
}
