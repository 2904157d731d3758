using DataCleaner.Notation;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>The types date, time and datetime. A time with no zone is compared as UTC.</summary>
internal sealed class MomentType : SchemaType
{
    private const long UnitsInTick = 100_000_000_000;

    private static readonly Strptime ShortDate = Strptime.For("%Y-%m-%d")!;

    private readonly string _name,
        _form;
    private readonly Reader _read;
    private readonly bool _isDate,
        _isTime;

    private MomentType(string name, string form, Reader read)
        : base($"a {(name == "datetime" ? "date and time" : name)}{form}") =>
        (_name, _form, _read, _isDate, _isTime) = (name, form, read, name == "date", name == "time");

    private delegate bool Reader(ReadOnlySpan<byte> text, out Moment moment);

    /// <summary>
    /// A limit that comes from PowerShell has both a date and a time, whatever the type of its field.
    /// </summary>
    public override SchemaType Plain =>
        new MomentType(
            _name,
            "",
            (text, out moment) =>
                For(_name, "default")!._read(text, out moment) || XmlDates.TryReadDateTime(text, out moment)
        );

    public override SchemaType Lenient =>
        !HasDefaultFormat ? this
        : _isDate ? new(_name, _form, ShortDate.TryRead)
        : _isTime ? new(_name, _form, XmlDates.TryReadLooseTime)
        : new MomentType(_name, _form, XmlDates.TryReadLooseDateTime);

    public override bool IsOrdered => true;

    private bool HasDefaultFormat { get; init; }

    public static MomentType? For(string name, string format) =>
        (name, format) switch
        {
            ("date", "default") => new(name, " such as 2024-01-26", XmlDates.TryReadDate) { HasDefaultFormat = true },
            ("time", "default") => new(name, " such as 15:00:00", XmlDates.TryReadTime) { HasDefaultFormat = true },
            (_, "default") => new(name, " such as 2024-01-26T15:00:00", XmlDates.TryReadDateTime)
            {
                HasDefaultFormat = true,
            },
            (_, "any") => new(name, "", (text, out moment) => TryReadAny(text, name, out moment)),
            _ => Strptime.For(format) is { } pattern ? new(name, $" in the format {format}", pattern.TryRead) : null,
        };

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        bool isRead = _read(text, out Moment moment);
        value = isRead ? ValueOf(moment) : default;
        return isRead;
    }

    /// <summary>
    /// Databases and workbooks store a date as midnight of that day, so a date and a midnight are accepted for each
    /// other.
    /// </summary>
    protected override bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        const int DateLength = 10;
        bool isMidnight =
            text.Length > DateLength && text[DateLength..].StartsWith("T00:00:00"u8) && text.IndexOf((byte)'.') < 0;
        Moment moment;
        bool isRead =
            _isTime ? XmlDates.TryReadLooseTime(text, out moment)
            : _isDate ? XmlDates.TryReadDate(isMidnight ? text[..DateLength] : text, out moment)
            : XmlDates.TryReadDateTime(text, out moment) || XmlDates.TryReadDate(text, out moment);
        value = isRead ? ValueOf(moment) : default;
        return isRead;
    }

    [MethodImpl(Inline)]
    private LogicalValue ValueOf(Moment moment) =>
        new()
        {
            Number = ExactNumber.Of(
                _isDate ? moment.Seconds / Days.Seconds
                : _isTime ? ((moment.Seconds % Days.Seconds) + Days.Seconds) % Days.Seconds
                : moment.Seconds
            ),
            Extra = _isDate ? 0 : moment.Fraction,
        };

    /// <summary>
    /// Accepts anything that a profile reads as a date. If the order of day and month is ambiguous, the month is first.
    /// </summary>
    private static bool TryReadAny(ReadOnlySpan<byte> text, string name, out Moment moment)
    {
        if (name != "date" && XmlDates.TryReadDateTime(text, out moment))
            return true;
        moment = default;
        if (
            !DateScanner.TryRead(text, DateWords.European, out WrittenDate date)
            || (date.Parts & (name == "time" ? DateParts.Time : DateParts.Date)) == 0
            || (date.Resolve(false) ?? date.Resolve(true)) is not { } read
        )
        {
            return false;
        }
        moment = new Moment(
            (read.Ticks / TimeSpan.TicksPerSecond) - (name == "date" ? 0 : date.OffsetMinutes * 60),
            read.Ticks % TimeSpan.TicksPerSecond * UnitsInTick
        );
        return true;
    }
}
