using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public enum OddKind
{
    Placeholder,
    WrongType,
    MixedFormat,
    SpreadsheetDamage,
    Typo,
    Conflict,
    Missing,
    Outlier,
    OutOfRange,
    OutOfOrder,
    RepeatedKey,
    Markup,
    LostCharacter,
    MixedScript,
    Combining,
    Bracket,
    Spacing,
    Truncated,
}

/// <summary>Why a cell is odd, and what it should be if the table shows that.</summary>
internal sealed record Oddity(OddKind Kind, string Reason, string? Suggested = null)
{
    /// <summary>For a conflict, the key that decides the field.</summary>
    public Relation? Relation { get; init; }

    /// <summary>For an unmatched bracket, which it is.</summary>
    public char Sign { get; init; }

    /// <summary>The evidence in words: <c>412 of 415 values</c>.</summary>
    public static string Share(long count, long total) => $"{Visible.Number(count)} of {Visible.Count(total, "value")}";

    public static string Quoted(string value) => $"'{Visible.Shorten(value, 40)}'";
}

/// <summary>A value, cleaned, with what is known of it. One that is not held counts as standing once.</summary>
internal readonly ref struct SeenValue(ReadOnlySpan<byte> text, Traits traits, long count, ValueReading reading)
{
    public readonly ReadOnlySpan<byte> Text = text;
    public readonly Traits Traits = traits;
    public readonly long Count = count;
    public readonly ValueReading Reading = reading;

    public override string ToString() => Utf8Text.Decode(Text);
}

/// <summary>One kind of oddity, as one field defines it. Called on any thread.</summary>
internal delegate Oddity? ValueTest(in SeenValue value);
