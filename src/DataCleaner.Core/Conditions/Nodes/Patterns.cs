using System.Text.RegularExpressions;
using DataCleaner.Conditions.Values;
using DataCleaner.Text;

namespace DataCleaner.Conditions.Nodes;

/// <summary>Tests the text of a value against a pattern. An empty value is tested as the text that it is.</summary>
internal abstract class PatternMatch(Node subject, Node pattern) : TestNode
{
    // A matcher keeps its working memory for one thread at a time, so threads that shared one would slow each other.
    private const int Lanes = 16;

    private readonly Matcher?[] _matchers = new Matcher?[Lanes];

    [MethodImpl(Hot)]
    public sealed override Truth Test(Scope scope)
    {
        Value value = subject.Evaluate(scope);
        if (value.Kind == ValueKind.Unknown)
            return Truth.Unknown;
        ReadOnlySpan<byte> text = value.Text;
        return (MatchQuickly(text) ?? Match(text, scope)) switch
        {
            true => Truth.True,
            false => Truth.False,
            _ => Truth.Unknown,
        };
    }

    /// <returns>Null if the pattern is not valid.</returns>
    protected abstract Predicate<string>? MatcherFor(string text);

    /// <returns>Null where the quick way does not apply.</returns>
    protected virtual bool? MatchQuickly(ReadOnlySpan<byte> text) => null;

    [MethodImpl(Hot)]
    private bool? Match(ReadOnlySpan<byte> text, Scope scope)
    {
        // A slow pattern can take minutes for one batch.
        scope.Cancellation.ThrowIfCancellationRequested();
        Value wanted = pattern.Evaluate(scope);
        if (wanted.Kind == ValueKind.Unknown)
            return null;
        int lane = Environment.CurrentManagedThreadId % Lanes;
        if (_matchers[lane] is not { } matcher || !wanted.Text.SequenceEqual(matcher.Pattern))
            _matchers[lane] = matcher = new(wanted.Text.ToArray(), MatcherFor(wanted.ToString()));
        if (matcher.Test is null)
            scope.Note(wanted.Field ?? subject.Evaluate(scope).Field, Trouble.NotPattern, wanted);
        return matcher.Test?.Invoke(Utf8Text.Decode(text));
    }

    private sealed record Matcher(byte[] Pattern, Predicate<string>? Test);
}

internal sealed class RegexMatch(Node subject, Node pattern, bool matchesCase) : PatternMatch(subject, pattern)
{
    /// <inheritdoc cref="PatternLimits.Excess"/>
    public static string? FaultOf(string pattern)
    {
        try
        {
            if (PatternLimits.Excess(pattern) is { } excess)
                return excess;
            _ = new Regex(pattern, RegexOptions.None, PatternLimits.Timeout);
            return null;
        }
        catch (ArgumentException error)
        {
            return $"is not a regular expression: {Visible.Shorten(error.Message, 160, error.Message.Length - 1).TrimEnd('.')}";
        }
    }

    protected override Predicate<string>? MatcherFor(string text)
    {
        if (FaultOf(text) is not null)
            return null;
        RegexOptions options = RegexOptions.CultureInvariant | (matchesCase ? 0 : RegexOptions.IgnoreCase);
        var regex = new Regex(text, options, PatternLimits.Timeout);
        return value =>
        {
            try
            {
                return regex.IsMatch(value);
            }
            catch (RegexMatchTimeoutException error)
            {
                throw new TableException(
                    ErrorId.PatternTimeout,
                    $"The pattern '{Visible.Shorten(text, 60)}' took over {PatternLimits.Timeout.Seconds} seconds on "
                        + $"'{Visible.Shorten(value, 40)}'. "
                        + "Simplify it, for example by removing nested repeats such as (a+)+.",
                    error
                );
            }
        };
    }
}

/// <summary>
/// The caller's own matcher defines wildcards. Only plain ASCII with stars is matched here, for speed.
/// </summary>
internal sealed class WildcardMatch(Node subject, Node pattern, LikeTerm term) : PatternMatch(subject, pattern)
{
    // The texts between the stars.
    private readonly byte[][]? _parts =
        pattern is Constant { Value: var text } && TextOrder.IsSimple(text.Text) && text.Text.IndexOfAny("?[]`"u8) < 0
            ? [.. text.ToString().Split('*').Select(Utf8Text.Encode)]
            : null;

    protected override Predicate<string>? MatcherFor(string text) => term.MatcherFor(text);

    [MethodImpl(Hot)]
    protected override bool? MatchQuickly(ReadOnlySpan<byte> text)
    {
        if (_parts is not { } parts || !IsAscii(text))
            return null;
        if (parts.Length == 1)
            return Is(text, parts[0]);
        int at = parts[0].Length,
            end = text.Length - parts[^1].Length;
        if (at > end || !Is(text[..at], parts[0]) || !Is(text[end..], parts[^1]))
            return false;
        for (int nth = 1; nth < parts.Length - 1; nth++)
        {
            byte[] part = parts[nth];
            while (at + part.Length <= end && !Is(text.Slice(at, part.Length), part))
                at++;
            if ((at += part.Length) > end)
                return false;
        }
        return true;
    }

    [MethodImpl(Inline)]
    private bool Is(ReadOnlySpan<byte> text, byte[] part) => TextOrder.AreSimpleAndEqual(text, part, term.MatchesCase);
}
