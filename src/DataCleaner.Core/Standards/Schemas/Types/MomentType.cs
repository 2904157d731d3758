using DataCleaner.Notation;

namespace DataCleaner.Standards;

/// <summary>The types date, time and datetime. A time with no zone is compared as UTC.</summary>
internal sealed class MomentType : SchemaType
{
    private const long UnitsInTick = 100_000_000_000;

    private readonly string _name;
    private readonly Reader _read;
    private readonly bool _isDate,
        _isTime;

    private MomentType(string name, string form, Reader read)
        : base($"a {(name == "datetime" ? "date and time" : name)}{form}") =>
        (_name, _read, _isDate, _isTime) = (name, read, name == "date", name == "time");

    private delegate bool Reader(ReadOnlySpan<byte> text, out Moment moment);

    /// <summary>A limit that comes from PowerShell is a whole date and time, whatever its field is.</summary>
    public override SchemaType Plain =>
        new MomentType(
            _name,
            "",
            (text, out moment) =>
                For(_name, "default")!._read(text, out moment) || XmlDates.TryReadDateTime(text, out moment)
        );

    public override bool IsOrdered => true;

    public static MomentType? For(string name, string format) =>
        (name, format) switch
        {
            ("date", "default") => new(name, " such as 2024-01-26", XmlDates.TryReadDate),
            ("time", "default") => new(name, " such as 15:00:00", XmlDates.TryReadTime),
            (_, "default") => new(name, " such as 2024-01-26T15:00:00", XmlDates.TryReadDateTime),
            (_, "any") => new(name, "", (text, out moment) => TryReadAny(text, name, out moment)),
            _ => Strptime.For(format) is { } pattern ? new(name, $" in the format {format}", pattern.TryRead) : null,
        };

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        if (!_read(text, out Moment moment))
            return false;
        value.Number = ExactNumber.Of(
            _isDate ? moment.Seconds / Days.Seconds
            : _isTime ? ((moment.Seconds % Days.Seconds) + Days.Seconds) % Days.Seconds
            : moment.Seconds
        );
        value.Extra = _isDate ? 0 : moment.Fraction;
        return true;
    }

    /// <summary>Whatever a profile reads as a date. Where day and month could be either, the month is first.</summary>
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
