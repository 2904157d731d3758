using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Notation;

/// <summary>The ways in which accounts write a negative amount: <c>8.25-</c> and <c>$(63.00)</c>.</summary>
internal static class AccountingSigns
{
    private const int Longest = 64;

    private const string Unit = @"[^\d()+\-−]{0,6}",
        Digits = @"[\d.,'’\s]*\d";

    // A trailing minus does not count if a unit follows it directly, or 5-day would be negative.
    private static readonly Regex Negative = new(
        $@"^(?<before>{Unit})(\((?<digits>{Digits})\)(?<after>{Unit})|(?<digits>{Digits})[-−](?<after>\s{Unit})?)$"
    );

    /// <summary>The same amount with a minus in front; any other text as it is.</summary>
    public static ReadOnlySpan<byte> MoveToFront(ReadOnlySpan<byte> text) =>
        text.Length is > 1 and <= Longest
        && text[1..].IndexOfAny((byte)')', (byte)'-', "−"u8[2]) >= 0
        && Negative.Match(Utf8Text.Decode(text)) is { Success: true } match
            ? Utf8Text.Encode(match.Result("-${before}${digits}${after}"))
            : text;
}
