using DataCleaner.Notation;
using DataCleaner.Tables;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Transforms.Comparing;

/// <summary>How a field writes its numbers and dates, which tells what <c>1.250</c> and <c>03/04/2024</c> mean.</summary>
internal sealed class FieldNotation
{
    private const int RecordsSurveyed = 10_000;

    private readonly HashSet<string> _units = [];
    private Shown _shown;

    [Flags]
    private enum Shown
    {
        None = 0,
        DecimalPoint = 1,
        DecimalComma = 2,
        DayFirst = 4,
        MonthFirst = 8,
        Marks = DecimalPoint | DecimalComma,
        Orders = DayFirst | MonthFirst,
    }

    /// <summary>Null if no value shows it, or if they disagree.</summary>
    public byte? DecimalMark =>
        (_shown & Shown.Marks) switch
        {
            Shown.DecimalPoint => Point,
            Shown.DecimalComma => Comma,
            _ => null,
        };

    /// <summary>Null if no value shows it, or if they disagree.</summary>
    public bool? IsDayFirst =>
        (_shown & Shown.Orders) switch
        {
            Shown.DayFirst => true,
            Shown.MonthFirst => false,
            _ => null,
        };

    public bool HasUnits => _units.Count > 0;

    public bool HasOnly(string unit) => _units.Count == 1 && _units.Contains(unit);

    /// <summary>Whether one text may mean different things in the two fields.</summary>
    public bool Contradicts(FieldNotation other) =>
        (DecimalMark is { } ours && other.DecimalMark is { } theirs && ours != theirs)
        || (IsDayFirst is { } isDayFirst && other.IsDayFirst == !isDayFirst);

    /// <summary>A field whose own values show nothing is taken to be written like the rest of its table.</summary>
    public static FieldNotation[] Survey(Table table)
    {
        FieldNotation[] fields = Array.ConvertAll(table.Fields.All(), _ => new FieldNotation());
        int records = 0;
        table.ReadStart(batch =>
        {
            for (int row = 0; row < batch.RowCount && records < RecordsSurveyed; row++)
            {
                if (!batch.Rows[row].IsRecord)
                    continue;
                records++;
                RowValues values = batch.Split(row);
                for (int field = 0; field < fields.Length; field++)
                    fields[field].Add(Plain(values[field]), batch.IsTyped(row, field));
            }
            return records < RecordsSurveyed;
        });

        Shown anywhere = fields.Aggregate(Shown.None, (all, field) => all | field._shown);
        foreach (Shown kind in (Shown[])[Shown.Marks, Shown.Orders])
        {
            foreach (FieldNotation field in fields.Where(field => (field._shown & kind) == Shown.None))
                field._shown |= anywhere & kind;
        }
        return fields;
    }

    /// <summary>Without padding, and with an amount's minus in front. <c>1990-</c> may be a range, so it stays.</summary>
    public static ReadOnlySpan<byte> Plain(ReadOnlySpan<byte> text)
    {
        while (text is [(byte)' ', ..])
            text = text[1..];
        while (text is [.., (byte)' '])
            text = text[..^1];
        return Values.NumberUsage.IsDigitsAndMinus(text) ? text : AccountingSigns.MoveToFront(text);
    }

    /// <param name="isTyped">A workbook's number always gets a point, whoever typed it.</param>
    private void Add(ReadOnlySpan<byte> text, bool isTyped)
    {
        bool fitsPoint = TryRead(text, Point, out WrittenNumber withPoint),
            fitsComma = TryRead(text, Comma, out WrittenNumber withComma);
        if (fitsPoint || fitsComma)
        {
            if (!fitsPoint)
                _shown |= Shown.DecimalComma;
            else if (!fitsComma || (isTyped && withPoint.Decimals > 0))
                _shown |= Shown.DecimalPoint;
            if ((fitsPoint ? withPoint : withComma).Unit is { } unit)
                _units.Add(unit);
        }
        else if (DateScanner.TryRead(text, DateWords.European, out WrittenDate date) && date.Order == DateOrder.YearLast)
        {
            // An impossible date shows nothing.
            _shown |= (date.Resolve(isDayFirst: true), date.Resolve(isDayFirst: false)) switch
            {
                (not null, null) => Shown.DayFirst,
                (null, not null) => Shown.MonthFirst,
                _ => Shown.None,
            };
        }
    }
}
