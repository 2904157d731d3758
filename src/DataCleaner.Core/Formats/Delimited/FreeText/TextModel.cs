using System.Text.RegularExpressions;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.FreeText;

/// <summary>AWK's ways to divide text that is not a table.</summary>
public sealed record TextModel(bool SplitsAtBlanks, string? DelimiterPattern, string? RecordSeparator, bool Paragraph)
{
    private static readonly TimeSpan PatternTimeout = TimeSpan.FromSeconds(1);

    private readonly Regex? _pattern = DelimiterPattern is null ? null : Compile(DelimiterPattern);

    public bool IsOrdinaryTable => _pattern is null && RecordSeparator is null && !Paragraph;

    internal bool HasOwnDelimiter => SplitsAtBlanks || _pattern is not null;

    /// <summary>
    /// Splits at blanks or at the pattern. As in AWK, captured groups do not become fields, and an empty match splits
    /// nothing.
    /// </summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern took too long over this text.</exception>
    internal void Split(string text, List<string> values, CancellationToken cancellation)
    {
        if (_pattern is null)
        {
            values.AddRange(
                text.Split([' ', '\t', '\n', '\r'], Limits.Fields + 1, StringSplitOptions.RemoveEmptyEntries)
            );
            return;
        }
        int start = 0;
        for (
            Match match = _pattern.Match(text);
            match.Success && values.Count < Limits.Fields;
            match = match.NextMatch()
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (match.Length == 0)
                continue;
            values.Add(text[start..match.Index]);
            start = match.Index + match.Length;
        }
        values.Add(text[start..]);
    }

    private static Regex Compile(string pattern)
    {
        try
        {
            return new Regex(pattern, RegexOptions.CultureInvariant, PatternTimeout);
        }
        catch (ArgumentException error)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-DelimiterPattern is not a regular expression. {error.Message}",
                error
            );
        }
    }
}
