using DataCleaner.Notation;

namespace DataCleaner.Conditions.Values;

/// <summary>
/// How two values may lie to each other. Where more than one is possible, a comparison may be unknown.
/// </summary>
[Flags]
internal enum Order
{
    Less = 1,
    Equal = 2,
    Greater = 4,
    Different = Less | Greater,
    Unknown = Less | Equal | Greater,
}

/// <summary>A date or a time of day.</summary>
/// <param name="Ticks">As the clock showed it, whatever the offset.</param>
internal readonly record struct DateValue(long Ticks, DateParts Parts, int OffsetMinutes = 0)
{
    public bool IsTime => (Parts & DateParts.Date) == 0;

    /// <summary>Whether it names only a year or a month, and so may be any day in that.</summary>
    public bool IsPeriod => !IsTime && (Parts & DateParts.Day) == 0;

    public bool HasOffset => (Parts & DateParts.Offset) != 0;

    public DateTime Clock => new(Ticks);

    public long UtcTicks => Ticks - (OffsetMinutes * TimeSpan.TicksPerMinute);

    /// <summary>The ticks that the period has after its first.</summary>
    private long Rest =>
        !IsPeriod
            ? 0
            : (
                TimeSpan.TicksPerDay
                * (
                    (Parts & DateParts.Month) != 0 ? DateTime.DaysInMonth(Clock.Year, Clock.Month)
                    : DateTime.IsLeapYear(Clock.Year) ? 366
                    : 365
                )
            ) - 1;

    /// <summary>
    /// In a literal, 2024-03 is the start of March, as it is in PowerShell. It still equals a cell's 2024-03.
    /// </summary>
    public DateValue AsInstant() => this with { IsInstant = true };

    private bool IsInstant { get; init; }

    /// <summary>
    /// Offsets count only if both have one. Otherwise the answer would depend on the machine's time zone.
    /// </summary>
    [MethodImpl(Inline)]
    public long TicksAfter(in DateValue other) =>
        HasOffset && other.HasOffset ? UtcTicks - other.UtcTicks : Ticks - other.Ticks;

    [MethodImpl(Inline)]
    public Order CompareTo(in DateValue other)
    {
        long after = TicksAfter(other);
        if ((Parts & DateParts.Date) == (other.Parts & DateParts.Date))
            return after < 0 ? Order.Less : after > 0 ? Order.Greater : Order.Equal;
        long least = after - (other.IsInstant ? 0 : other.Rest),
            most = after + (IsInstant ? 0 : Rest);
        return (least < 0 ? Order.Less : 0) | (least <= 0 && most >= 0 ? Order.Equal : 0) | (most > 0 ? Order.Greater : 0);
    }

    public override string ToString() =>
        Clock.ToString(
            IsTime ? "HH:mm:ss.FFFFFFF"
                : Clock.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd"
                : "yyyy-MM-ddTHH:mm:ss.FFFFFFF",
            CultureInfo.InvariantCulture
        );
}
